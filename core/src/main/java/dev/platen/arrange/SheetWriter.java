package dev.platen.arrange;

import dev.platen.Diagnostic;
import dev.platen.JobSource;
import dev.platen.Limit;
import dev.platen.Limits;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Page;
import dev.platen.page.Rotation;
import dev.platen.page.Sheet;
import dev.platen.page.Transform;
import dev.platen.page.Units;
import dev.platen.spi.PageWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts each label in the top left corner of its place on a sheet. It scales nothing, so barcodes keep their size. */
final class SheetWriter implements PageWriter {
    /** Makers round the size of the same label differently, by up to a millimetre. */
    private static final double SIZE_TOLERANCE = Units.MILLIMETRE;

    /** A mark's bounds may be a little larger than its ink. This is less than one dot of a 203 dpi printer. */
    private static final double INK_TOLERANCE = 0.1 * Units.MILLIMETRE;

    private final SheetLayout layout;
    private final PageWriter sheets;
    private final Limits limits;
    private final List<Mark> marks = new ArrayList<>();
    private final List<Diagnostic> warnings = new ArrayList<>();
    private final LabelPlacer placer = new LabelPlacer();

    private @Nullable Page firstOnSheet;
    private int position;
    private int sheetCount;
    private boolean hasTurned;
    private int cutLabels;
    private String firstCut = "";

    SheetWriter(SheetLayout layout, PageWriter sheets, Limits limits) {
        this.layout = layout;
        this.sheets = sheets;
        this.limits = limits;
        this.position = layout.start();
    }

    /** A sheet cannot ask for copies of one label, so each copy takes a place. */
    @Override
    public void write(Page label) throws IOException {
        Box size = label.sheet().bounds();
        Transform turn = turnFor(label).ofBox(size.width(), size.height());
        Box place = layout.place(1);
        Box room = turn.inverse().bounds(Box.sized(0, 0, place.width(), place.height()));
        if (hasInkOutside(label, room.grown(INK_TOLERANCE)) && cutLabels++ == 0) {
            firstCut = "label " + label.number() + " is " + SheetLayout.describe(turn.bounds(size))
                    + " and its place on the sheet " + SheetLayout.describe(place) + ", so a part of it is cut off";
        }
        limits.check(Limit.REPEATED_PAGES, label.sheet().copies());
        for (int copy = Math.max(1, label.sheet().copies()); copy > 0; copy--) {
            firstOnSheet = firstOnSheet == null ? label : firstOnSheet;
            Box next = layout.place(position++);
            marks.addAll(placer.place(label, room.intersection(size), turn.moved(next.left(), next.top())));
            if (position > layout.positions()) {
                endSheet();
            }
        }
    }

    @Override
    public void addSource(String fileName, JobSource source) {
        sheets.addSource(fileName, source);
    }

    @Override
    public void finish() throws IOException {
        endSheet();
        sheets.finish();
        if (hasTurned) {
            warnings.add(ArrangeCode.LABEL_TURNED.with("labels are turned clockwise to fit their places on the sheet"));
        }
        if (cutLabels > 0) {
            warnings.add(ArrangeCode.LABEL_CUT.with(
                    firstCut + (cutLabels > 1 ? " (and " + (cutLabels - 1) + " more)" : "")));
        }
        warnings.addAll(sheets.warnings());
    }

    @Override
    public List<Diagnostic> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public void close() {
        sheets.close();
    }

    /** The size of the label decides, and not its ink, so that all labels of a run lie the same way. */
    private Rotation turnFor(Page label) {
        Rotation upright = label.sheet().upright();
        Rotation sideways = upright.plus(Rotation.CLOCKWISE);
        boolean turns = !fits(label.sheet(), upright) && fits(label.sheet(), sideways);
        hasTurned |= turns;
        return turns ? sideways : upright;
    }

    private boolean fits(Sheet label, Rotation turn) {
        Box size = turn.aboutOrigin().bounds(label.bounds());
        Box place = layout.place(1);
        return size.width() <= place.width() + SIZE_TOLERANCE && size.height() <= place.height() + SIZE_TOLERANCE;
    }

    private static boolean hasInkOutside(Page label, Box room) {
        Box size = label.sheet().bounds();
        List<Mark> strips = new ArrayList<>();
        for (Box strip : List.of(
                new Box(0, 0, room.left(), size.bottom()),
                new Box(0, 0, size.right(), room.top()),
                new Box(room.right(), 0, size.right(), size.bottom()),
                new Box(0, room.bottom(), size.right(), size.bottom()))) {
            if (!strip.isEmpty()) {
                strips.add(new Mark.Clipped(strip, label.marks()));
            }
        }
        return !new Page(label.number(), label.sheet(), strips, label.dialect(), label.jobName()).isBlank();
    }

    private void endSheet() throws IOException {
        Page first = firstOnSheet;
        if (first != null) {
            Sheet sheet = Sheet.of(layout.paper().width(), layout.paper().height())
                    .withResolution(first.sheet().resolution());
            sheets.write(new Page(++sheetCount, sheet, marks, first.dialect(), first.jobName()));
            marks.clear();
            firstOnSheet = null;
            position = 1;
        }
    }
}
