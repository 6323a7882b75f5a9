package dev.platen.hpgl.internal.label;

import dev.platen.device.Device;
import dev.platen.font.Font;
import dev.platen.font.Glyph;
import dev.platen.spi.text.Accents;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One part of a label, up to a carriage return, placed about the pen as LO and DV say. It works in page units, with the
 * pen at the origin, x along the label's direction and y up.
 */
final class LabelLayout {
    private static final int SPACES_PER_TAB = 5;

    /** A character at its distances along and across the text path. */
    private record Placed(Font font, Glyph glyph, double along, double across, double advance) {}

    private final LabelStyle style;
    private final LabelOrigin origin;
    private final TextPath path;
    private final List<Placed> characters = new ArrayList<>();
    private double along;
    private double across;
    private double firstAdvance = Double.NaN;
    private double lastAdvance;
    private int lastCode;
    private double widest;
    private @Nullable CharacterCell tallest;

    LabelLayout(LabelStyle style, LabelOrigin origin) {
        this.style = style;
        this.origin = origin;
        this.path = style.path;
    }

    int size() {
        return characters.size();
    }

    void addCharacter(CharacterCell cell, int character) {
        int code = withAccent(cell.resolved(character));
        Glyph glyph = cell.glyph(code);
        lastCode = glyph == null ? 0 : code;
        lastAdvance = cell.advance(glyph);
        if (glyph != null) {
            characters.add(new Placed(cell.font(code), glyph, along, across, lastAdvance));
        }
        firstAdvance = Double.isNaN(firstAdvance) ? lastAdvance : firstAdvance;
        along += lastAdvance;
        widest = Math.max(widest, cell.width(glyph));
        tallest = tallest == null || cell.height() > tallest.height() ? cell : tallest;
    }

    /** Carries out a backspace, tab or line feed. Other control codes do nothing. */
    void addControl(CharacterCell cell, int code) {
        switch (code) {
            case '\b' -> along -= lastAdvance != 0 ? lastAdvance : cell.advance(null);
            case '\t' -> along += SPACES_PER_TAB * cell.advance(null);
            case '\n' -> across += cell.lineFeed();
            default -> {}
        }
        lastCode = 0;
    }

    /** Moves by spaces and lines, as CP does. */
    void move(CharacterCell cell, double spaces, double lines) {
        along += spaces * cell.advance(null);
        across -= lines * cell.lineFeed();
    }

    /** Where the pen is after the label. */
    double penX() {
        return x(travel(), across);
    }

    double penY() {
        return y(travel(), across);
    }

    /** Prints the characters on a device whose frame is that of this layout, but with y growing downward. */
    void print(Device device) {
        CharacterCell cell = tallest;
        if (cell == null) {
            return;
        }
        double width = (path.isStacked() ? widest : along) - cell.trailingGap();
        double offset = origin.isOffset() ? cell.offset() : 0;
        double startX = offset - origin.across() * (width + 2 * offset) + (path == TextPath.LEFT ? along : 0);
        double startY =
                offset - origin.up() * (height(cell) + 2 * offset) + (path == TextPath.DOWN ? along - firstAdvance : 0);
        for (Placed character : characters) {
            double at = character.along() + (path == TextPath.LEFT ? character.advance() : 0);
            device.cursor().moveTo(startX + x(at, character.across()), -startY - y(at, character.across()));
            Font font = character.font();
            Glyph glyph = character.glyph();
            device.print(font, glyph, path == TextPath.RIGHT ? character.advance() : font.advance(glyph));
        }
    }

    /** In PCL a stacked label's height leaves out its first character and part of the others, as GhostPCL prints it. */
    private double height(CharacterCell cell) {
        if (!path.isStacked()) {
            return cell.height();
        }
        double baselines = along - firstAdvance;
        if (cell.isPlotter() || baselines == 0) {
            return baselines + cell.height();
        }
        return baselines * CharacterCell.STACKING * cell.height() * (1 + style.extraLine) / cell.advance(null);
    }

    /** In HP-GL/1's character sets 2 to 4, an accent goes back onto the letter before it, even one from the other font.
     * The accents of a text encoding never come here, because the decoder has joined them. */
    private int withAccent(int code) {
        boolean decoded = (code & lastCode & LabelReader.DECODED) != 0;
        int joined = decoded ? Accents.join(lastCode ^ LabelReader.DECODED, code ^ LabelReader.DECODED) : Accents.APART;
        if (joined == Accents.APART) {
            return code;
        }
        along = characters.remove(characters.size() - 1).along();
        return LabelReader.DECODED | joined;
    }

    private double travel() {
        return origin.movesOn(path) || tallest == null ? along : 0;
    }

    private double x(double onPath, double fed) {
        return onPath * path.x + (style.reverseLineFeed ? -fed : fed) * path.y;
    }

    private double y(double onPath, double fed) {
        return onPath * path.y - (style.reverseLineFeed ? -fed : fed) * path.x;
    }
}
