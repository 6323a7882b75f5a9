package dev.platen.pgl.internal.create;

import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Paint;
import dev.platen.pgl.internal.form.Content;
import dev.platen.pgl.internal.form.ElementKind;
import dev.platen.pgl.internal.form.Position;
import dev.platen.pgl.internal.form.ShapePainter;
import dev.platen.pgl.internal.syntax.Line;
import dev.platen.pgl.internal.syntax.Parameters;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.pgl.internal.syntax.PglException;
import dev.platen.spi.CommandTable;
import java.util.List;

/** Rules, boxes and the other shapes. Thickness grows down and to the right from each coordinate. */
final class ShapeCommands {
    private static final int BOX_MALFORMED = 24;
    private static final int BOX_COLUMNS_REVERSED = 26;
    private static final int BOX_ROWS_REVERSED = 27;
    private static final int BOX_THICKNESS = 28;
    private static final int MAX_ROUNDNESS = 8;

    private final FormBuilder form;
    private final ElementKind kind;
    private final Parameters line;
    private final Scale.Axis rows;
    private final Scale.Axis columns;
    private Position start = Position.ORIGIN;
    private double width;
    private double height;

    private ShapeCommands(FormBuilder form, ElementKind kind, Line line) {
        this.form = form;
        this.kind = kind;
        this.line = new Parameters(line.content(), numberForBox(kind, BOX_MALFORMED));
        this.rows = form.scale().rows();
        this.columns = form.scale().columns();
    }

    static void register(CommandTable<FormBuilder, Line> table) {
        register(table, ElementKind.HORZ, "Horizontal Lines");
        register(table, ElementKind.VERT, "Vertical Lines");
        register(table, ElementKind.BOX, "Boxes");
        register(table, ElementKind.CORNER, "Corners");
        register(table, ElementKind.REVERSE, "Reverse Print");
        register(table, ElementKind.CIRCLE, "Circles");
        register(table, ElementKind.ELLIPSE, "Ellipses");
        register(table, ElementKind.DIAG, "Diagonal Lines");
    }

    private static void register(CommandTable<FormBuilder, Line> table, ElementKind kind, String title) {
        table.on(
                kind.name(), title, FormBuilder.forEachLine((form, line) -> new ShapeCommands(form, kind, line).add()));
    }

    private void add() {
        List<Mark> marks = switch (kind) {
            case HORZ -> horizontal(thickness());
            case VERT -> vertical(thickness());
            case BOX -> box(thickness());
            case CORNER -> corners(thickness());
            case CIRCLE, ELLIPSE -> ellipse(thickness());
            case DIAG -> diagonal(thickness());
            default -> reverse();
        };
        line.end();
        form.add(kind, new ShapePainter(kind, marks, width, height), Content.NONE, start);
    }

    /** {@code LT;R;SC;EC}. A rule inks the dot at its end as well, so that corners close. */
    private List<Mark> horizontal(int thickness) {
        start = form.readPosition(line);
        width = span(columns, "EC", start.x(), BOX_COLUMNS_REVERSED);
        return List.of(Shapes.fill(0, 0, width + columns.dot(), thickness * rows.dot()));
    }

    /** {@code LT;C;SR;ER}: the one command whose column comes first. */
    private List<Mark> vertical(int thickness) {
        String column = line.next();
        start = form.position(line.next(), column, line);
        height = span(rows, "ER", start.y(), BOX_ROWS_REVERSED);
        return List.of(Shapes.fill(0, 0, thickness * columns.dot(), height + rows.dot()));
    }

    /** {@code LT;SR;SC;ER;EC[;RD]}. */
    private List<Mark> box(int thickness) {
        Shapes.Frame frame = readFrame(thickness);
        int roundness = line.hasNext() ? line.integer("RD", 0, MAX_ROUNDNESS) : 0;
        double radius = Math.min(frame.width(), frame.height()) / 2 * roundness / MAX_ROUNDNESS;
        return roundness == 0 ? frame.sides() : frame.rounded(radius, radius);
    }

    /** {@code LT;SR;SC;ER;EC;VL;HL}. */
    private List<Mark> corners(int thickness) {
        Shapes.Frame frame = readFrame(thickness);
        double vertical = size(rows, "VL");
        return frame.corners(size(columns, "HL"), vertical);
    }

    /** {@code LT;SR;SC;DIA} or {@code LT;SR;SC;HEIGHT;WIDTH}, from the corner of the box round it. */
    private List<Mark> ellipse(int thickness) {
        start = form.readPosition(line);
        height = size(rows, kind == ElementKind.CIRCLE ? "DIA" : "HEIGHT");
        width = kind == ElementKind.CIRCLE ? height : size(columns, "WIDTH");
        return frame(width, height, thickness).rounded(width / 2, height / 2);
    }

    /** {@code LT;SR;SC;ER;EC}, of either slope. */
    private List<Mark> diagonal(int thickness) {
        start = form.readPosition(line);
        height = rows.edge("ER", line.next(), line) - start.y();
        width = columns.edge("EC", line.next(), line) - start.x();
        return List.of(Shapes.diagonal(width, height, thickness * columns.dot(), thickness * rows.dot()));
    }

    /**
     * {@code [DARK;]SR;SC;ER;EC}. Unlike a box, it takes its corners in any order. DARK only makes the black denser.
     */
    private List<Mark> reverse() {
        if (line.peekKeyword().equals("DARK") || line.peekKeyword().equals("D")) {
            line.next();
        }
        start = form.readPosition(line);
        Position end = form.readPosition(line);
        Box area = Box.spanning(start.x(), start.y(), end.x(), end.y());
        if (area.isEmpty()) {
            throw line.malformed("ER must differ from SR, and EC from SC");
        }
        start = new Position(area.left(), area.top(), start.dotWidth(), start.dotHeight());
        width = area.width();
        height = area.height();
        return List.of(new Mark.Fill(new Box(0, 0, width, height), Paint.INVERSE));
    }

    private int thickness() {
        int thickness = line.integer("LT", 0, Parameters.MAX_NUMBER);
        if (thickness == 0) {
            throw new PglException(PglCode.SYNTAX, numberForBox(kind, BOX_THICKNESS), "LT must be at least 1");
        }
        return thickness;
    }

    /** ER and EC do not include the thickness. */
    private Shapes.Frame readFrame(int thickness) {
        start = form.readPosition(line);
        height = span(rows, "ER", start.y(), BOX_ROWS_REVERSED);
        width = span(columns, "EC", start.x(), BOX_COLUMNS_REVERSED);
        return frame(width + thickness * form.scale().boxSide(), height + thickness * rows.dot(), thickness);
    }

    private Shapes.Frame frame(double outerWidth, double outerHeight, int thickness) {
        return new Shapes.Frame(
                outerWidth, outerHeight, thickness * form.scale().boxSide(), thickness * rows.dot());
    }

    private double span(Scale.Axis axis, String name, double from, int boxError) {
        double span = axis.edge(name, line.next(), line) - from;
        if (span <= 0) {
            throw new PglException(
                    PglCode.SYNTAX, numberForBox(kind, boxError), name + " must be greater than S" + name.charAt(1));
        }
        return span;
    }

    private double size(Scale.Axis axis, String name) {
        double size = axis.distance(name, line.next(), line);
        if (size <= 0) {
            throw line.malformed(name + " must be at least 1");
        }
        return size;
    }

    /** Only the error numbers of BOX are confirmed. */
    private static int numberForBox(ElementKind kind, int number) {
        return kind == ElementKind.BOX ? number : PglException.UNNUMBERED;
    }
}
