package dev.platen.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.JobRefusedException;
import dev.platen.Limit;
import dev.platen.Limits;
import dev.platen.Platen;
import dev.platen.Settings;
import dev.platen.page.Page;
import dev.platen.page.Units;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Neither the core nor the command line knows {@link ToyDialect}, whose labels are 2 in wide and at most 2 by default. */
class DialectSettingsTest extends CommandFixture {
    private static final String RENDER = "render @three.toy --dialect toy --dpi 100 -o @label-%d.png";
    private static final Settings TOY = Settings.builder().dialect("toy").build();

    @BeforeEach
    void writeAJobOfThreeLabels() throws IOException {
        write("three.toy", "\f\f\f");
    }

    @Test
    void theDefaultsHoldUntilSomebodyChangesThem() throws IOException {
        assertEquals(2 * Units.INCH, pages(TOY, 2).get(0).sheet().width());
        assertEquals(
                "the job passes the limit toy.labels (2 labels in one job)",
                assertThrows(JobRefusedException.class, () -> pages(TOY, 3)).getMessage());
    }

    @Test
    void theLibraryChangesThemAndCopiesKeepTheChange() throws IOException {
        Settings changed = TOY.toBuilder()
                .set(ToyDialect.WIDTH, "3in")
                .limits(Limits.DEFAULT.with(ToyDialect.LABELS, 3).with(Limit.MACRO_DEPTH, 2))
                .build();

        assertEquals(
                3 * Units.INCH,
                pages(changed.toBuilder().build(), 3).get(2).sheet().width());
        assertEquals(2 * Units.INCH, TOY.get(ToyDialect.WIDTH));
    }

    @Test
    void optionsChangeThem() throws IOException {
        run(RENDER + " --set toy.width=3in --limit toy.labels=3").expect(0);

        assertEquals(300, widthOfThirdLabel());
    }

    @Test
    void aProfileChangesThemAndAnOptionOverridesIt() throws IOException {
        write("toy.json", "{\"settings\": {\"toy.width\": \"4in\"}, \"limits\": {\"toy.labels\": 3}}");

        run(RENDER + " --profile @toy.json").expect(0);
        assertEquals(400, widthOfThirdLabel());
        run(RENDER + " --set TOY.WIDTH=1in --profile @toy.json").expect(0);
        assertEquals(100, widthOfThirdLabel());
    }

    @ParameterizedTest
    @CsvSource({
        "--set toy.widht=3in, did you mean toy.width?",
        "--set width=3in, did you mean toy.width?",
        "--set toy.width=3, toy.width: '3' is not a length with its unit",
        "--set toy.width, 'needs a name, an equals sign and a value'",
        "--limit toy.lables=3, did you mean toy.labels?",
        "--limit toy.labels=0, 0 is less than 1"
    })
    void aMistakeIsWrongUsage(String option, String message) {
        String said = run(RENDER + " " + option).expect(2).err();

        assertTrue(said.contains(message), said);
    }

    @Test
    void theHelpListsThemWithTheirDefaults() {
        String help = run("render --help").expect(0).out().replaceAll("\\s+", " ");

        assertTrue(help.contains("--set toy.width=2in The width of a label, with its unit"), help);
        assertTrue(help.contains("--limit toy.labels=2 The most labels in one job"), help);
    }

    private static List<Page> pages(Settings settings, int formFeeds) throws IOException {
        byte[] job = new byte[formFeeds];
        Arrays.fill(job, (byte) '\f');
        return Platen.create(settings).pages(new ByteArrayInputStream(job));
    }

    private int widthOfThirdLabel() throws IOException {
        return ImageIO.read(folder.resolve("label-3.png").toFile()).getWidth();
    }
}
