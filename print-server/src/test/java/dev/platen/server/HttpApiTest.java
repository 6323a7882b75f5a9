package dev.platen.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.net.InetAddress;
import java.net.http.HttpResponse;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HttpApiTest extends ServerFixture {
    @Test
    void aPageIsRenderedAtTheResolutionAskedFor() throws Exception {
        start();
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(
                post("/api/render?format=png&dpi=200&page=", Jobs.label("A")).body()));

        assertEquals(List.of(400, 200), List.of(image.getWidth(), image.getHeight()));
    }

    @Test
    void aDocumentHasEveryPageUnlessOneIsChosen() throws Exception {
        start();
        HttpResponse<byte[]> second = post("/api/render?format=pdf&page=2", "one\ftwo");

        assertEquals(
                "one two",
                Jobs.textOf(post("/api/render?format=pdf", "one\ftwo").body()));
        assertEquals("two", Jobs.textOf(second.body()));
        assertEquals("2", second.headers().firstValue("X-Platen-Pages").orElseThrow());
    }

    @Test
    void fieldsFillAFormAndStayData() throws Exception {
        start();

        assertEquals(
                "BIN *~NORMAL",
                Jobs.textOf(post("/api/render?format=pdf&field.AF1=*~NORMAL", Jobs.FORM)
                        .body()));
        assertEquals(
                "AF1",
                json(post("/api/render?field.AF1=thirteen+long", Jobs.FORM))
                        .at("/error/field")
                        .asText());
    }

    @Test
    void inspectionListsAFormsFields() throws Exception {
        start();
        JsonNode field = json(post("/api/inspect", Jobs.label("A"))).at("/forms/0/fields/0");

        assertEquals("AF1", field.get("name").asText());
        assertEquals(12, field.get("length").asInt());
    }

    @Test
    void previewsNeitherReadNorChangeThePrintersMemory() throws Exception {
        start();
        print(Jobs.FORM);
        rendered(1);

        assertEquals(
                "error",
                json(post("/api/inspect", Jobs.data("A")))
                        .at("/diagnostics/0/severity")
                        .asText());
        post("/api/render", Jobs.label("A").replace("*BIN*", "*NEW*") + "~RESET\n");
        print(Jobs.data("B"));
        assertEquals("BIN B", textOfJob(2));
    }

    @ParameterizedTest
    @CsvSource({
        "/api/render?format=gif, text, 400, bad-request",
        "/api/render?dpi=many, text, 400, bad-request",
        "/api/render?dpi=99999, text, 400, bad-request",
        "/api/render?fromat=pdf, text, 400, bad-request",
        "/api/render?page=2, text, 404, not-found",
        "/api/render, %PDF-1.7, 422, refused",
        "/api/render, '', 422, refused",
        "/api/render, more than twenty bytes, 413, too-large",
        "/api/printer, text, 405, method-not-allowed",
        "/api/nothing, text, 404, not-found"
    })
    void errorsAreJson(String path, String job, int status, String code) throws Exception {
        start(options -> options.maxJobSize(20));
        HttpResponse<byte[]> response = post(path, job);

        assertEquals(status, response.statusCode());
        assertEquals(code, json(response).at("/error/code").asText());
    }

    @Test
    void jobsAreListedNewestFirstAndInPieces() throws Exception {
        start();
        for (int i = 0; i < 4; i++) {
            print("job");
        }

        assertEquals(List.of("3", "2"), json(get("/api/jobs?before=4&limit=2")).findValuesAsText("id"));
    }

    @Test
    void anotherSitesPageIsRefused() throws Exception {
        start();

        assertEquals(
                403, post("/api/inspect", "a", "Origin", "http://other.example").statusCode());
        assertEquals(403, get("/api/jobs", "Sec-Fetch-Site", "cross-site").statusCode());
        assertEquals(200, post("/api/inspect", "a", "Origin", url("")).statusCode());
    }

    @ParameterizedTest
    @CsvSource({
        "localhost:8080, 200",
        "[::1], 200",
        "Printer.example, 200",
        "other.example, 403",
        "127.0.0.1.other.example, 403"
    })
    void onlyTheServersOwnNamesAreServed(String name, int status) throws Exception {
        start(options -> options.hostName("printer.example"));
        try (Host browser = new Host(server.httpPort())) {
            assertEquals(
                    "HTTP/1.1 " + status,
                    browser.send("GET /health HTTP/1.1\r\nHost: " + name + "\r\n\r\n")
                            .readLine()
                            .substring(0, 12));
        }
    }

    @Test
    void aTokenIsTakenAsBearerOrAsPassword() throws Exception {
        start(options -> options.token("open sesame"));

        assertEquals(401, get("/").statusCode());
        assertEquals(401, get("/api/jobs", "Authorization", "Bearer open sesam").statusCode());
        assertEquals(
                200, get("/api/jobs", "Authorization", "Bearer open sesame").statusCode());
        assertEquals(
                200,
                get("/", "Authorization", "Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ==").statusCode()); // RFC 7617
    }

    @Test
    void anAddressOtherThanLoopbackNeedsAToken() throws Exception {
        InetAddress everywhere = InetAddress.getByAddress(new byte[4]);

        assertTrue(assertThrows(IllegalArgumentException.class, () -> start(options -> options.bind(everywhere)))
                .getMessage()
                .contains("token"));
    }
}
