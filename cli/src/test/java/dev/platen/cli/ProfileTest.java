package dev.platen.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfileTest extends CommandFixture {
    private static final String INSPECT = "inspect @job --json --profile @site/printer.json";

    @BeforeEach
    void writeJob() throws IOException {
        write("job", "Hello");
    }

    @Test
    void optionsOverrideTheProfile() throws IOException {
        write("site/printer.json", "{\"version\": 1, \"paper\": \"legal\"}");

        assertEquals(14, run(INSPECT).json().at("/pages/0/height").asDouble());
        assertEquals(
                11,
                run(INSPECT + " --paper letter").json().at("/pages/0/height").asDouble());
    }

    @Test
    void offsetsMoveThePage() throws IOException {
        write("site/printer.json", "{\"offset-x\": \"0.5in\", \"offset-y\": \"-2.54 mm\"}");

        JsonNode before = run("inspect @job --json").json().at("/pages/0/text/0");
        JsonNode after = run(INSPECT).json().at("/pages/0/text/0");

        assertEquals(0.5, after.get("x").asDouble() - before.get("x").asDouble(), 0.002);
        assertEquals(-0.1, after.get("y").asDouble() - before.get("y").asDouble(), 0.002);
    }

    @Test
    void pathsAreRelativeToTheProfile() throws IOException {
        write(
                "site/printer.json",
                "\uFEFF{\"preload\": [\"forms/bin.pgl\"], \"sfcc\": \"0x5E\"}".getBytes(StandardCharsets.UTF_16LE));
        write("site/forms/bin.pgl", FORM.replace('~', '^'));
        write("job", FILL.replace('~', '^'));

        assertEquals(
                "Bolt", run(INSPECT).expect(0).json().at("/pages/0/text/0/text").asText());
    }

    @Test
    void theManualsProfileIsValid() throws IOException {
        String manual = Files.readString(Path.of("../docs/cli.md"));
        int start = manual.indexOf("{\n  \"version\"");
        write("site/printer.json", manual.substring(start, manual.indexOf("```", start)));
        write("site/forms/shipping.pgl", FORM);
        Files.createDirectory(folder.resolve("site/fonts"));
        write("job", FILL);

        assertEquals(4, run(INSPECT).expect(0).json().at("/pages/0/width").asDouble());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {/"papre": "a4"}                | printer.json:2: there is no setting 'papre'; did you mean paper?
            {"lineEndings": "lf"}           | did you mean line-endings?
            {"version": 2}                  | the profile has version 2, and this Platen reads version 1
            {"paper": "a4", "paper": "a5"}  | paper is set twice
            {"paper": ["a4"]}               | paper takes text or a number
            {"offset-x": 3}                 | offset-x: '3' is not a length with its unit
            {"limits": {"macro-dept": 3}}   | did you mean macro-depth?
            {"limits": 3}                   | limits takes an object
            {"fonts": "gone"}               | there is no folder
            {"paper": a4}                   | the profile is not valid JSON
            []                              | a profile is a JSON object
            """)
    void aMistakeIsNamed(String profile, String message) throws IOException {
        write("site/printer.json", profile.replace('/', '\n'));

        Run run = run(INSPECT).expect(2);

        assertTrue(run.err().contains(message), run.err());
    }
}
