package dev.platen.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

/** A profile with every key of release 0.1.0 still means what it meant. The expected values are that release's. */
class ReleasedProfileTest extends CommandFixture {
    private static final String INSPECT =
            "inspect @job --json --profile src/test/resources/released/0.1.0/profile.json";

    @Test
    void itsSettingsShapeThePage() throws IOException {
        write("job", "^EXECUTE;BIN\n^AF1;*Clé 12 mm*\n^NORMAL\n".getBytes(StandardCharsets.ISO_8859_1));

        JsonNode page = run(INSPECT).expect(0).json().at("/pages/0");

        assertEquals(4, page.get("width").asDouble());
        assertEquals(6, page.get("height").asDouble());
        assertEquals(203, page.get("resolution").asInt());
        assertEquals("Clé 12", page.at("/text/0/text").asText());
        assertEquals("LiberationMono-Regular", page.at("/text/0/font").asText());
        assertEquals(0.515, page.at("/text/0/x").asDouble(), 0.002);
        assertEquals(0.424, page.at("/text/0/y").asDouble(), 0.002);
    }

    @Test
    void itsLimitHolds() throws IOException {
        write("job", "^EXECUTE;BIN;6\n^NORMAL\n");

        Run run = run(INSPECT).expect(3);

        assertTrue(run.err().contains("repeated-pages (5 "), run.err());
    }
}
