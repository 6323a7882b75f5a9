package dev.platen.hpgl.internal.plot;

import dev.platen.Paper;
import dev.platen.hp.internal.PictureFrame;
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
    private static final int MAX_PJL_DIGITS = 7;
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
        try {
            return value.isEmpty() || value.length() > MAX_PJL_DIGITS ? 0 : Integer.parseUnsignedInt(value) * DECIPOINT;
        } catch (NumberFormatException e) {
            return 0;
        }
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

    /** The rotation, in quarter turns as RO counts them, in which HP RTL's rows run left to right. */
    int rasterTurns() {
        return width > length ? 2 : 1;
    }

    /** From HP RTL's coordinates, whose x runs across the paper and y along it, to the sheet. */
    Transform rasterToSheet() {
        return width > length ? new Transform(-1, 0, 0, -1, width, 0) : new Transform(0, -1, 1, 0, 0, 0);
    }
}
