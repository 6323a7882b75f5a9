package dev.platen.pdf;

import static dev.platen.pdf.ForeignPdfs.latin1;
import static dev.platen.pdf.ForeignPdfs.pdf;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.Diagnostic;
import dev.platen.JobRefusedException;
import dev.platen.Limit;
import dev.platen.Limits;
import dev.platen.OutputOptions;
import dev.platen.Platen;
import dev.platen.Settings;
import dev.platen.page.Mark;
import dev.platen.page.Page;
import dev.platen.page.Raster;
import dev.platen.page.Units;
import dev.platen.pdf.internal.foreign.PdfLimit;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.graphics.optionalcontent.PDOptionalContentGroup;
import org.apache.pdfbox.pdmodel.graphics.optionalcontent.PDOptionalContentProperties;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionJavaScript;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationRubberStamp;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationWidget;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAppearanceDictionary;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAppearanceStream;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PdfPartTest {
    private static final String EXIT = "\u001b%-12345X";
    private static final String SQUARE = "0 52 20 20 re f";

    private final List<Page> pages = new ArrayList<>();
    private Limits limits = Limits.DEFAULT;

    private static InputStream job(byte[] pdf) {
        return new ByteArrayInputStream((EXIT + latin1(pdf) + EXIT).getBytes(ISO_8859_1));
    }

    /** Reads a PDF between universal exits, and gives the codes of the diagnostics. */
    private List<String> read(byte[] pdf) throws IOException {
        Platen platen = Platen.create(Settings.builder().limits(limits).build());
        return platen.read(job(pdf), pages::add).diagnostics().stream()
                .map(Diagnostic::code)
                .filter(code -> !code.equals("job.no-pages"))
                .toList();
    }

    private void assertPassesLimit(String limit, byte[] pdf) {
        JobRefusedException refusal = assertThrows(JobRefusedException.class, () -> read(pdf));
        assertTrue(refusal.getMessage().contains("the limit " + limit), refusal.getMessage());
    }

    private static PDFormXObject form(PDDocument document, String content) throws IOException {
        PDFormXObject form = new PDFormXObject(ForeignPdfs.stream(document, content));
        form.setBBox(new PDRectangle(144, 72));
        form.setResources(new PDResources());
        return form;
    }

    @Test
    void itsTextIsFoundOnceInPdfAndInText() throws IOException {
        byte[] part =
                Pdfs.write(OutputOptions.DEFAULT, List.of(Pdfs.page(Pdfs.text(Pdfs.COURIER, "Größe 42", 900, 3000))));
        ByteArrayOutputStream text = new ByteArrayOutputStream();

        assertEquals(List.of(), read(part));
        Platen.create().render(job(part), "text", text);

        assertEquals("Größe 42", Pdfs.copiedText(pages.get(0)));
        assertEquals("Größe 42", text.toString(UTF_8).strip());
    }

    @ParameterizedTest
    @ValueSource(ints = {72, 300, 600})
    void itIsDrawnAtTheResolutionOfThePicture(int dpi) throws IOException {
        read(pdf("0 48 24 24 re f"));

        BufferedImage picture =
                Platen.create().with(OutputOptions.DEFAULT.withDpi(dpi)).image(pages.get(0));

        assertEquals(BufferedImage.TYPE_BYTE_BINARY, picture.getType());
        assertEquals(2 * dpi, picture.getWidth());
        assertEquals(dpi * dpi / 9.0, Pdfs.ink(picture));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0 30.1 144 0.05 re f",
                "0 30.6 144 0.05 re f",
                "0 w 0 30.1 m 144 30.1 l S",
                "0.05 w 0 30.6 m 144 30.6 l S"
            })
    void aHairlineIsOnePixelThick(String rule) throws IOException {
        read(pdf(rule));

        assertEquals(
                144,
                Pdfs.ink(Platen.create().with(OutputOptions.DEFAULT.withDpi(72)).image(pages.get(0))));
    }

    @ParameterizedTest
    @CsvSource({
        "q Q, true",
        "0 0 9 9 re W n, true",
        "1 1 1 rg 0 0 9 9 re f, true",
        "0 0 0 0 k q 0 g Q 0 0 9 9 re f, true",
        "q 1 g Q 0 0 9 9 re f, false",
        "1 1 0 rg 0 0 9 9 re f, false",
        "1 g 0 0 9 9 re B, false"
    })
    void aPageThatPaintsNothingButWhiteIsBlank(String content, boolean isBlank) throws IOException {
        assertEquals(List.of(), read(pdf(content)));

        assertEquals(isBlank, pages.get(0).isBlank());
        assertEquals(isBlank, Pdfs.ink(Platen.create().image(pages.get(0))) == 0);
    }

    @ParameterizedTest
    @CsvSource({"' ', true", "., false"})
    void spacesLeaveAPageBlank(String text, boolean isBlank) throws IOException {
        assertEquals(List.of(), read(ForeignPdfs.text("Type1", "Helvetica", text)));

        assertEquals(isBlank, pages.get(0).isBlank());
    }

    @Test
    void aWrongOffsetIsAnErrorButThePagePrints() throws IOException {
        String whole = latin1(pdf(SQUARE));
        int content = whole.lastIndexOf('\n', whole.lastIndexOf(" 0 obj", whole.indexOf("stream"))) + 1;
        String faulty = whole.replace("%010d 00000 n".formatted(content), "%010d 00000 n".formatted(content + 9));

        assertEquals(List.of("pdf.damaged"), read(faulty.getBytes(ISO_8859_1)));
        assertEquals(0, Pdfs.rgb(Pdfs.picture(pages.get(0)), 10, 10));
    }

    @Test
    void aProgramThatKnowsOnlyImagesGetsItsPixels() throws IOException {
        read(pdf("1 0 0 rg " + SQUARE));

        Raster raster = pages.get(0).find(Mark.Image.class).get(0).raster();

        assertEquals(600 * 300 * 3, raster.samples().remaining());
        assertEquals(0xFF0000, raster.rgb(10, 10));
        assertEquals(0xFFFFFF, raster.rgb(100, 10));
    }

    @Test
    void scriptsAndFilesAreLeftBehind() throws IOException {
        read(pdf(
                document -> {
                    PDActionJavaScript script = new PDActionJavaScript("secretScript()");
                    COSStream file = document.getDocument().createCOSStream();
                    file.setName(COSName.TYPE, "EmbeddedFile");
                    PDFormXObject form = form(document, SQUARE);
                    form.getCOSObject().setItem(COSName.AF, file);
                    form.getCOSObject().setItem("Other", script);
                    form.getCOSObject().setItem("Owner", document.getPage(0));
                    document.getPage(0).getResources().put(COSName.A, form);
                    document.getPage(0).getActions().setO(script);
                    document.getDocumentCatalog().setOpenAction(script);
                },
                "/A Do"));

        try (PDDocument copy = Pdfs.open(pages.get(0))) {
            ByteArrayOutputStream unpacked = new ByteArrayOutputStream();
            copy.save(unpacked, CompressParameters.NO_COMPRESSION);
            for (String word : List.of("secretScript", "JavaScript", "EmbeddedFile", "/Owner")) {
                assertFalse(latin1(unpacked.toByteArray()).contains(word), word);
            }
        }
        assertEquals(0, Pdfs.rgb(Pdfs.picture(pages.get(0)), 10, 10));
    }

    @Test
    void aStampThatIsMeantForPrintBecomesContent() throws IOException {
        read(pdf(
                document -> {
                    PDAnnotationRubberStamp stamp = new PDAnnotationRubberStamp();
                    stamp.setRectangle(new PDRectangle(72, 0, 72, 36));
                    stamp.setPrinted(true);
                    stamp.setAppearance(new PDAppearanceDictionary());
                    COSStream looks = form(document, "0 0 144 72 re f").getCOSObject();
                    stamp.getAppearance().setNormalAppearance(new PDAppearanceStream(looks));
                    document.getPage(0).setAnnotations(List.of(stamp));
                },
                "2 0 0 2 0 0 cm"));

        assertEquals(300 * 150, Pdfs.ink(Pdfs.picture(pages.get(0))), 500);
        assertEquals(300 * 150, Pdfs.ink(Platen.create().image(pages.get(0))), 500);
    }

    @Test
    void aFilledFieldWithoutLooksIsReportedAsMissing() throws IOException {
        byte[] part = pdf(
                document -> {
                    PDAnnotationWidget field = new PDAnnotationWidget();
                    field.setPrinted(true);
                    field.getCOSObject().setString(COSName.V, "42.00");
                    document.getPage(0).setAnnotations(List.of(field));
                },
                SQUARE);

        assertEquals(List.of("pdf.damaged"), read(part));
    }

    @Test
    void theTextOfACroppedPageLiesWhereItsInkDoes() throws IOException {
        // The baseline starts at 10, 20, which is 2 points right of the crop box and 52 below its top.
        try (PDDocument document = Loader.loadPDF(ForeignPdfs.text("Type1", "Helvetica", "Crop"))) {
            document.getPage(0).setCropBox(new PDRectangle(8, 12, 136, 60));
            ByteArrayOutputStream cropped = new ByteArrayOutputStream();
            document.save(cropped);
            read(cropped.toByteArray());
        }

        Mark.Text text = pages.get(0).find(Mark.Text.class).get(0);
        assertEquals(2 * Units.POINT, text.placement().e(), 1);
        assertEquals(52 * Units.POINT, text.placement().f(), 1);
    }

    @Test
    void itGetsTheCopiesThatPjlAsksFor() throws IOException {
        String job = EXIT + "@PJL SET QTY=3\n@PJL ENTER LANGUAGE=PDF\n" + latin1(pdf(SQUARE)) + EXIT;

        Page page = Platen.create()
                .pages(new ByteArrayInputStream(job.getBytes(ISO_8859_1)))
                .get(0);

        assertEquals(3, page.sheet().copies());
    }

    @Test
    void aLayerThatIsSwitchedOffStaysUnseen() throws IOException {
        read(pdf(
                document -> {
                    PDOptionalContentGroup draft = new PDOptionalContentGroup("Draft");
                    PDOptionalContentProperties layers = new PDOptionalContentProperties();
                    layers.addGroup(draft);
                    layers.setGroupEnabled(draft, false);
                    document.getDocumentCatalog().setOCProperties(layers);
                    document.getPage(0).getResources().put(COSName.D, draft);
                },
                SQUARE + " /OC /D BDC 124 0 20 20 re f EMC"));

        BufferedImage picture = Pdfs.picture(pages.get(0));
        assertEquals(0, Pdfs.rgb(picture, 10, 10));
        assertEquals(0xFFFFFF, Pdfs.rgb(picture, 590, 290));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "secret"})
    void anEncryptedOneIsAnError(String password) throws IOException {
        byte[] pdf = pdf(
                document -> document.protect(new StandardProtectionPolicy("owner", password, new AccessPermission())),
                SQUARE);

        assertEquals(List.of("pdf.encrypted"), read(pdf));
        assertEquals(List.of(), pages);
    }

    @Test
    void oneThatIsCutShortAnywhereIsAnError() throws IOException {
        byte[] whole = pdf(SQUARE, SQUARE);

        for (int length = 8; length < whole.length - 2; length += 13) {
            assertTrue(read(Arrays.copyOf(whole, length)).contains("pdf.damaged"), "cut at " + length);
        }
    }

    @Test
    void aCorruptStreamIsAnErrorAndTheOtherPagesPrint() throws IOException {
        byte[] pdf = pdf(SQUARE, SQUARE);
        pdf[latin1(pdf).indexOf("stream") + 14] ^= 0x55;

        assertEquals(List.of("pdf.damaged"), read(pdf));
        assertEquals(0, Pdfs.rgb(Pdfs.picture(pages.get(pages.size() - 1)), 10, 10));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/Logo Do", "BT /F9 12 Tf ET", "0 0 9 9 rx f"})
    void contentThatCannotBeFollowedIsAnError(String content) throws IOException {
        assertEquals(List.of("pdf.damaged"), read(pdf(content)));
    }

    @Test
    void whatFollowsItsEndIsNotLostInSilence() throws IOException {
        assertEquals(List.of("pdf.trailing-data"), read((latin1(pdf(SQUARE)) + "\u001bEmore").getBytes(ISO_8859_1)));
    }

    @Test
    void aFileThatIsOnlyAPdfIsReadOnRequest() throws IOException {
        byte[] pdf = pdf(SQUARE);
        Platen asked = Platen.create(Settings.builder().dialect("pdf").build());

        JobRefusedException refusal =
                assertThrows(JobRefusedException.class, () -> Platen.create().pages(new ByteArrayInputStream(pdf)));

        assertEquals("job.unsupported-language", refusal.diagnostic().code());
        assertEquals(1, asked.pages(new ByteArrayInputStream(pdf)).size());
    }

    @Test
    void itsSizeAndWhatItUnpacksToAreLimited() throws IOException {
        limits = limits.with(PdfLimit.MEMORY, 5000);

        assertPassesLimit("pdf.memory", pdf(" ".repeat(6000)));
        assertPassesLimit(
                "pdf.memory", pdf(document -> document.getDocumentInformation().setTitle("x".repeat(6000)), ""));
    }

    @Test
    void formsThatMultiplyAreStopped() throws IOException {
        limits = limits.with(Limit.DRAWING_STEPS, 1_000_000);

        assertPassesLimit(
                "drawing-steps",
                pdf(
                        document -> {
                            PDFormXObject inner = form(document, SQUARE);
                            for (int depth = 0; depth < 30; depth++) {
                                PDFormXObject outer = form(document, "/A Do /A Do");
                                outer.getResources().put(COSName.A, inner);
                                inner = outer;
                            }
                            document.getPage(0).getResources().put(COSName.A, inner);
                        },
                        "/A Do"));
    }

    @Test
    void aClipCostsEachTimeThatItComesBack() throws IOException {
        limits = Limits.DEFAULT.with(Limit.DRAWING_STEPS, 2_000_000);
        String comb = IntStream.range(0, 50)
                .mapToObj(tooth -> 2 * tooth + " 0 1 72 re ")
                .collect(Collectors.joining("", "", "W n "));
        String dots = "q 1 1 1 1 re W n 1 1 1 1 re f Q 3 3 1 1 re f ".repeat(100);
        read(pdf(dots, comb + dots));

        Platen.create().image(pages.get(0));
        JobRefusedException refusal =
                assertThrows(JobRefusedException.class, () -> Platen.create().image(pages.get(1)));
        assertTrue(refusal.getMessage().contains("the limit drawing-steps"), refusal.getMessage());
    }

    @Test
    void anImageThatCannotBeDrawnIsNotLeftOut() throws IOException {
        read(pdf(
                document -> {
                    COSDictionary image =
                            ForeignPdfs.stream(document, "not decoded").getCOSObject();
                    image.setItem(COSName.SUBTYPE, COSName.IMAGE);
                    image.setItem(COSName.FILTER, COSName.JBIG2_DECODE);
                    image.setItem(COSName.COLORSPACE, COSName.DEVICEGRAY);
                    for (COSName key : List.of(COSName.WIDTH, COSName.HEIGHT, COSName.BITS_PER_COMPONENT)) {
                        image.setInt(key, 1);
                    }
                    COSDictionary images = new COSDictionary();
                    images.setItem(COSName.A, image);
                    document.getPage(0).getResources().getCOSObject().setItem(COSName.XOBJECT, images);
                },
                "99 0 0 50 0 0 cm /A Do"));

        JobRefusedException refusal =
                assertThrows(JobRefusedException.class, () -> Platen.create().image(pages.get(0)));

        assertEquals("pdf.not-drawable", refusal.diagnostic().code());
    }

    @Test
    void pagesAreAppendedToTheCallersDocument() throws IOException {
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        try (PDDocument own = Loader.loadPDF(pdf("124 0 20 20 re f"))) {
            own.getDocumentInformation().setTitle("Cover");
            PdfPages.append(Platen.create(), job(pdf(SQUARE, SQUARE)), own);
            PdfPages.append(Platen.create(), job(pdf("1 0 0 rg " + SQUARE)), own);
            own.addPage(new PDPage());
            own.save(saved);
        }

        try (PDDocument read = Loader.loadPDF(saved.toByteArray())) {
            List<Integer> corners = new ArrayList<>();
            for (int i = 0; i < read.getNumberOfPages(); i++) {
                corners.add(Pdfs.rgb(new PDFRenderer(read).renderImage(i), 10, 10));
            }
            assertEquals(List.of(0xFFFFFF, 0, 0, 0xFF0000, 0xFFFFFF), corners);
            assertEquals("Cover", read.getDocumentInformation().getTitle());
        }
    }
}
