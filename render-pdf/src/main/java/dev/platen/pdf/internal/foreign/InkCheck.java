package dev.platen.pdf.internal.foreign;

import java.util.List;
import java.util.Set;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.pdmodel.graphics.blend.BlendMode;
import org.apache.pdfbox.pdmodel.graphics.color.PDColor;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceGray;
import org.apache.pdfbox.pdmodel.graphics.state.PDGraphicsState;

/** Follows the operators of a page to tell whether it paints anything but white areas. In doubt, it has ink. */
final class InkCheck {
    private static final Set<String> FILL_COLORS = Set.of("g", "rg", "k", "cs", "sc", "scn");
    private static final Set<String> FILLS = Set.of("f", "F", "f*");
    private static final Set<String> OTHER_MARKS = Set.of("B", "B*", "b", "b*", "S", "s", "sh", "BI");
    private static final PDColor WHITE = new PDColor(new float[] {1}, PDDeviceGray.INSTANCE);

    private boolean hasInk;

    boolean hasInk() {
        return hasInk;
    }

    /** The page has a glyph or an image. */
    void addInk() {
        hasInk = true;
    }

    /** The colour is kept in the graphics state, so that it is saved and restored with it. */
    void follow(String operator, List<COSBase> operands, PDGraphicsState state) {
        if (FILL_COLORS.contains(operator)) {
            state.setNonStrokingColor(isWhite(operator, operands) ? WHITE : PDDeviceGray.INSTANCE.getInitialColor());
        } else if (FILLS.contains(operator)) {
            hasInk |= !WHITE.equals(state.getNonStrokingColor()) || !BlendMode.NORMAL.equals(state.getBlendMode());
        } else {
            hasInk |= OTHER_MARKS.contains(operator);
        }
    }

    private static boolean isWhite(String operator, List<COSBase> operands) {
        return switch (operator) {
            case "g", "rg" -> areAll(operands, 1);
            case "k" -> areAll(operands, 0);
            default -> false;
        };
    }

    private static boolean areAll(List<COSBase> operands, float value) {
        return operands.stream().allMatch(operand -> operand instanceof COSNumber n && n.floatValue() == value);
    }
}
