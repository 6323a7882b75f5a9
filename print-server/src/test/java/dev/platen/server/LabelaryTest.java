package dev.platen.server;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.page.Box;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LabelaryTest extends ServerFixture {
    private static final String ROUTE = "/v1/printers/8dpmm/labels/4x6/";
    private static final String FORM = "application/x-www-form-urlencoded";
    private static final String THREE = "^XA^FO9,9^FDone^FS^XZ^XA^FO9,9^FDtwo^FS^XZ^XA^FO9,9^FDthree^FS^XZ";

    @BeforeEach
    void startServer() throws Exception {
        start();
    }

    @ParameterizedTest
    @CsvSource({
        "8dpmm, 4x6, 0, 812, 1218",
        "6dpmm, 2x1, 0, 304, 152",
        "12dpmm, 2.25x.5, 90, 150, 675",
        "24dpmm, 1x1, 0, 600, 600"
    })
    void thePathAndNotTheZplSetsThePicturesSize(String density, String size, String turn, int width, int height)
            throws Exception {
        HttpResponse<byte[]> answer = post(
                "/v1/printers/" + density + "/labels/" + size + "/0/", "^XA^PW90^LL90^GB9,9^FS^XZ", "X-Rotation", turn);

        BufferedImage image = ImageIO.read(new ByteArrayInputStream(answer.body()));
        assertEquals("image/png", header(answer, "Content-Type"));
        assertEquals(List.of(width, height), List.of(image.getWidth(), image.getHeight()));
    }

    @Test
    void everyWayOfSendingTheZplGivesTheSamePicture() throws Exception {
        String zpl = "^xa^ci28^fo9,9^fd1+1 = 100%41/\u00C3\u00A9?&^fs^xz";
        String encoded = URLEncoder.encode(zpl, StandardCharsets.ISO_8859_1);
        String upload = "--b\r\nContent-Disposition: form-data; name=\"file\"\r\n\r\n" + zpl + "\r\n--b--\r\n";
        byte[] picture = post("/api/render", zpl).body();

        assertArrayEquals(picture, post(ROUTE + "0", zpl).body());
        assertArrayEquals(picture, post(ROUTE + "0/", zpl, "Content-Type", FORM).body());
        assertArrayEquals(
                picture, post(ROUTE + "0/", encoded, "Content-Type", FORM).body());
        assertArrayEquals(
                picture,
                post(ROUTE + "0/", "file=" + encoded, "Content-Type", FORM).body());
        assertArrayEquals(
                picture,
                post(ROUTE + "0/", upload, "Content-Type", "multipart/form-data; boundary=b")
                        .body());
        assertArrayEquals(
                picture,
                get(ROUTE + "0/" + encoded.replace("+", "%20").replace("%3F", "?"))
                        .body());
        assertArrayEquals(picture, get(ROUTE + "0/?" + encoded).body());
    }

    @Test
    void theIndexChoosesALabelAndAPdfWithoutOneHasAll() throws Exception {
        HttpResponse<byte[]> second = post(ROUTE + "1/", THREE, "Accept", "application/pdf");
        byte[] all = post(ROUTE, THREE, "Accept", "application/pdf").body();

        assertEquals("3", header(second, "X-Total-Count"));
        assertEquals("two", Jobs.textOf(second.body()).strip());
        assertEquals("one two three", Jobs.textOf(all).strip().replaceAll("\\s+", " "));
        assertEquals(404, post(ROUTE + "3/", THREE).statusCode());
        assertEquals(404, post(ROUTE + "0/", "no ZPL").statusCode());
    }

    @ParameterizedTest
    @CsvSource({
        "7dpmm/labels/4x6/0/, Accept, */*, 400",
        "8dpmm/labels/0x6/0/, Accept, */*, 400",
        "8dpmm/labels/large/0/, Accept, */*, 400",
        "8dpmm/labels/4x6/0/, X-Rotation, 45, 400",
        "8dpmm/labels/4x6/0/, Accept, application/epl, 406",
        "8dpmm/labels/4x6/0/, Sec-Fetch-Site, cross-site, 403"
    })
    void whatCannotBeAnsweredIsRefused(String path, String header, String value, int status) throws Exception {
        assertEquals(status, post("/v1/printers/" + path, THREE, header, value).statusCode());
    }

    @Test
    void theLinterListsFiveValuesForEachDiagnostic() throws Exception {
        HttpResponse<byte[]> answer = post(ROUTE + "0/", "^XA^GB9,9^FS^QQ|\u00E9^XZ", "X-Linter", "On");

        assertEquals("12|1|||^QQ?? is not a known command; the command is skipped", header(answer, "X-Warnings"));
    }

    @Test
    void labelsAreLaidOutOnSheets() throws Exception {
        byte[] pdf = post(
                        ROUTE,
                        "^XA^GB2000,2000,2000^FS^PQ3^XZ",
                        "Accept",
                        "application/pdf",
                        "X-Page-Size",
                        "Letter",
                        "X-Page-Layout",
                        "2x1",
                        "X-Page-Align",
                        "Left",
                        "X-Page-Vertical-Align",
                        "Bottom")
                .body();

        try (PDDocument document = Loader.loadPDF(pdf)) {
            assertEquals(2, document.getNumberOfPages());
            assertEquals(
                    PDRectangle.LETTER.toString(),
                    document.getPage(0).getMediaBox().toString());
            assertEquals(new Box(0, 50, 80, 110), ink(document, 0));
            assertEquals(new Box(0, 50, 40, 110), ink(document, 1));
        }
    }

    /** The box round the dark pixels of a page, in tenths of an inch. */
    private static Box ink(PDDocument document, int page) throws IOException {
        BufferedImage image = new PDFRenderer(document).renderImageWithDPI(page, 10);
        Box ink = Box.EMPTY;
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                ink = (image.getRGB(x, y) & 0x80) == 0 ? ink.union(Box.sized(x, y, 1, 1)) : ink;
            }
        }
        return ink;
    }

    private static String header(HttpResponse<byte[]> answer, String name) {
        return answer.headers().firstValue(name).orElseThrow();
    }
}
