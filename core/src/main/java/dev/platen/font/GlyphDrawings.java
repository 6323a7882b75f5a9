package dev.platen.font;

import dev.platen.page.Outline;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A table of glyphs that are drawn on a grid with y growing upward.
 *
 * <p>Each line gives the characters that share a drawing, a tab, and its figures, separated by semicolons. A figure
 * is points {@code x,y} joined by lines; {@code ~x,y} is a corner that is rounded to a quarter of an ellipse between
 * its neighbours. {@code O x,y r} is a circle, and {@code =c} stands for the figures of the character c.
 */
final class GlyphDrawings {
    /** How far along a tangent the control point of a quarter circle lies. */
    private static final double QUARTER_CIRCLE = 0.5523;

    private final Map<Integer, String> drawings = new HashMap<>();
    private final double grid;

    /** Reads a resource whose grid squares measure this many ems. */
    GlyphDrawings(String resource, double grid) {
        this.grid = grid;
        for (String line : BundledFiles.lines(resource)) {
            int tab = line.indexOf('\t');
            for (int i = 0; i < tab; i = line.offsetByCodePoints(i, 1)) {
                drawings.put(line.codePointAt(i), line.substring(tab + 1));
            }
        }
    }

    /** The parts of a character's drawing, between its semicolons; none if it has no drawing. */
    List<String> steps(int codePoint) {
        String drawing = drawings.get(codePoint);
        return drawing == null ? List.of() : List.of(drawing.replace("; ", "\n").split("\n", -1));
    }

    /** The centre lines of a character, or null if it has no drawing. */
    @Nullable
    Outline lines(int codePoint) {
        Outline.Builder outline = Outline.builder();
        for (String step : steps(codePoint)) {
            outline.append(step.startsWith("=") ? Objects.requireNonNull(lines(step.codePointAt(1))) : figure(step));
        }
        return outline.pointCount() == 0 ? null : outline.build();
    }

    Outline figure(String figure) {
        Outline.Builder outline = Outline.builder();
        String[] words = figure.split(" ", -1);
        if (words[0].equals("O")) {
            circle(point(words[1]), Double.parseDouble(words[2]) * grid, outline);
        } else {
            path(words, outline);
        }
        return outline.build();
    }

    private void path(String[] words, Outline.Builder outline) {
        Point at = point(words[0]);
        outline.moveTo(at.x, at.y);
        for (int i = 1; i < words.length; i++) {
            if (words[i].startsWith("~")) {
                continue;
            }
            Point next = point(words[i]);
            if (words[i - 1].startsWith("~")) {
                corner(at, point(words[i - 1].substring(1)), next, outline);
            } else {
                outline.lineTo(next.x, next.y);
            }
            at = next;
        }
    }

    private static void circle(Point centre, double radius, Outline.Builder outline) {
        Point at = new Point(centre.x + radius, centre.y);
        outline.moveTo(at.x, at.y);
        for (int quarter = 0; quarter < 4; quarter++) {
            Point next = new Point(centre.x - (at.y - centre.y), centre.y + (at.x - centre.x));
            corner(at, new Point(at.x + next.x - centre.x, at.y + next.y - centre.y), next, outline);
            at = next;
        }
    }

    /** Adds a quarter of an ellipse that rounds a corner. */
    static void corner(Point from, Point corner, Point to, Outline.Builder outline) {
        outline.cubicTo(
                from.x + QUARTER_CIRCLE * (corner.x - from.x),
                from.y + QUARTER_CIRCLE * (corner.y - from.y),
                to.x + QUARTER_CIRCLE * (corner.x - to.x),
                to.y + QUARTER_CIRCLE * (corner.y - to.y),
                to.x,
                to.y);
    }

    private Point point(String word) {
        int comma = word.indexOf(',');
        return new Point(
                Double.parseDouble(word.substring(0, comma)) * grid,
                -Double.parseDouble(word.substring(comma + 1)) * grid);
    }

    record Point(double x, double y) {}
}
