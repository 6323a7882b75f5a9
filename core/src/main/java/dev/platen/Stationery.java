package dev.platen;

import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Page;
import dev.platen.page.Rotation;
import dev.platen.page.Sheet;
import dev.platen.page.Transform;
import dev.platen.page.Units;
import java.util.List;

/**
 * Pre-printed paper, from {@link Platen#stationery}. One page of it is for the first page of a document, and one for
 * the rest. As on real paper, a job only adds ink to it: white fills and reverse marks leave it as it is. It is
 * immutable, and may be shared between threads.
 */
public final class Stationery {
    /** Programs round the size of the same paper differently, by up to a millimetre. */
    private static final double SIZE_TOLERANCE = Units.MILLIMETRE;

    private final Mark.Image first;
    private final Mark.Image rest;
    private final List<Diagnostic> warnings;

    /** The pages come from a PDF, so each holds one picture of itself. */
    Stationery(List<Page> pages, List<Diagnostic> warnings) {
        this(picture(pages.get(0)), picture(pages.get(pages.size() - 1)), warnings);
    }

    private Stationery(Mark.Image first, Mark.Image rest, List<Diagnostic> warnings) {
        this.first = first;
        this.rest = rest;
        this.warnings = List.copyOf(warnings);
    }

    private static Mark.Image picture(Page page) {
        return page.find(Mark.Image.class).get(0);
    }

    /** The stationery for pages that are written apart from the first page of their document. */
    public Stationery withoutFirstPage() {
        return new Stationery(rest, rest, warnings);
    }

    /** What is amiss with its PDF, such as a font that is missing. Each document that is printed on it reports these. */
    public List<Diagnostic> warnings() {
        return warnings;
    }

    /**
     * The stationery at its place on a sheet, for an output format to print together with the page's marks. It keeps
     * its size, and its top left corner is that of the page as it is read. A page that is printed across the paper, such
     * as a landscape page on portrait stationery, gets it as the paper is fed.
     *
     * @param isFirst whether the sheet is the first of its document
     */
    public Mark.Image on(Sheet sheet, boolean isFirst) {
        Mark.Image picture = isFirst ? first : rest;
        Box size = picture.bounds();
        boolean liesAsFed = sheet.upright().swapsAxes()
                && sheet.width() != sheet.height()
                && (size.width() > size.height()) == (sheet.width() > sheet.height());
        Rotation turn = liesAsFed ? Rotation.NONE : sheet.upright();
        Mark.Image placed = placed(picture, sheet, turn);
        if (size.width() < size.height() && !shows(sheet, placed)) {
            // A landscape page of a PDF or a plot names no feed, but a printer would turn it to the paper too.
            Mark.Image across = placed(picture, sheet, Rotation.COUNTER_CLOCKWISE);
            return shows(sheet, across) ? across : placed;
        }
        return placed;
    }

    private static Mark.Image placed(Mark.Image picture, Sheet sheet, Rotation turn) {
        Transform toSheet = turn.ofBox(sheet.width(), sheet.height()).inverse();
        return new Mark.Image(picture.raster(), picture.placement().then(toSheet), picture.paint());
    }

    /** Whether a sheet is large enough to show all of the stationery that is put {@linkplain #on on} it. */
    public boolean fits(Sheet sheet, boolean isFirst) {
        return shows(sheet, on(sheet, isFirst));
    }

    private static boolean shows(Sheet sheet, Mark.Image placed) {
        return sheet.bounds().grown(SIZE_TOLERANCE).contains(placed.bounds());
    }
}
