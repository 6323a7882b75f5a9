package dev.platen.pcl.internal.barcode;

import static dev.platen.page.Units.MILLIMETRE;

import dev.platen.barcode.BarPattern;
import dev.platen.barcode.BarWidths;
import dev.platen.barcode.BarcodeDataException;
import dev.platen.barcode.BarcodeDataException.Fault;
import dev.platen.barcode.Code128.Subset;
import dev.platen.barcode.LinearCodes;
import dev.platen.barcode.PostalCodes;
import dev.platen.barcode.ReadableLine;
import dev.platen.barcode.Symbol;
import dev.platen.font.Face;
import dev.platen.font.Font;
import dev.platen.font.ResidentFamily;
import dev.platen.page.Box;
import dev.platen.page.FillRule;
import dev.platen.page.Mark;
import dev.platen.page.Marks;
import dev.platen.page.Outline;
import dev.platen.page.Rotation;
import dev.platen.page.Transform;
import dev.platen.page.Units;
import java.util.List;

/** Draws what an {@code ESC i} command asks for. It hangs down from the cursor, which does not move. */
public record BrotherBarcodes(BrotherCommand command, BarcodeStyle style) {
    /** The narrow element and the module of UPC and EAN at a scale of 100 percent. */
    private static final double NARROW = Units.dot(100);

    private static final double RETAIL_MODULE = Units.dot(75);

    private static final double QUIET_ZONE = Units.INCH;
    private static final double TEXT_PITCH = Units.INCH / 10;
    private static final double TEXT_GAP = Units.INCH / 50;
    private static final double RULE = Units.dot(300);
    private static final double FIM_BAR = Units.dot(32);
    private static final double FIM_PITCH = Units.dot(16);
    private static final double FIM_HEIGHT = 5 * Units.INCH / 8;

    /**
     * The marks of a command, with the origin at the cursor.
     *
     * @param toMargin the distance from the cursor to the left margin, from which {@code x} is measured
     */
    public static List<Mark> draw(BrotherCommand command, double toMargin, BarcodeStyle style)
            throws BarcodeDataException {
        BrotherBarcodes brother = new BrotherBarcodes(command, style);
        double left = toMargin + command.length('x', -toMargin);
        List<Mark> marks = switch (command.action()) {
            case 'b' -> brother.barcode();
            case 'l' -> brother.enlarged();
            default -> brother.box();
        };
        double quiet = command.action() == 'b' ? command.length('o', QUIET_ZONE) : 0;
        return Marks.transformed(marks, Transform.translation(left + quiet, command.length('y', 0)));
    }

    private List<Mark> barcode() throws BarcodeDataException {
        String data = command.data();
        int type = command.value('t', 0);
        return switch (type) {
            case 0 -> twoWidths(BrotherData.code39(data));
            case 1 -> twoWidths(BrotherData.interleaved(data));
            case 3 -> withoutText(PostalCodes.fim(data).symbol(FIM_BAR, FIM_PITCH, command.length('h', FIM_HEIGHT)));
            case 4 -> withoutText(PostalSizes.postnet(BrotherData.withoutQuery(data), PostalSizes.BARS_PER_INCH));
            case 5, 130 -> {
                BarPattern pattern = BrotherData.retail(data);
                yield pattern == null ? plainText() : bars(pattern, BarWidths.ofModule(scaled(RETAIL_MODULE)), 22);
            }
            case 6, 131 -> bars(BrotherData.upcE(data), BarWidths.ofModule(scaled(RETAIL_MODULE)), type == 6 ? 18 : 22);
            case 9 -> twoWidths(LinearCodes.codabar(data, false));
            case 12, 132 -> code128(Subset.A, type > 100);
            case 13, 133 -> code128(Subset.B, type > 100);
            case 14, 134 -> code128(Subset.C, type > 100);
            default ->
                throw new BarcodeDataException(
                        Fault.CHARACTER, "t" + type + " is not a barcode type that Platen draws");
        };
    }

    private List<Mark> withoutText(Symbol symbol) {
        return List.of(style.place(symbol, 0, 0));
    }

    private List<Mark> code128(Subset start, boolean gs1) throws BarcodeDataException {
        return bars(BrotherData.code128(start, gs1, command.data()), BarWidths.ofModule(scaled(NARROW)), 12);
    }

    private List<Mark> twoWidths(BarPattern pattern) {
        double ratio = switch (command.value('s', 0)) {
            case 1 -> 2;
            case 3 -> 2.5;
            default -> 3;
        };
        return bars(pattern, BarWidths.ofNarrowAndWide(scaled(NARROW), ratio * scaled(NARROW)), 12);
    }

    private List<Mark> bars(BarPattern pattern, BarWidths widths, int usualMillimetres) {
        double height = Math.max(MILLIMETRE, command.length('h', usualMillimetres * MILLIMETRE));
        if (command.value('r', pattern.isRetail() ? 1 : 0) != 1) {
            return pattern.marks(widths, height, 0, null, style.paint());
        }
        ReadableLine line = ReadableLine.under(ReadableLine.atPitch(style.ocrB(), TEXT_PITCH), height + TEXT_GAP);
        double descent = pattern.isRetail() ? line.capHeight() / 2 : 0;
        return pattern.marks(widths, height + descent, descent, line, style.paint());
    }

    private double scaled(double width) {
        int percent = command.value('m', 0);
        return percent == 0 ? width : width * percent / 100;
    }

    /** A UPC or EAN number of the wrong length prints as text. */
    private List<Mark> plainText() {
        ReadableLine line = ReadableLine.under(ReadableLine.atPitch(ResidentFamily.MONO.regular(), TEXT_PITCH), 0);
        return List.of(line.centred(command.data(), line.width(command.data()) / 2, style.paint()));
    }

    /** Characters of height {@code h} and width {@code w}, turned anticlockwise by {@code a} quarter turns. */
    private List<Mark> enlarged() {
        Face face = ResidentFamily.MONO.face(true, false);
        double height = Math.max(RULE, command.length('h', 2.2 * MILLIMETRE));
        double pitch = Math.max(RULE, command.length('w', 1.2 * MILLIMETRE));
        Font font = new Font(face, ReadableLine.atPitch(face, pitch).width(), height / face.capHeight(), 0, 0);
        ReadableLine line = ReadableLine.under(font, 0);
        double width = line.width(command.data());
        Transform turn = Rotation.ofDegrees(-90 * command.value('a', 0)).ofBox(width, height);
        return List.of(Marks.transformed(line.centred(command.data(), width / 2, style.paint()), turn));
    }

    private List<Mark> box() {
        Box box = Box.sized(0, 0, command.length('w', RULE), command.length('h', RULE));
        Box hole = box.grown(-RULE);
        if (command.action() == 'v' || hole.isEmpty()) {
            return List.of(new Mark.Fill(box, style.paint()));
        }
        return List.of(new Mark.Area(Outline.builder().box(box).box(hole).build(), FillRule.EVEN_ODD, style.paint()));
    }
}
