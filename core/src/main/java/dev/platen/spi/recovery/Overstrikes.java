package dev.platen.spi.recovery;

import dev.platen.internal.text.Letter;
import dev.platen.internal.text.ShownMark;
import dev.platen.internal.text.TextBlock;
import dev.platen.internal.text.TextLine;
import dev.platen.page.Mark;
import dev.platen.page.Transform;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/**
 * How glyphs read that a job prints on top of each other, to make underlines, bold and accents. This is the rule of the
 * {@code text} format, for formats that must paint every glyph and still give whole words.
 */
public final class Overstrikes {
    /** The reading of a glyph that only underlines, repeats or accents another. */
    public static final int SILENT = -1;

    /** Baselines within this many ems are one line, which allows for a shadow. Runs that overlap less only kern. */
    private static final double NEAR = 0.12;

    private final IdentityHashMap<Mark.Text, int[]> readings = new IdentityHashMap<>();

    private Overstrikes() {}

    /** Looks at the text marks of a list, but not into its groups and windows. It is quick where none overlap. */
    public static Overstrikes among(List<? extends Mark> marks) {
        Overstrikes found = new Overstrikes();
        List<Mark.Text> line = new ArrayList<>();
        boolean overlaps = false;
        double end = 0;
        for (Mark mark : marks) {
            if (mark instanceof Mark.Text text) {
                double near = NEAR * Math.abs(text.font().width());
                double start = line.isEmpty() ? Double.NaN : startOnLine(line.get(0), text, near);
                if (Double.isNaN(start)) {
                    found.finish(line, overlaps);
                    overlaps = false;
                    start = 0;
                    end = 0;
                }
                overlaps |= start < end - near;
                end = Math.max(end, start + text.glyphs().width());
                line.add(text);
            }
        }
        found.finish(line, overlaps);
        return found;
    }

    /** Whether any glyph of a mark may read as other than its own character. */
    public boolean affects(Mark.Text text) {
        return !readings.isEmpty() && readings.containsKey(text);
    }

    /** What a glyph reads as: its own character, that character with an accent, or {@link #SILENT}. */
    public int reading(Mark.Text text, int index) {
        int[] changed = readings.get(text);
        return changed == null ? text.glyphs().glyph(index).codePoint() : changed[index];
    }

    /** How far along the baseline of the first mark another starts, or NaN if it is on another line. */
    private static double startOnLine(Mark.Text first, Mark.Text text, double near) {
        Transform at = text.placement();
        Transform back = first.placement().inverse();
        boolean onLine = at.hasSameAxes(first.placement()) && Math.abs(back.y(at.e(), at.f())) <= near;
        return onLine ? back.x(at.e(), at.f()) : Double.NaN;
    }

    private void finish(List<Mark.Text> line, boolean overlaps) {
        if (overlaps) {
            line.forEach(text -> readings.put(text, allSilent(text)));
            for (TextBlock block : TextBlock.of(ShownMark.flatten(List.copyOf(line)))) {
                block.lines().forEach(this::keep);
            }
            line.forEach(this::keepSpaces);
        }
        line.clear();
    }

    private static int[] allSilent(Mark.Text text) {
        int[] reading = new int[text.glyphs().size()];
        Arrays.fill(reading, SILENT);
        return reading;
    }

    private void keep(TextLine line) {
        for (Letter letter : line.letters()) {
            Objects.requireNonNull(readings.get(letter.source()))[letter.index()] = letter.codePoint();
        }
    }

    /** Spaces are no letters, so the rule says nothing of them. They stay, unless their whole mark is silent. */
    private void keepSpaces(Mark.Text text) {
        int[] reading = Objects.requireNonNull(readings.get(text));
        if (Arrays.stream(reading).anyMatch(character -> character != SILENT)) {
            for (int i = 0; i < reading.length; i++) {
                int own = text.glyphs().glyph(i).codePoint();
                reading[i] = Character.isSpaceChar(own) ? own : reading[i];
            }
        }
    }
}
