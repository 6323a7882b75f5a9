package dev.platen.barcode;

import static dev.platen.barcode.LinearCodesTest.fault;
import static dev.platen.barcode.Shapes.states;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.barcode.BarcodeDataException.Fault;
import org.junit.jupiter.api.Test;

/** Bars that cannot be worked out by hand are compared with those that Zint 2.11 draws. */
class PostalCodesTest {
    @Test
    void postnetWeighsItsBarsSevenFourTwoOneZero() throws Exception {
        String threeZeroFourSevenOne = "DDFFD" + "FFDDD" + "DFDDF" + "FDDDF" + "DDDFF";

        assertEquals("F" + threeZeroFourSevenOne + "DFDFD" + "F", states(PostalCodes.postnet("30471")));
    }

    @Test
    void aGivenPostnetCheckDigitIsVerified() throws Exception {
        assertEquals(states(PostalCodes.postnet("30471")), states(PostalCodes.postnet("304715")));
        assertEquals(Fault.CHARACTER, fault(() -> PostalCodes.postnet("304716")));
        assertEquals(Fault.LENGTH, fault(() -> PostalCodes.postnet("3047")));
    }

    @Test
    void planet() throws Exception {
        assertEquals(
                "FFDFFDDDFFFFFFDDFFDFDFFDDFFDFFDFDFDFFDDFFDFFFDDFFDFDFDFFFFFDDF",
                states(PostalCodes.planet("40123456789")));
    }

    @Test
    void intelligentMailMatchesTheExampleOfItsSpecification() throws Exception {
        assertEquals(
                "AADTFFDFTDADTAADAATFDTDDAAADDTDTTDAFADADDDTFFFDDTTTADFAAADFTDAADA",
                states(PostalCodes.intelligentMail("0123456709498765432101234567891")));
    }

    @Test
    void royalMailHasStartCheckAndStopAndKixHasNone() throws Exception {
        assertEquals("AFTFTFDTADTAFDTFAFTADTFADTDAFDADAADDAF", states(PostalCodes.royalMail("SN34RD1A")));
        assertEquals("TDFADDAATTFFTTFFDAFTDAFT", states(PostalCodes.kix("2500gg")));
    }

    @Test
    void australiaPostFollowsItsFormatCode() throws Exception {
        assertEquals("ATFAFAAFTFADAATFADADAATTADAFATAATDDAT", states(PostalCodes.australiaPost("1139549554")));
        assertEquals("ATAAADAFTFADAATFADADAATADTADTFTATTFAT", states(PostalCodes.australiaPost("4539549554")));
        assertEquals(
                "ATADTFAFTFADAATFADADAAFFFFFAFFDFAFFAATFDATAATTAAADAT",
                states(PostalCodes.australiaPost("5939549554ABCDE")));
        assertEquals(67, states(PostalCodes.australiaPost("6239549554AB")).length());
        assertEquals(Fault.LENGTH, fault(() -> PostalCodes.australiaPost("1139549554A")));
    }

    @Test
    void aFacingMarkLeavesPlacesEmpty() throws Exception {
        assertEquals("FF..F..FF", states(PostalCodes.fim("a")));
        assertEquals(Fault.CHARACTER, fault(() -> PostalCodes.fim("E")));
    }

    @Test
    void barsCanBeGivenOneByOne() throws Exception {
        assertEquals("FADT", states(PostalCodes.fourState("0123")));
    }
}
