package dev.platen.hpgl.internal;

import dev.platen.hpgl.internal.label.Cell;
import dev.platen.hpgl.internal.label.DownloadedCharacters;
import dev.platen.hpgl.internal.label.LabelFonts;
import dev.platen.hpgl.internal.label.LabelLayout;
import dev.platen.hpgl.internal.label.LabelOrigin;
import dev.platen.hpgl.internal.label.LabelReader;
import dev.platen.hpgl.internal.label.LabelStyle;
import dev.platen.hpgl.internal.syntax.Parameters;
import dev.platen.page.Transform;
import dev.platen.spi.JobInput;
import java.util.Arrays;
import java.util.function.IntSupplier;

/** Prints labels and symbols at the pen, and moves the pen past them. */
final class Labels {
    private static final int SHIFT_OUT = 14;
    private static final int SHIFT_IN = 15;
    private static final int NO_SYMBOL = -1;

    /** A part that is longer is placed in pieces. A plotter's own buffers hold far less. */
    private static final int LONGEST_PART = 4096;

    private final PlotterState gl;
    private final LabelReader reader;
    private final DownloadedCharacters downloads;
    private final LabelInk ink;
    private LabelStyle style = new LabelStyle();
    private LabelFonts fonts = new LabelFonts();
    private int[] buffered = new int[0];
    private int symbol = NO_SYMBOL;
    private double returnX;
    private double returnY;

    Labels(PlotterState gl) {
        this.gl = gl;
        this.reader = new LabelReader(gl.job, gl.isPlotter());
        this.downloads = new DownloadedCharacters(gl.job.settings().limits());
        this.ink = new LabelInk(gl);
    }

    LabelStyle style() {
        return style;
    }

    LabelFonts fonts() {
        return fonts;
    }

    DownloadedCharacters downloads() {
        return downloads;
    }

    void setDefaults() {
        style = new LabelStyle();
        fonts = new LabelFonts();
        buffered = new int[0];
        endSymbolMode();
    }

    /** Returns what brings back the present settings. */
    Runnable save() {
        LabelStyle savedStyle = style.copy();
        LabelFonts savedFonts = fonts.copy();
        int savedSymbol = symbol;
        return () -> {
            style = savedStyle;
            fonts = savedFonts;
            symbol = savedSymbol;
        };
    }

    /** Sets the carriage-return point, in plotter units. */
    void setReturnPoint(double x, double y) {
        returnX = x;
        returnY = y;
    }

    /** LB. */
    void print(Parameters in) {
        reader.open(in, style);
        print(() -> reader.next(in, style, fonts.selected().designated()));
    }

    /** BL. */
    void buffer(Parameters in) {
        reader.open(in, style);
        int[] codes = new int[LONGEST_PART];
        int count = 0;
        for (int code; (code = reader.next(in, style, fonts.selected().designated())) != LabelReader.END; ) {
            if (count < codes.length) {
                codes[count++] = code;
            }
        }
        buffered = Arrays.copyOf(codes, count);
    }

    /** PB. */
    void printBuffered() {
        int[] next = {0};
        print(() -> next[0] < buffered.length ? buffered[next[0]++] : LabelReader.END);
    }

    /** UC. */
    void printUserCharacter(Parameters in) {
        if (in.hasNumber()) {
            downloads.defineUserCharacter(in);
            Cell cell = cell();
            LabelLayout part = new LabelLayout(style, LabelOrigin.LEFT_BOTTOM);
            part.addCharacter(cell, LabelLayout.USER_CHARACTER | DownloadedCharacters.USER_DEFINED);
            finish(part, cell);
        } else {
            carriageReturn(cell());
        }
    }

    /** CP with parameters. */
    void move(double spaces, double lines) {
        Cell cell = cell();
        LabelLayout part = newPart();
        part.move(cell, spaces, lines);
        finish(part, cell);
    }

    void newLine() {
        carriageReturn(cell());
        move(0, -1);
    }

    /** SM. A semicolon, a space or a control code in place of the symbol ends symbol mode. */
    void readSymbol(JobInput input) {
        int code = input.peek() == Parameters.ESC ? NO_SYMBOL : LabelReader.character(input, style);
        symbol = code <= ' ' || code == ';' ? NO_SYMBOL : code;
    }

    void endSymbolMode() {
        symbol = NO_SYMBOL;
    }

    boolean hasSymbol() {
        return symbol != NO_SYMBOL;
    }

    void printSymbol() {
        Cell cell = cell();
        LabelLayout part = new LabelLayout(style, LabelOrigin.CENTRE);
        part.addCharacter(cell, symbol);
        ink.print(part, toPlotterUnits(cell));
    }

    private void print(IntSupplier text) {
        Cell cell = cell();
        LabelLayout part = newPart();
        for (int code; (code = text.getAsInt()) != LabelReader.END; ) {
            boolean control = code < ' ' && !style.transparentData;
            if ((control && code == '\r') || part.size() == LONGEST_PART) {
                finish(part, cell);
                part = newPart();
            }
            if (!control) {
                part.addCharacter(cell, code);
            } else if (code == '\r') {
                carriageReturn(cell);
            } else if (code == SHIFT_OUT || code == SHIFT_IN) {
                fonts.selectAlternate(code == SHIFT_OUT);
                cell = cell();
            } else {
                part.addControl(cell, code);
            }
        }
        finish(part, cell);
    }

    private LabelLayout newPart() {
        return new LabelLayout(style, style.origin);
    }

    private void finish(LabelLayout part, Cell cell) {
        Transform at = toPlotterUnits(cell);
        ink.print(part, at);
        double x = at.x(part.penX(), part.penY());
        double y = at.y(part.penX(), part.penY());
        if (Carriage.isInRange(x, y)) {
            gl.carriage.place(x, y);
        }
    }

    /** Goes back along the text path as far as the carriage-return point, so that line feeds made since still count. */
    private void carriageReturn(Cell cell) {
        Transform at = toPlotterUnits(cell);
        Transform back = at.inverse();
        double x = style.path.x() == 0 ? 0 : back.x(returnX, returnY);
        double y = style.path.y() == 0 ? 0 : back.y(returnX, returnY);
        if (Carriage.isInRange(at.x(x, y), at.y(x, y))) {
            gl.carriage.place(at.x(x, y), at.y(x, y));
        }
    }

    private Cell cell() {
        LabelStyle.Extent size = absolute(style.size == null ? new LabelStyle.Extent(0, 0, false) : style.size);
        Cell.Surroundings around = new Cell.Surroundings(
                Math.abs(size.x()) * Coordinates.UNIT,
                Math.abs(size.y()) * Coordinates.UNIT,
                gl.ink.penWidth() * Coordinates.UNIT,
                gl.isPlotter(),
                downloads);
        return new Cell(fonts.select(gl.host.fonts(gl.commandOffset)), fonts.selected(), style, around);
    }

    /** From the space of {@link LabelLayout}. A bitmap font takes the nearest quarter turn, and is never mirrored. */
    private Transform toPlotterUnits(Cell cell) {
        LabelStyle.Extent direction = absolute(style.direction);
        double run = direction.x();
        double rise = direction.y();
        Transform mirror = Transform.IDENTITY;
        if (cell.isBitmap()) {
            boolean level = Math.abs(run) >= Math.abs(rise);
            run = level ? run : 0;
            rise = level ? 0 : rise;
        } else if (style.size != null) {
            LabelStyle.Extent size = absolute(style.size);
            mirror = Transform.scaling(Math.copySign(1, size.x()), Math.copySign(1, size.y()));
        }
        double length = StrictMath.hypot(run, rise) * Coordinates.UNIT;
        return mirror.then(new Transform(
                run / length, rise / length, -rise / length, run / length, gl.carriage.x(), gl.carriage.y()));
    }

    private LabelStyle.Extent absolute(LabelStyle.Extent extent) {
        return extent.absolute(gl.coordinates.spanX(), gl.coordinates.spanY());
    }
}
