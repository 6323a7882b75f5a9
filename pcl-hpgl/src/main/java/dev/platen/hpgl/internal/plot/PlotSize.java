package dev.platen.hpgl.internal.plot;

import dev.platen.Paper;
import dev.platen.hp.internal.PictureFrame;
import dev.platen.page.Rotation;
import dev.platen.page.Transform;
import dev.platen.page.Units;
import dev.platen.spi.JobContext;

/**
 * The size that a file states for its plot, in page units. Until the page is fitted, the plot's origin is the sheet's,
 * so the drawing lies above the sheet.
 *
 * @param length along the paper's motion, or 0 if it is not stated
 * @param width across it, or 0 if it is not stated
 */
record PlotSize(double length, double width) {
    /** The width to assume where a file gives none. */
    static final double MAX_ROLL_WIDTH = 60 * Units.INCH;

    private static final double DECIPOINT = Units.POINT / 10;

    /** Seven digits of decipoints are 350 m, which is longer than any roll. */
    private static final String PJL_NUMBER = "\\+?\\d{1,7}";

    private static final Transform Y_UP = Transform.scaling(1, -1);

    /** From P1 to P2 on the A4 plotters that instruments and most HP-GL/1 files were written for. */
    private static final Paper DESKTOP = Paper.millimetres(250, 180);

    /** The size that PJL gives, if any. */
    static PlotSize of(JobContext job) {
        double length = decipoints(job, "PAPERLENGTH");
        return new PlotSize(length, length > 0 ? decipoints(job, "PAPERWIDTH") : 0);
    }

    private static double decipoints(JobContext job, String variable) {
        String value = job.pjl(variable).orElse("");
        return !value.isEmpty() && value.matches(PJL_NUMBER) ? Integer.parseInt(value) * DECIPOINT : 0;
    }

    boolean isStated() {
        return length > 0;
    }

    /** The x axis runs along the longer side. */
    double alongX() {
        return isStated() ? Math.max(length, width) : DESKTOP.width();
    }

    /** A plot that gives only its length is taken to be on Letter, or on paper of that shape, or on a roll. */
    double alongY() {
        if (!isStated()) {
            return DESKTOP.height();
        }
        return width > 0
                ? Math.min(length, width)
                : Math.min(MAX_ROLL_WIDTH, length * Paper.LETTER.width() / Paper.LETTER.height());
    }

    PictureFrame frame() {
        return new PictureFrame(Y_UP, alongX(), alongY(), alongX(), alongY(), null);
    }

    /** The rotation, as RO gives it, in which HP RTL's rows run left to right. */
    Rotation rasterRotation() {
        return width > length ? Rotation.HALF_TURN : Rotation.CLOCKWISE;
    }

    /** From HP RTL's coordinates, whose x runs across the paper and y along it, to the sheet. */
    Transform rasterToSheet() {
        return width > length ? new Transform(-1, 0, 0, -1, width, 0) : new Transform(0, -1, 1, 0, 0, 0);
    }
}
