package dev.platen.font;

import dev.platen.page.Outline;
import dev.platen.page.Transform;
import dev.platen.page.Units;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * E-13B, the face of the magnetic code line on a cheque (ISO 1004-1): ten digits and four symbols, U+2446 to U+2449.
 * Cheque programs send the symbols as A to D or as {@code :;<=}, so those characters give the symbols' glyphs too.
 */
public final class MicrFace implements Face {
    /** The em, in page units, at which the characters have their one true size: 8 to the inch and 0.117 inch tall. */
    public static final double SIZE = 12 * Units.POINT;

    /** A square of the standard's grid, 0.013 inch, in ems. */
    private static final double SQUARE = 0.013 * Units.INCH / SIZE;

    private static final double ADVANCE = Units.INCH / 8.0 / SIZE;
    private static final double MAX_WIDTH = 7 * SQUARE;
    private static final double CORNER_RADIUS = SQUARE / 2;

    /** Each character, followed by those that stand for it. */
    private static final List<String> CHARACTERS =
            List.of(" ", "0", "1", "2", "3", "4", "5", "6", "7", "8", "9", "⑆Aa:", "⑇Bb;", "⑈Cc<", "⑉Dd=-");

    private final Map<Integer, Glyph> glyphs = new HashMap<>();

    /** Puts off drawing until a job needs the face. */
    private static final class Holder {
        static final MicrFace FACE = new MicrFace();
    }

    private MicrFace() {
        GlyphDrawings drawings = new GlyphDrawings("e-13b.txt", SQUARE);
        for (String spellings : CHARACTERS) {
            int codePoint = spellings.charAt(0);
            Glyph glyph = new Glyph(codePoint, codePoint, ADVANCE, shape(drawings, codePoint));
            spellings.chars().forEach(spelling -> glyphs.put(spelling, glyph));
        }
    }

    /** The face, which the whole process shares. */
    public static Face face() {
        return Holder.FACE;
    }

    /** Whether a character is one of the four symbols. */
    static boolean isSymbol(int codePoint) {
        return codePoint >= '⑆' && codePoint <= '⑉';
    }

    private static GlyphShape shape(GlyphDrawings drawings, int codePoint) {
        Outline.Builder ink = Outline.builder();
        for (String step : drawings.steps(codePoint)) {
            Outline figure = drawings.figure(step);
            if (step.contains("~")) {
                ink.append(figure).close();
            } else {
                addRounded(figure, ink);
            }
        }
        Outline outline = ink.build();
        // A reader finds each character by its right edge, so those edges are exactly one pitch apart.
        double shift = (ADVANCE + MAX_WIDTH) / 2 - outline.bounds().right();
        return outline.isEmpty()
                ? GlyphShape.BLANK
                : new GlyphShape.Filled(outline.transformed(Transform.translation(shift, 0)));
    }

    /** Adds a polygon with each of its corners rounded, as the standard has them. */
    private static void addRounded(Outline polygon, Outline.Builder ink) {
        int corners = polygon.pointCount();
        for (int i = 0; i < corners; i++) {
            GlyphDrawings.Point from = nearCorner(polygon, i, (i + corners - 1) % corners);
            GlyphDrawings.Point to = nearCorner(polygon, i, (i + 1) % corners);
            if (i == 0) {
                ink.moveTo(from.x(), from.y());
            } else {
                ink.lineTo(from.x(), from.y());
            }
            GlyphDrawings.corner(from, new GlyphDrawings.Point(polygon.x(i), polygon.y(i)), to, ink);
        }
        ink.close();
    }

    /** Where the rounding of a corner meets the edge that leads to a neighbour. */
    private static GlyphDrawings.Point nearCorner(Outline polygon, int corner, int neighbour) {
        double dx = polygon.x(neighbour) - polygon.x(corner);
        double dy = polygon.y(neighbour) - polygon.y(corner);
        double share = Math.min(0.5, CORNER_RADIUS / Math.sqrt(dx * dx + dy * dy));
        return new GlyphDrawings.Point(polygon.x(corner) + share * dx, polygon.y(corner) + share * dy);
    }

    @Override
    public String name() {
        return "E-13B";
    }

    @Override
    public @Nullable Glyph glyph(int codePoint) {
        return glyphs.get(codePoint);
    }

    @Override
    public double capHeight() {
        return 9 * SQUARE;
    }
}
