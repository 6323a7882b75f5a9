package dev.platen.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.platen.OutputOptions;
import dev.platen.PdfOptions;
import dev.platen.Platen;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceGray;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.junit.jupiter.api.Test;

class ArchivingTest extends ServerFixture {
    private static final String EXIT = "\u001b%-12345X";

    private static byte[] pdfOf(String job) throws IOException {
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        Platen.create().render(new ByteArrayInputStream(job.getBytes(ISO_8859_1)), "pdf", pdf);
        return pdf.toByteArray();
    }

    private static List<String> words(String text) {
        return List.of(text.strip().split("\\s+"));
    }

    @Test
    void aPdfBetweenUniversalExitsOnTheRawPortIsPrinted() throws Exception {
        start();

        print(EXIT + new String(pdfOf("customs\f"), ISO_8859_1) + EXIT + "label\f");

        assertEquals("customs", textOfJob(1));
        assertEquals("label", textOfJob(2));
        assertEquals("ok", rendered(1).get("status").asText());
    }

    @Test
    void aPdfThatCannotBeDrawnIsKeptWithoutAThumbnail() throws Exception {
        ByteArrayOutputStream scan = new ByteArrayOutputStream();
        try (PDDocument pdf = new PDDocument()) {
            pdf.addPage(new PDPage());
            PDImageXObject image = new PDImageXObject(
                    pdf, new ByteArrayInputStream(new byte[9]), COSName.JBIG2_DECODE, 8, 8, 1, PDDeviceGray.INSTANCE);
            try (PDPageContentStream content = new PDPageContentStream(pdf, pdf.getPage(0))) {
                content.drawImage(image, 0, 0);
            }
            pdf.save(scan);
        }
        start();

        print(EXIT + scan.toString(ISO_8859_1) + EXIT);

        assertEquals("ok", rendered(1).get("status").asText());
        assertEquals(200, get("/api/jobs/1/pdf").statusCode());
        assertEquals(404, get("/api/jobs/1/thumbnail").statusCode());
    }

    @Test
    void aJobIsKeptOnItsStationeryWithItsBytesAttached() throws Exception {
        platen = platen.with(OutputOptions.DEFAULT
                .withStationery(platen.stationery(new ByteArrayInputStream(pdfOf("\n\nHEAD\f\n\nREST\f"))))
                .withPdf(PdfOptions.DEFAULT.withAttachedJob()));
        start();

        print("one\ftwo\f");

        assertEquals(List.of("one", "HEAD", "two", "REST"), words(textOfJob(1)));
        assertEquals(
                List.of("two", "REST"),
                words(Jobs.textOf(
                        post("/api/render?format=pdf&page=2", "one\ftwo\f").body())));
        try (PDDocument pdf = Loader.loadPDF(get("/api/jobs/1/pdf").body())) {
            byte[] attached = pdf.getDocumentCatalog()
                    .getNames()
                    .getEmbeddedFiles()
                    .getNames()
                    .get("job.prn")
                    .getEmbeddedFile()
                    .toByteArray();
            assertEquals("one\ftwo\f", new String(attached, ISO_8859_1));
        }
    }

    @Test
    void aPasswordProtectsTheKeptPdf() throws Exception {
        platen = platen.with(OutputOptions.DEFAULT.withPdf(PdfOptions.DEFAULT.withPassword("tango9")));
        start();

        print("one\f");

        assertEquals("ok", rendered(1).get("status").asText());
        byte[] kept = get("/api/jobs/1/pdf").body();
        assertThrows(InvalidPasswordException.class, () -> Loader.loadPDF(kept));
        try (PDDocument pdf = Loader.loadPDF(kept, "tango9")) {
            assertEquals(1, pdf.getNumberOfPages());
        }
    }
}
