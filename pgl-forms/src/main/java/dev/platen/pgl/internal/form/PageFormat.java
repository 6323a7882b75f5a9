package dev.platen.pgl.internal.form;

import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Marks;
import dev.platen.page.Rotation;
import dev.platen.page.Sheet;
import dev.platen.page.Transform;
import dev.platen.page.Units;
import dev.platen.pgl.internal.syntax.Location;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.pgl.internal.syntax.Reporter;
import java.util.List;

/**
 * The size of a page as its rows and columns see it, in page units, and how it lies on the stock.
 *
 * @param resolution the printer's dots per inch, or 0
 * @param lengthFromJob whether the job has chosen the length
 */
public record PageFormat(double width, double length, Stock stock, int resolution, boolean lengthFromJob) {
    /** Places that are less than one page unit apart count as the same, since sums of line heights are not exact. */
    public static final double ROUNDING = 1;

    /** The widths of the usual print heads and papers, in inches. */
    private static final double[] USUAL_WIDTHS = {4.1, 6, 8.5, 13.6};

    private static final double LETTER_WIDTH = 8.5 * Units.INCH;
    private static final double LETTER_LENGTH = 11 * Units.INCH;

    /** The length of the stock on a printer no wider than this, where nothing states it. */
    private static final double LABEL_LENGTH = 6 * Units.INCH;

    /** How far a guard band or the room for descenders may pass the end of stock that the form was made for. */
    private static final double OVERHANG = Units.INCH / 4;

    /** Ink may pass an edge by this much without needing more paper. */
    static final double SLACK = Units.dot(1000);

    /** A page of running text. */
    public static PageFormat ofText(Stock stock, int resolution) {
        boolean turned = stock.turn().swapsAxes();
        return new PageFormat(
                stock.across().holding(0, turned ? LETTER_LENGTH : LETTER_WIDTH),
                stock.down().holding(0, turned ? LETTER_WIDTH : LETTER_LENGTH),
                stock,
                resolution,
                stock.down().fromJob());
    }

    /** The page of a form whose elements reach this far right and down. */
    static PageFormat ofForm(FormDefinition form, Environment environment, double right, double bottom) {
        Stock stock = environment.stock();
        double width =
                stock.across().holding(right + stock.leftMargin() - SLACK, usualWidth(right + stock.leftMargin()));
        double loaded = stock.down().holding(bottom - OVERHANG, LETTER_LENGTH);
        double length = switch (form.lengthRule()) {
            case STATED -> statedLength(form.length(), environment, bottom);
            case CONTENT -> bottom > 0 ? bottom : loaded;
            case STOCK -> stock.down().holding(bottom - OVERHANG, usualLength(width, bottom));
            case DEFAULT, NO_MOTION -> bottom - OVERHANG > loaded ? Math.max(loaded, LETTER_LENGTH) : loaded;
        };
        boolean stated = form.lengthRule() == FormDefinition.LengthRule.STATED
                || form.lengthRule() == FormDefinition.LengthRule.CONTENT;
        return new PageFormat(
                width, length, stock, form.resolution(), stated || stock.down().fromJob());
    }

    /** The form's own length, unless its rows run across the stock or the label does not follow the form. */
    private static double statedLength(double form, Environment environment, double bottom) {
        Stock.Side side = environment.stock().down();
        if (environment.stock().turn().swapsAxes() && (side.exact() || bottom - OVERHANG > form)) {
            return side.holding(bottom - OVERHANG, usualWidth(bottom));
        }
        return side.exact() && !environment.has(PanelOption.HOST_FORM_LENGTH) ? Math.max(form, side.size()) : form;
    }

    private static double usualLength(double width, double content) {
        if (Math.max(width, content) <= LABEL_LENGTH) {
            return LABEL_LENGTH;
        }
        return content - OVERHANG > LETTER_LENGTH ? content + OVERHANG : LETTER_LENGTH;
    }

    private static double usualWidth(double content) {
        int i = 0;
        while (i < USUAL_WIDTHS.length - 1 && USUAL_WIDTHS[i] * Units.INCH + SLACK < content) {
            i++;
        }
        return USUAL_WIDTHS[i] * Units.INCH;
    }

    /** The right margin of running text: the widest that the page can become. */
    public double rightMargin() {
        return widened(Double.MAX_VALUE).usableWidth();
    }

    /** The distance from column 1 to the right edge. */
    public double usableWidth() {
        return width - stock.leftMargin();
    }

    /** This format, or a wider one if the stock's width is open and ink reaches further. */
    public PageFormat widened(double right) {
        double needed = right + stock.leftMargin();
        return needed <= width + SLACK || stock.across().exact() || usualWidth(needed) <= width
                ? this
                : new PageFormat(usualWidth(needed), length, stock, resolution, lengthFromJob);
    }

    public PageFormat withLength(double newLength) {
        return new PageFormat(width, newLength, stock, resolution, true);
    }

    /** The part of the rows and columns that lies on the sheet, with the margin and any shift of the image. */
    Box printable() {
        return isMoved() ? placement().inverse().bounds(sheet(Rotation.NONE).bounds()) : new Box(0, 0, width, length);
    }

    /**
     * Reports that something is cut off at an edge. That is a warning if the job has set the edge, since a printer
     * would do the same, and an error if the size of the page is Platen's or the user's choice.
     */
    public void reportCut(Edge edge, String what, Reporter reporter, Location location) {
        boolean setByJob = switch (edge) {
            case RIGHT -> stock.across().fromJob() && stock.across().exact();
            case BOTTOM -> lengthFromJob;
            case LEFT, TOP -> true;
        };
        String cure = setByJob ? "move it, shorten it or make the form larger" : "give a larger --paper";
        reporter.report(
                setByJob ? PglCode.CLIPPED : PglCode.PAGE_TOO_SMALL,
                location,
                what + " runs past the " + edge.title() + " of the page (" + cure + "); it is cut off there");
    }

    /** The sheet as it is fed, for a page whose text runs in this direction. */
    public Sheet sheet(Rotation textDirection) {
        Sheet sheet = stock.turn().swapsAxes() ? Sheet.of(length, width) : Sheet.of(width, length);
        Rotation turn = stock.turn().plus(textDirection);
        return sheet.withUpright(stock.mirrored() ? turn : turn.inverse()).withResolution(resolution);
    }

    /** Marks of the page as they lie on the sheet. */
    public List<Mark> onSheet(List<Mark> marks) {
        return isMoved() ? Marks.transformed(marks, placement()) : marks;
    }

    Mark onSheet(Mark mark) {
        return isMoved() ? Marks.transformed(mark, placement()) : mark;
    }

    private boolean isMoved() {
        boolean shifted = stock.shiftX() != 0 || stock.shiftY() != 0 || stock.leftMargin() != 0;
        return shifted || stock.mirrored() || stock.turn() != Rotation.NONE;
    }

    private Transform placement() {
        Transform placement =
                Transform.translation(stock.leftMargin(), 0).then(stock.turn().ofBox(width, length));
        if (stock.mirrored()) {
            placement = placement.then(new Transform(-1, 0, 0, 1, stock.turn().swapsAxes() ? length : width, 0));
        }
        return placement.moved(stock.shiftX(), stock.shiftY());
    }
}
