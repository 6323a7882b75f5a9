package dev.platen.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The routes that the editor uses. */
class PreviewTest extends ServerFixture {
    @BeforeEach
    void startServer() throws Exception {
        start();
    }

    @Test
    void paperAndRotationApplyToThePictureAndToTheInspection() throws Exception {
        String query = "?paper=4x6in&rotate=90";

        BufferedImage image = ImageIO.read(new ByteArrayInputStream(
                post("/api/render" + query + "&dpi=100", "text").body()));
        JsonNode page = json(post("/api/inspect" + query, "text")).at("/pages/0");

        assertEquals(List.of(600, 400), List.of(image.getWidth(), image.getHeight()));
        assertEquals(6, page.get("width").asDouble());
    }

    @Test
    void zplIsDeflatedOnRequest() throws Exception {
        byte[] zpl = post("/api/render?format=zpl&zpl-encoding=z64", "text").body();

        assertTrue(new String(zpl, StandardCharsets.US_ASCII).contains(":Z64:"));
    }

    @Test
    void theResolutionSizesAPrinterDot() throws Exception {
        // Code 128 makes 46 modules of one character, and each is 2 printer dots wide here.
        String job = "~CREATE;B;144\nBARCODE\nC128B;XRD2:2:4:4:6:6:8:8;H5;2;5\n*A*\nSTOP\nEND\n~EXECUTE;B;1\n";

        JsonNode barcode = json(post("/api/inspect?resolution=200", job)).at("/pages/0/barcodes/0");

        assertEquals(0.46, barcode.get("width").asDouble());
    }

    @ParameterizedTest
    @ValueSource(strings = {"paper=large", "resolution=0", "resolution=99999", "rotate=45"})
    void aBadSettingIsABadRequest(String setting) throws Exception {
        assertEquals(400, post("/api/inspect?" + setting, "text").statusCode());
    }

    @Test
    void fieldsHaveTheValuesOfThePageThatIsAskedFor() throws Exception {
        String job = Jobs.FORM + "~EXECUTE;BIN\n~AF1;*first*\f~AF1;*Z\u00fcrich*\n~NORMAL\n";

        assertEquals("first", valueOnPage(1, job));
        assertEquals("Zürich", valueOnPage(2, job));
        assertFalse(json(post("/api/forms?page=3", job)).at("/forms/0/onPage").asBoolean(true));
    }

    @Test
    void anIncrementalFieldHasTheValueThatItHasCountedTo() throws Exception {
        String job = Jobs.FORM.replace("AF1", "IAF1") + "~EXECUTE;BIN;ICNT3\n~IAF1;+001;*098*\n~NORMAL\n";

        assertEquals("100", valueOnPage(3, job));
    }

    @Test
    void aFilledValueHasItsDiagnostics() throws Exception {
        String form = Jobs.FORM.replace("AF1;12;", "AF1;3;T;");

        JsonNode diagnostics = json(post("/api/forms?field.AF1=abcd", form)).get("diagnostics");

        assertEquals("AF1", diagnostics.at("/0/field").asText());
        assertEquals("pgl.truncated", diagnostics.at("/0/code").asText());
        assertTrue(
                json(post("/api/forms?field.AF1=abc", form)).get("diagnostics").isEmpty());
    }

    @Test
    void aQueueLendsACopyOfItsMemory() throws Exception {
        print(Jobs.FORM);
        String queue = "queue=" + rendered(1).get("queue").asText();
        String render = "/api/render?format=pdf&" + queue;

        post(render, "~DELETE FORM;BIN\n");

        assertEquals("BIN A", Jobs.textOf(post(render, Jobs.data("A")).body()));
        assertEquals(
                "BIN B",
                Jobs.textOf(post(render + "&field.AF1=B", Jobs.data("A")).body()));
        assertEquals(404, post("/api/render?queue=other", Jobs.data("A")).statusCode());
    }

    @Test
    void tokensStopAtTheirLimitAndSaySo() throws Exception {
        JsonNode few = json(post("/api/tokens", "IN;SP1;CI100;"));
        JsonNode many = json(post("/api/tokens", "IN;SP1;" + "PU1,1;".repeat(17_000) + "CI100;"));

        assertEquals("Circle: radius", few.at("/tokens/4/name").asText());
        assertTrue(few.get("complete").asBoolean());
        assertEquals(50_000, many.get("tokens").size());
        assertFalse(many.get("complete").asBoolean());
    }

    private String valueOnPage(int page, String job) throws Exception {
        return json(post("/api/forms?page=" + page, job))
                .at("/forms/0/fields/0/value")
                .asText();
    }
}
