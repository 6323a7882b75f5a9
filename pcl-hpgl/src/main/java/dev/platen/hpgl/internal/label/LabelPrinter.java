package dev.platen.hpgl.internal.label;

import dev.platen.hp.internal.font.PrinterFonts;
import dev.platen.hpgl.internal.state.Coordinates;
import dev.platen.hpgl.internal.state.PenPalette;
import dev.platen.hpgl.internal.state.PlotterPen;
import dev.platen.hpgl.internal.syntax.Instruction;
import dev.platen.page.Transform;
import dev.platen.spi.JobContext;
import dev.platen.spi.JobInput;
import java.util.Arrays;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

/** Prints labels and symbols at the pen, and moves the pen past them. */
public final class LabelPrinter {
    private static final int SHIFT_OUT = 14;
    private static final int SHIFT_IN = 15;

    /** A longer line of a label is placed in pieces. A plotter's own buffers hold far fewer characters. */
    private static final int MAX_PART_LENGTH = 4096;

    private final LabelReader reader;
    private final LabelStyle style;
    private final LabelFonts fonts;
    private final Coordinates coordinates;
    private final PenPalette pens;
    private final PlotterPen pen;
    private final CharacterPainter painter;
    private final Supplier<PrinterFonts> printerFonts;
    public final DownloadedCharacters downloads;
    private int[] buffered = new int[0];

    public LabelPrinter(
            JobContext job,
            Supplier<PrinterFonts> printerFonts,
            LabelStyle style,
            LabelFonts fonts,
            Coordinates coordinates,
            PenPalette pens,
            PlotterPen pen,
            CharacterPainter painter) {
        this.reader = new LabelReader(job, pens.isPlotter());
        this.printerFonts = printerFonts;
        this.downloads = new DownloadedCharacters(job.settings().limits());
        this.style = style;
        this.fonts = fonts;
        this.coordinates = coordinates;
        this.pens = pens;
        this.pen = pen;
        this.painter = painter;
    }

    public void clearBuffer() {
        buffered = new int[0];
    }

    /** Prints the label that is next in the input, as LB does. */
    public void print(Instruction in) {
        reader.open(in, style);
        print(() -> reader.next(in, style, fonts.selected().designated()));
    }

    /** Keeps the label that is next in the input for later, as BL does. */
    public void buffer(Instruction in) {
        reader.open(in, style);
        int[] codes = new int[MAX_PART_LENGTH];
        int count = 0;
        for (int code; (code = reader.next(in, style, fonts.selected().designated())) != LabelReader.END; ) {
            if (count < codes.length) {
                codes[count++] = code;
            }
        }
        buffered = Arrays.copyOf(codes, count);
    }

    /** Prints the label that was kept, as PB does. */
    public void printBuffered() {
        int[] next = {0};
        print(() -> next[0] < buffered.length ? buffered[next[0]++] : LabelReader.END);
    }

    /** Prints the character that the parameters of UC draw. */
    public void printUserCharacter(Instruction in) {
        if (in.hasNumber()) {
            downloads.defineUserCharacter(in);
            CharacterCell cell = cell();
            LabelLayout part = new LabelLayout(style, LabelOrigin.LEFT_BOTTOM);
            part.addCharacter(cell, CharacterCell.USER_CHARACTER | DownloadedCharacters.USER_DEFINED);
            finish(part, cell);
        } else {
            carriageReturn(cell());
        }
    }

    /** Moves the pen by character cells, as CP does. */
    public void move(double spaces, double lines) {
        CharacterCell cell = cell();
        LabelLayout part = newPart();
        part.move(cell, spaces, lines);
        finish(part, cell);
    }

    public void newLine() {
        carriageReturn(cell());
        move(0, -1);
    }

    /** Reads the symbol of SM. A semicolon, a space or a control code in its place ends symbol mode. */
    public void readSymbol(JobInput input) {
        int code = input.peek() == JobInput.ESC ? LabelStyle.NO_SYMBOL : LabelReader.character(input, style);
        style.symbol = code <= ' ' || code == ';' ? LabelStyle.NO_SYMBOL : code;
    }

    public void printSymbol() {
        CharacterCell cell = cell();
        LabelLayout part = new LabelLayout(style, LabelOrigin.CENTRE);
        part.addCharacter(cell, style.symbol);
        painter.print(part, toPlotterUnits(cell).then(coordinates.toSheet()), style);
    }

    private void print(IntSupplier text) {
        CharacterCell cell = cell();
        LabelLayout part = newPart();
        for (int code; (code = text.getAsInt()) != LabelReader.END; ) {
            boolean control = code < ' ' && !style.transparentData;
            if ((control && code == '\r') || part.size() == MAX_PART_LENGTH) {
                finish(part, cell);
                part = newPart();
            }
            if (!control) {
                part.addCharacter(cell, code);
            } else if (code == '\r') {
                carriageReturn(cell);
            } else if (code == SHIFT_OUT || code == SHIFT_IN) {
                fonts.alternateSelected = code == SHIFT_OUT;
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

    private void finish(LabelLayout part, CharacterCell cell) {
        Transform at = toPlotterUnits(cell);
        painter.print(part, at.then(coordinates.toSheet()), style);
        placePen(at, part.penX(), part.penY());
    }

    /** Goes back along the text path as far as the carriage-return point, so that line feeds made since still count. */
    private void carriageReturn(CharacterCell cell) {
        Transform at = toPlotterUnits(cell);
        Transform back = at.inverse();
        double x = style.path.x == 0 ? 0 : back.x(pen.returnX(), pen.returnY());
        double y = style.path.y == 0 ? 0 : back.y(pen.returnX(), pen.returnY());
        placePen(at, x, y);
    }

    private void placePen(Transform at, double x, double y) {
        if (PlotterPen.isInRange(at.x(x, y), at.y(x, y))) {
            pen.place(at.x(x, y), at.y(x, y));
        }
    }

    private CharacterCell cell() {
        LabelStyle.Extent size = absolute(style.size == null ? new LabelStyle.Extent(0, 0, false) : style.size);
        CharacterCell.PlotterSettings settings = new CharacterCell.PlotterSettings(
                Math.abs(size.x()) * Coordinates.UNIT,
                Math.abs(size.y()) * Coordinates.UNIT,
                pens.width(coordinates.diagonal()) * Coordinates.UNIT,
                pens.isPlotter(),
                downloads);
        return new CharacterCell(fonts.select(printerFonts.get()), fonts.selected(), style, settings);
    }

    /** From the space of {@link LabelLayout}. A bitmap font takes the nearest quarter turn, and is never mirrored. */
    private Transform toPlotterUnits(CharacterCell cell) {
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
        return mirror.then(new Transform(run / length, rise / length, -rise / length, run / length, pen.x(), pen.y()));
    }

    private LabelStyle.Extent absolute(LabelStyle.Extent extent) {
        return extent.absolute(coordinates.spanX(), coordinates.spanY());
    }
}
