package dev.platen.zpl.internal.text;

import dev.platen.zpl.internal.font.SizedFont;
import dev.platen.zpl.internal.syntax.Reporter;
import java.util.List;

/** A way to arrange the text of a field. All lengths are in dots, from the top left corner of the field's box. */
public interface TextLayout {
    /**
     * Characters on one baseline.
     *
     * @param wordGap further space after each blank, which justifies the line
     */
    record Line(String text, double x, double baseline, double wordGap) {}

    /**
     * The lines of a field, and its box.
     *
     * @param baseline how far below the top lies the point that {@code ^FT} places
     */
    record Arrangement(List<Line> lines, double width, double height, double baseline) {}

    /**
     * Arranges a text.
     *
     * @param backslash the character that the field's character set has in place of a backslash
     */
    Arrangement arrange(String text, char backslash, SizedFont font, Reporter reporter);

    /** Breaks paragraphs into the lines that they will print as, if that must be done before they are reordered. */
    default List<String> wrap(List<String> paragraphs, SizedFont font) {
        return paragraphs;
    }

    /** The field data that shows these lines as they are. */
    String escape(List<String> lines);
}
