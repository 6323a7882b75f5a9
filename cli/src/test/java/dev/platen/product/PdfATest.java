package dev.platen.product;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.OutputOptions;
import dev.platen.PdfOptions;
import dev.platen.Platen;
import dev.platen.spi.PageWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.PDFAParser;
import org.verapdf.pdfa.PDFAValidator;
import org.verapdf.pdfa.flavours.PDFAFlavour;
import org.verapdf.pdfa.results.TestAssertion;

/** Holds PDF/A output against the validator veraPDF. */
class PdfATest {
    private static final OutputOptions PDF_A = OutputOptions.DEFAULT.withPdf(PdfOptions.DEFAULT.withPdfA());
    private static final byte[] TWO_PAGES = "one\ftwo\f".getBytes(StandardCharsets.US_ASCII);

    static List<String> examples() {
        return Product.exampleNames();
    }

    private static byte[] render(byte[] job, OutputOptions options) throws IOException {
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        Platen platen = Platen.create().with(options);
        if (platen.render(new ByteArrayInputStream(job), "pdf", pdf).pages() == 0) {
            // An example for merge only defines its form.
            try (PageWriter writer = platen.writer("pdf", pdf)) {
                writer.write(platen.form(new ByteArrayInputStream(job)).fill(Map.of(), 0));
                writer.finish();
            }
        }
        return pdf.toByteArray();
    }

    private static List<String> faults(byte[] pdf, PDFAFlavour flavour) throws Exception {
        VeraGreenfieldFoundryProvider.initialise();
        try (PDFAParser parser = Foundries.defaultInstance().createParser(new ByteArrayInputStream(pdf), flavour);
                PDFAValidator validator = Foundries.defaultInstance().createValidator(flavour, false)) {
            return validator.validate(parser).getTestAssertions().stream()
                    .map(TestAssertion::getMessage)
                    .distinct()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleIsValidAndReproducible(String name) throws Exception {
        byte[] pdf = render(Product.example(name), PDF_A);

        assertEquals(List.of(), faults(pdf, PDFAFlavour.PDFA_2_B));
        assertArrayEquals(pdf, render(Product.example(name), PDF_A.withThreads(1)));
    }

    @Test
    void aPlainPdfIsNot() throws Exception {
        assertFalse(faults(render(TWO_PAGES, OutputOptions.DEFAULT), PDFAFlavour.PDFA_2_B)
                .isEmpty());
    }

    @Test
    void anAttachedJobAndAnAwkwardTitleAreValid() throws Exception {
        PdfOptions options = PdfOptions.DEFAULT
                .withAttachedJob()
                .withTitle("<Bücher> & \u0001 \uffff \ud800 😀")
                .withAuthor("Lager (Süd)")
                .withDate(OffsetDateTime.parse("2025-03-31T14:30:00-03:30"));

        assertEquals(
                List.of(), faults(render(TWO_PAGES, OutputOptions.DEFAULT.withPdf(options)), PDFAFlavour.PDFA_3_B));
    }

    @ParameterizedTest
    @CsvSource({"embedded, false", "Helvetica, false", "Frutiger, true"})
    void stationeryInCmykIsValidAndStaysVectorUnlessItLacksAnUnusualFont(String font, boolean isPicture)
            throws Exception {
        OutputOptions options =
                PDF_A.withStationery(Platen.create().stationery(new ByteArrayInputStream(letterhead(font))));

        byte[] pdf = render(TWO_PAGES, options);

        assertEquals(List.of(), faults(pdf, PDFAFlavour.PDFA_2_B));
        try (PDDocument document = Loader.loadPDF(pdf)) {
            PDResources page = document.getPage(1).getResources();
            COSName name = page.getXObjectNames().iterator().next();
            PDResources form = ((PDFormXObject) page.getXObject(name)).getResources();
            assertEquals(isPicture, form.getXObjectNames().iterator().hasNext());
            assertTrue(new PDFTextStripper().getText(document).contains("Example Freight"));
        }
    }

    private static byte[] letterhead(String fontName) throws IOException {
        try (PDDocument document = new PDDocument()) {
            document.addPage(new PDPage());
            try (PDPageContentStream content = new PDPageContentStream(document, document.getPage(0))) {
                String file = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
                content.setNonStrokingColor(1, 0.5f, 0, 0);
                content.beginText();
                PDType1Font named = new PDType1Font(Standard14Fonts.FontName.HELVETICA);
                content.setFont(
                        fontName.equals("embedded")
                                ? PDType0Font.load(document, PDDocument.class.getResourceAsStream(file))
                                : named,
                        20);
                content.newLineAtOffset(300, 700);
                content.showText("Example Freight");
                content.endText();
                named.getCOSObject().setName(COSName.BASE_FONT, fontName);
            }
            ByteArrayOutputStream pdf = new ByteArrayOutputStream();
            document.save(pdf);
            return pdf.toByteArray();
        }
    }
}
