package dev.platen.zpl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.platen.JobRefusedException;
import dev.platen.Paper;
import dev.platen.Settings;
import dev.platen.page.Box;
import dev.platen.page.Page;
import dev.platen.page.Rotation;
import dev.platen.page.Sheet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatTest {
    private static final String FIELD = "^FT100,200^FDx^FS";

    @Test
    void aFormatWithoutFieldsPrintsNothingButItsSettingsLast() {
        Printed printed = Printed.job("^XA^LH5,5^CFD^PW400^LL300^XZ^XA^FO0,0^FDx^FS^XZ");

        assertEquals(List.of("5,19"), printed.baselines());
        assertEquals(
                new Box(0, 0, 400, 300), Printed.dots(printed.onlyPage().sheet().bounds()));
    }

    @Test
    void withoutASizeThePageIsFourBySixInchesAt203Dots() {
        assertEquals(
                Sheet.of(4 * 7200, 6 * 7200).withResolution(203),
                Printed.label(FIELD).onlyPage().sheet());
    }

    @Test
    void theResolutionSettingSizesTheDot() {
        Page page = Printed.job(
                        "^XA^PW600^LL300" + FIELD + "^XZ", Settings.builder().resolution(300))
                .onlyPage();

        assertEquals(Sheet.of(2 * 7200, 7200).withResolution(300), page.sheet());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ^PW612^LL50 | 200,200
            ^PW2000     | 100,200
            ^POI        | 712,1018
            ^PMY        | 712,200
            ^PW612^POI  | 612,1018
            """)
    void statedPaperIsThePageAndTheLabelLiesOnIt(String setup, String baseline) {
        Settings.Builder settings = Settings.builder().paper(Paper.inches(4, 6));

        assertEquals(
                List.of(baseline),
                Printed.job("^XA" + FIELD + setup + "^XZ", settings).baselines());
    }

    @Test
    void anInvertedLabelIsMarkedAsUpsideDown() {
        assertEquals(
                Rotation.HALF_TURN,
                Printed.label("^POI" + FIELD).onlyPage().sheet().upright());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ^PW100^FO90,9^FDabcdef  | zpl.clipped
            ^LL100^FO9,200^FDa      | zpl.clipped
            ^FO800,9^FDabcdef       | zpl.page-too-small
            ^FO9,1300^FDa           | zpl.page-too-small
            """)
    void lostTextIsAnErrorUnlessTheJobSetTheEdge(String commands, String code) {
        assertEquals(
                List.of(code), Printed.label("^FO0,0^FDx^FS" + commands + "^FS").codes());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ^PW100^FO96,9^GFA,1,1,1,F8       | zpl.clipped
            ^PW100^FO96,9^GFA,1,1,1,F0       |
            ^PW100^POI^FO96,9^GFA,1,1,1,08   | zpl.clipped
            ^PW100^POI^FO96,9^GFA,1,1,1,F0   |
            ^FO9,1217^GFA,2,2,1,FF01         | zpl.page-too-small
            ^FO9,1217^GFA,2,2,1,FF00         |
            ^PW100^FO50,9^GB52,20,2          | zpl.clipped
            ^PW100^FO50,9^GB51,20,2          |
            ^PW100^FO50,9^GB900,0,2          |
            ^FO20,9^GB800,20,2               | zpl.clipped
            ^PW100^FO50,9^GC60,2             | zpl.clipped
            """)
    void aPictureOrShapeIsReportedIfAnEdgeTakesMoreThanPaddingOrLength(String commands, String code) {
        assertEquals(
                code == null ? List.of() : List.of(code),
                Printed.label(commands + "^FS").codes());
    }

    @Test
    void mapClearKeepsAllButVariableFieldsForTheNextLabel() {
        Printed printed = Printed.job(
                "^XA^MCN^FO0,0^FDkept^FS^FO0,20^FVone^FS^XZ" + "^XA^FO0,20^FVtwo^FS^MCY^XZ^XA^FO0,20^FDthree^FS^XZ");

        assertEquals(List.of("kept", "one", "kept", "two", "three"), printed.texts());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "~CC/~CD;/XA/FT10;20/FDa^b,c/FS/XZ",
                "^XA^CC+^FXno+FT10,20+FDa^b,c+FS+XZ",
                "\u0010CT~~CD,~CC^~CT~\r\n^XA~TA000^FT10,\r\n20^FH^FDa_5Eb,\r\nc^FS // remark\r\n^XZ",
                "${^xa^ft10,20^fh^fda_5eb,c^fs^xz}$",
                "^XA^XA^FT10,20^FH^FDa_5Eb,c\u000f\u0003",
            })
    void theReaderFollowsPrefixChangesAndIgnoresLineEnds(String job) {
        Printed printed = Printed.job(job);

        assertEquals(List.of("a^b,c"), printed.texts());
        assertEquals(List.of("10,20"), printed.baselines());
        assertEquals(List.of(), printed.codes());
    }

    @Test
    void faultsAreReportedWithTheirLines() {
        Printed printed = Printed.job("^XA\n^QQ1\n^FO9,?^FDa^FS\n^XZ\nsome words\n^FDlost^FS\n^XA^FDb");

        assertEquals(
                List.of(
                        "2 zpl.unknown-command",
                        "3 zpl.parameter-ignored",
                        "5 zpl.skipped",
                        "6 zpl.outside-format",
                        "7 zpl.unterminated"),
                printed.result().diagnostics().stream()
                        .map(found -> found.line() + " " + found.code())
                        .toList());
        assertEquals(List.of("a", "b"), printed.texts());
    }

    @Test
    void mechanicalCommandsAreAcceptedInSilence() {
        assertEquals(
                List.of(),
                Printed.job("~SD20\n^XA^PR4^MD5^MMT^MNY~JSN^JUS" + FIELD + "^XZ")
                        .codes());
    }

    @ParameterizedTest
    @ValueSource(strings = {"^XA^FDa^FS^PQ99999999^XZ", "^XA^DFA^XFA^XZ^XA^XFA^XZ"})
    void aJobThatDemandsTooMuchIsRefused(String job) {
        JobRefusedException refusal = assertThrows(JobRefusedException.class, () -> Printed.job(job));

        assertEquals("job.limit-exceeded", refusal.diagnostic().code());
    }
}
