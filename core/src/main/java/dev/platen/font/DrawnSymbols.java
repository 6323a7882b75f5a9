package dev.platen.font;

import dev.platen.page.Outline;
import dev.platen.page.Transform;
import java.awt.BasicStroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The mathematical signs, arrows and dingbats of {@code symbols.txt}.
 *
 * <p>A drawing is a list of steps, each of which works on all the ink so far. Figures are written as in {@link
 * GlyphDrawings}.
 *
 * <ul>
 *   <li>A number and a figure draws the figure with a pen that wide; {@code =c} adds the drawing of the character c.
 *   <li>{@code fill}, {@code erase} and {@code reverse} take a figure; {@code text} adds letters of the Stick font.
 *   <li>{@code move}, {@code scale} and {@code turn} transform the ink; {@code around n} repeats it n times in a ring.
 *   <li>{@code width n} sets the advance, for pieces that must line up. Otherwise the ink has a margin on each side.
 * </ul>
 */
final class DrawnSymbols {
    private static final double EMS_PER_SQUARE = 0.01;
    /** How far the origin of the grid lies above the baseline. */
    private static final double AXIS = 35;

    private static final double MARGIN = 5;
    private static final double TEXT_SIZE = 72;
    private static final float TEXT_PEN = 7;
    private static final GlyphDrawings DRAWINGS = new GlyphDrawings("symbols.txt", 1);

    private final Area ink = new Area();
    private double width;

    private DrawnSymbols(List<String> steps) {
        for (String step : steps) {
            apply(step);
        }
    }

    static LazyFace.@Nullable Design design(int codePoint) {
        List<String> steps = DRAWINGS.steps(codePoint);
        return steps.isEmpty() ? null : new DrawnSymbols(steps).design();
    }

    private LazyFace.Design design() {
        Rectangle2D bounds = ink.getBounds2D();
        double advance = width > 0 ? width : bounds.getWidth() + 2 * MARGIN;
        double shift = width > 0 ? width / 2 : MARGIN - bounds.getMinX();
        Transform toEms = Transform.translation(shift, -AXIS).then(Transform.scaling(EMS_PER_SQUARE, EMS_PER_SQUARE));
        Outline outline = AwtShapes.outline(ink.getPathIterator(null)).transformed(toEms);
        return new LazyFace.Design(advance * EMS_PER_SQUARE, new GlyphShape.Filled(outline));
    }

    private void apply(String step) {
        if (step.startsWith("=")) {
            ink.add(new DrawnSymbols(DRAWINGS.steps(step.codePointAt(1))).ink);
            return;
        }
        String[] words = step.split(" ", -1);
        String rest = step.substring(words[0].length() + 1);
        switch (words[0]) {
            case "fill" -> ink.add(filled(rest));
            case "erase" -> ink.subtract(filled(rest));
            case "reverse" -> ink.exclusiveOr(filled(rest));
            case "text" -> text(rest);
            case "move" -> ink.transform(AffineTransform.getTranslateInstance(number(words[1]), -number(words[2])));
            case "scale" -> ink.transform(AffineTransform.getScaleInstance(number(words[1]), number(words[2])));
            case "turn" -> ink.transform(AffineTransform.getRotateInstance(-Math.toRadians(number(rest))));
            case "around" -> around(Integer.parseInt(rest));
            case "width" -> width = number(rest);
            default -> stroke(DRAWINGS.figure(rest), Float.parseFloat(words[0]));
        }
    }

    private void text(String letters) {
        double left = -(letters.length() * StickFont.CELL_WIDTH - StickFont.CELL_WIDTH + StickFont.BODY_WIDTH) / 2;
        for (int i = 0; i < letters.length(); i++) {
            Glyph letter = StickFont.fixed().glyph(letters.charAt(i));
            if (letter != null && letter.shape() instanceof GlyphShape.Stroked strokes) {
                Transform centred = Transform.translation(left + i * StickFont.CELL_WIDTH, StickFont.CAP_HEIGHT / 2);
                stroke(strokes.outline().transformed(centred.then(Transform.scaling(TEXT_SIZE, TEXT_SIZE))), TEXT_PEN);
            }
        }
    }

    private void around(int copies) {
        Area one = new Area(ink);
        for (int i = 1; i < copies; i++) {
            ink.add(one.createTransformedArea(AffineTransform.getRotateInstance(2 * Math.PI * i / copies)));
        }
    }

    private void stroke(Outline lines, float pen) {
        BasicStroke round = new BasicStroke(pen, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
        ink.add(new Area(round.createStrokedShape(AwtShapes.path(lines))));
    }

    private static Area filled(String figure) {
        return new Area(AwtShapes.path(DRAWINGS.figure(figure)));
    }

    private static double number(String word) {
        return Double.parseDouble(word);
    }
}
