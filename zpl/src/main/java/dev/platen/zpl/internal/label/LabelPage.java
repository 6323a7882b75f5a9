package dev.platen.zpl.internal.label;

import dev.platen.Paper;
import dev.platen.Settings;
import dev.platen.device.PageText;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Rotation;
import dev.platen.page.Sheet;
import dev.platen.page.Transform;
import dev.platen.page.Units;
import dev.platen.zpl.internal.syntax.Reporter;
import dev.platen.zpl.internal.syntax.ZplCode;
import java.util.List;
import java.util.Optional;

/**
 * The page that a label prints on, and where the label lies on it. Lengths are in page units.
 *
 * @param dot the size of the dots that fields are given in
 * @param toSheet from the label to the sheet
 * @param jobArea the part of the sheet's plane inside the edges that the job itself has set
 */
public record LabelPage(Sheet sheet, double dot, Transform toSheet, Box jobArea, boolean isInverted) {
    private static final int DEFAULT_RESOLUTION = 203;
    private static final Paper DEFAULT_STOCK = Paper.inches(4, 6);

    /** Stands for an edge that the job has not set. No field reaches it. */
    private static final int UNBOUNDED_DOTS = 1 << 30;

    /** The dots per inch of the printer's head. */
    public static int resolution(Settings settings) {
        return settings.resolution().orElse(DEFAULT_RESOLUTION);
    }

    /** The stock that the settings state, with a narrower print width centred on it, or else the job's own size. */
    public static LabelPage of(LabelSetup setup, Settings settings) {
        int resolution = resolution(settings);
        double dot = Units.dot(resolution);
        boolean hasWidth = setup.width() != LabelSetup.UNSET;
        boolean hasLength = setup.length() != LabelSetup.UNSET;
        Paper paper = settings.paper()
                .orElse(new Paper(
                        hasWidth ? setup.width() * dot : DEFAULT_STOCK.width(),
                        hasLength ? setup.length() * dot : DEFAULT_STOCK.height()));
        long across = Math.round(paper.width() / dot);
        long down = Math.round(paper.height() / dot);
        long margin = hasWidth ? Math.max(0, across - setup.width()) / 2 : 0;

        Transform toSheet = Transform.translation(margin * dot, 0);
        if (setup.isMirrored()) {
            toSheet = toSheet.then(Transform.scaling(-1, 1).moved(across * dot, 0));
        }
        if (setup.isInverted()) {
            toSheet = toSheet.then(Rotation.HALF_TURN.ofBox(across * dot, down * dot));
        }
        Box jobArea = new Box(
                0,
                0,
                (hasWidth ? setup.width() : UNBOUNDED_DOTS) * dot,
                (hasLength && setup.length() >= down ? setup.length() : UNBOUNDED_DOTS) * dot);
        return new LabelPage(
                Sheet.of(paper.width(), paper.height()).withResolution(resolution),
                setup.isHalfDensity() ? 2 * dot : dot,
                Transform.translation(-setup.shiftLeft() * dot, setup.shiftDown() * dot)
                        .then(toSheet),
                toSheet.bounds(jobArea),
                setup.isInverted());
    }

    /** The same page with the label in its corner, neither moved nor turned. */
    public LabelPage unmoved() {
        Box unbounded = new Box(0, 0, UNBOUNDED_DOTS * dot, UNBOUNDED_DOTS * dot);
        return new LabelPage(sheet, dot, Transform.IDENTITY, unbounded, false);
    }

    /** The sheet for these marks. A label that {@code ^POI} has stood on its head is marked as upside down. */
    public Sheet sheetFor(List<Mark> marks) {
        PageText text = PageText.of(marks);
        boolean isUpsideDown = isInverted && text.uprightGlyphs(Rotation.HALF_TURN) > text.uprightGlyphs(Rotation.NONE);
        return isUpsideDown ? sheet.withUpright(Rotation.HALF_TURN) : sheet;
    }

    /** The marks of a field, confined to the print width if they reach beyond it on the sheet. */
    List<Mark> clipped(List<Mark> marks, Box bounds) {
        Box window = jobArea.intersection(sheet.bounds());
        boolean isInside = window.grown(dot / 2).contains(bounds.intersection(sheet.bounds()));
        return isInside ? marks : List.of(new Mark.Clipped(window, marks));
    }

    /** Reports a field that loses something to an edge of the label or the page. */
    void checkEdges(List<Mark> marks, Box bounds, Reporter reporter) {
        Optional<String> offLabel = EdgeLoss.outside(jobArea, dot, marks, bounds);
        Optional<String> offPage = EdgeLoss.outside(sheet.bounds(), dot, marks, bounds);
        if (offLabel.isPresent()) {
            reporter.report(
                    ZplCode.CLIPPED,
                    offLabel.get()
                            + " runs past the label's edge (see ^PW, ^LL and ^LH); it is cut off, as on a printer");
        } else if (offPage.isPresent()) {
            reporter.report(
                    ZplCode.PAGE_TOO_SMALL,
                    offPage.get() + " runs past the edge of the page (--paper states the stock, and"
                            + " --resolution the printer's dots per inch); it is cut off");
        } else if (EdgeLoss.cutsShape(jobArea.intersection(sheet.bounds()), dot, marks)) {
            reporter.report(ZplCode.CLIPPED, "the shape runs past the edge of the label or the page; it is cut off");
        }
    }
}
