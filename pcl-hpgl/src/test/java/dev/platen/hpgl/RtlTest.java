package dev.platen.hpgl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.platen.JobRefusedException;
import dev.platen.Limit;
import dev.platen.Limits;
import dev.platen.Settings;
import dev.platen.page.Mark;
import dev.platen.page.Raster;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The plot is 4 inches across the paper and 5 along it, and 300 dots are 1016 plotter units. */
class RtlTest {
    private static final String RTL = "<ESC>%-1BBP;PS5080,4064;<ESC>%0A";

    @Test
    void rowsRunAcrossThePaperFromTheCursor() {
        Printout printout =
                Printout.of(RTL + "<ESC>*p300x600Y<ESC>*t4R<ESC>*r8S<ESC>*r1A<ESC>*b1W\u0080<ESC>*b1Wa<ESC>*rC");
        Mark.Image image = printout.marks(Mark.Image.class).get(0);

        assertEquals("4064,5080", printout.size());
        assertEquals("1016,2540 3048,3048", printout.corners(image.bounds()));
        assertEquals(
                List.of(0, 0xFFFFFF),
                List.of(image.raster().rgb(0, 0), image.raster().rgb(1, 0)));
        assertEquals(List.of(), printout.codes());
    }

    @Test
    void rowsThatAreLostAreReported() {
        assertEquals(
                List.of("hpgl.outside-plot"),
                Printout.of(RTL + "<ESC>*t4R<ESC>*b3Wabc").codes());
        assertEquals(
                List.of("hpgl.unsupported-data"),
                Printout.of(RTL + "<ESC>*b1wa10m1Wb").codes());
    }

    @Test
    void aRowThatIsLargerThanTheLimitIsRefused() {
        Settings small = Settings.builder()
                .limits(Limits.DEFAULT.with(Limit.IMAGE_MEMORY, 10_000))
                .build();
        byte[] job = Printout.bytes(RTL + "<ESC>*r8S<ESC>*b100000W" + "a".repeat(100_000));

        assertThrows(JobRefusedException.class, () -> Printout.of(job, small));
    }

    @Test
    void aColourRasterIsScaledToItsDestinationInDecipoints() {
        Printout printout = Printout.of(RTL + "<ESC>*v6W<NUL>\1\1\b\b\b<ESC>*v16a32b48c1I"
                + "<ESC>*r2s1T<ESC>*t720h360V<ESC>*r3A<ESC>*b2m2W<NUL>\u0080<ESC>*rC");
        Mark.Image image = printout.marks(Mark.Image.class).get(0);

        assertEquals("0,4572 1016,5080", printout.corners(image.bounds()));
        assertEquals(Raster.Format.RGB, image.raster().format());
        assertEquals(0x102030, image.raster().rgb(0, 0));
    }

    @Test
    void thePenAndTheCursorCanBeHandedOver() {
        Printout printout =
                Printout.of("<ESC>%-1BBP;PS5080,4064;RO90;PU500,1000;<ESC>%1A<ESC>*p+300X<ESC>%1BPD2000,2000;");

        assertEquals(List.of("1516,1000 2000,2000"), printout.lines());
    }

    @Test
    void aRasterAloneGetsAPageThatFitsIt() {
        Printout printout = Printout.of(
                "<ESC>%-12345X@PJL ENTER LANGUAGE=RTL\n<ESC>E<ESC>*t8R<ESC>*r0A<ESC>*b1Wa<ESC>*rC<ESC>E<ESC>%-12345X");

        assertEquals("1416,527", printout.size());
    }

    @Test
    void anEscapeThatRtlLacksIsSkippedWithItsData() {
        Printout printout = Printout.of(RTL + "<ESC>(s6WPD9,9;<ESC>%0BPU100,100;PD200,200;");

        assertEquals(List.of("100,100 200,200"), printout.lines());
        assertEquals(List.of("hpgl.unknown-command"), printout.codes());
    }
}
