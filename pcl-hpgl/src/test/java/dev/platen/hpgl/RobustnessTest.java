package dev.platen.hpgl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.JobRefusedException;
import dev.platen.Limit;
import dev.platen.Limits;
import dev.platen.Settings;
import dev.platen.page.Box;
import dev.platen.page.Marks;
import dev.platen.page.Page;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RobustnessTest {
    private static final String MNEMONICS =
            "AA AC AR AT BR BZ CF CI CP CR CT DF DI DL DR DV EA EP ES EW FP FT IP IR IW LA "
                    + "LO LT NP PA PB PC PD PD PG PM PR PS PU PW RF RO RR SC SC SD SI SL SM* SP SR SV TL UC UL WG WU XT LBa\r\nb<ETX>";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    PATTERN_SEGMENTS | LT2,1,1;PD9000,0
                    PATTERN_SEGMENTS | FT3,40;RA9000,9000
                    POLYGON_POINTS   | PM0;CI100;CI200
                    FONT_MEMORY      | DL65,0,0,1,1,2,2,3,3,4,4,5,5
                    IMAGE_SIDE       | RF1,200,1
                    IMAGE_SIDE       | <ESC>%0A<ESC>*r200S<ESC>*r0A
                    """)
    void aLimitIsEnforcedAndNamed(Limit limit, String commands) {
        JobRefusedException refusal = assertThrows(
                JobRefusedException.class,
                () -> Printout.of(Printout.bytes("IN;SP1;" + commands + ";"), limited(limit, 100)));

        assertTrue(
                refusal.diagnostic().message().contains(limit.id()),
                refusal.diagnostic().message());
    }

    @Test
    void dashesAreCountedForEachPage() {
        byte[] job = Printout.bytes("IN;LT2,1,1;PD3000,0;PG;".repeat(3));

        assertEquals(
                3,
                Printout.of(job, limited(Limit.PATTERN_SEGMENTS, 100)).pages().size());
    }

    @Test
    void everyPrefixOfAPlotKeepsTheLineThatWasComplete() {
        String start = "IN;SP1;PU0,0;PD400,400;";
        byte[] job = Printout.bytes(
                start
                        + "PU;LT2;CI90;LBab<ETX>PE<=G\u00c2G\u00c2;<ESC>.I81;;17:PM0;PD9,9,0,9;PM2;FP;<ESC>%1A<ESC>*r1A<ESC>*b2Wab<ESC>E");
        for (int length = start.length(); length <= job.length; length++) {
            assertTrue(
                    Printout.of(Arrays.copyOf(job, length), Settings.DEFAULT)
                                    .lines()
                                    .size()
                            > 0,
                    "at " + length);
        }
    }

    @Property(tries = 300, seed = "7")
    void extremeNumbersGiveFinitePagesOrNameALimit(@ForAll("commands") List<String> commands, @ForAll boolean inPcl) {
        byte[] job = Printout.bytes((inPcl ? "<ESC>E<ESC>%0B" : "<ESC>%-1B") + String.join(";", commands));
        try {
            for (Page page :
                    Printout.of(job, limited(Limit.PATTERN_SEGMENTS, 10_000)).pages()) {
                Box ink = Marks.bounds(page.marks());
                assertTrue(Double.isFinite(ink.width() + ink.height()), ink::toString);
                assertTrue(page.sheet().width() > 0 && page.sheet().height() > 0, page.sheet()::toString);
            }
        } catch (JobRefusedException e) {
            assertEquals(
                    "job.limit-exceeded", e.diagnostic().code(), e.diagnostic().message());
        }
    }

    @Provide
    Arbitrary<List<String>> commands() {
        Arbitrary<String> number =
                Arbitraries.of("0", "1", "2", "3", "4", "-1", "90", "500", "1e-30", ".001", "32767", "-99999999999");
        return Combinators.combine(
                        Arbitraries.of(MNEMONICS.split(" ", -1)), number.list().ofMaxSize(7))
                .as((mnemonic, numbers) -> mnemonic + String.join(",", numbers))
                .list()
                .ofMaxSize(40);
    }

    private static Settings limited(Limit limit, long value) {
        return Settings.builder().limits(Limits.DEFAULT.with(limit, value)).build();
    }
}
