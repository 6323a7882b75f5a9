package dev.platen.device;

import dev.platen.page.Box;
import dev.platen.page.GlyphRun;
import dev.platen.page.Mark;
import dev.platen.page.Marks;
import dev.platen.page.Rotation;
import dev.platen.page.Transform;
import java.util.List;
import java.util.Optional;

/** What a dialect may want to know of the text on a page before it ejects it: which way it reads, and what is lost. */
public final class PageText {
    private final List<Mark> marks;

    private PageText(List<Mark> marks) {
        this.marks = marks;
    }

    /** The text among these marks, that inside groups and windows included. */
    public static PageText of(List<Mark> marks) {
        return new PageText(marks);
    }

    /** How many glyphs run from left to right, give or take 45 degrees, once the sheet is turned. */
    public long uprightGlyphs(Rotation turn) {
        long count = 0;
        for (Mark.Text text : Marks.find(marks, Mark.Text.class)) {
            Transform seen = text.placement().then(turn.aboutOrigin());
            count += seen.a() > Math.abs(seen.b()) ? text.glyphs().size() : 0;
        }
        return count;
    }

    /**
     * The first run of text that loses a character to the edge of the sheet or of a window. A character is lost when
     * the middle of its ink is outside, so one that loses only a serif or a descender does not count. Nor does a run of
     * nothing but full stops and spaces: that is a leader, or a dot that a driver has put out of sight.
     */
    public Optional<String> firstCutOff(Box sheet) {
        return firstCutOff(marks, sheet);
    }

    private static Optional<String> firstCutOff(List<Mark> marks, Box visible) {
        for (Mark mark : marks) {
            Optional<String> found = Optional.empty();
            if (mark instanceof Mark.Text text && !isWellInside(text, visible) && losesGlyph(text, visible)) {
                found = Optional.of(text.text().strip());
            } else if (mark instanceof Mark.Clipped clipped) {
                found = firstCutOff(clipped.marks(), visible.intersection(clipped.window()));
            } else if (mark instanceof Mark.Group group && !visible.contains(group.bounds())) {
                found = firstCutOff(group.marks(), visible);
            }
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** Spares nearly all text a look at each of its glyphs. */
    private static boolean isWellInside(Mark.Text text, Box visible) {
        Box line = Box.spanning(0, -text.font().height(), text.glyphs().width(), 0);
        return visible.contains(text.placement().bounds(line));
    }

    private static boolean losesGlyph(Mark.Text text, Box visible) {
        if (text.text().replace('.', ' ').isBlank()) {
            return false;
        }
        GlyphRun glyphs = text.glyphs();
        for (int i = 0; i < glyphs.size(); i++) {
            Box shape = glyphs.glyph(i).shape().bounds();
            Transform toSheet =
                    text.font().emToText().moved(glyphs.offset(i), 0).then(text.placement());
            double x = (shape.left() + shape.right()) / 2;
            double y = (shape.top() + shape.bottom()) / 2;
            boolean hasInk = shape.width() > 0 || shape.height() > 0;
            if (hasInk && !visible.contains(toSheet.bounds(new Box(x, y, x, y)))) {
                return true;
            }
        }
        return false;
    }
}
