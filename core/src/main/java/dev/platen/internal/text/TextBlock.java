package dev.platen.internal.text;

import dev.platen.font.Glyph;
import dev.platen.page.Box;
import dev.platen.page.GlyphRun;
import dev.platen.page.Mark;
import dev.platen.page.Transform;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * All the text of a page that runs in one direction, in lines from its top.
 *
 * @param degrees the direction, clockwise from left-to-right on the sheet as it is fed
 */
public record TextBlock(int degrees, List<TextLine> lines) {
    /** Baselines closer than this many ems are one line, so that superscripts stay in theirs. */
    private static final double MAX_BASELINE_OFFSET = 0.45;

    // The advances of letters, in ems.
    private static final double AVERAGE_LETTER = 0.5;
    private static final double MAX_LETTER = 1.1;

    /** A page's text by direction, the direction with the most letters first. What a window hides is left out. */
    public static List<TextBlock> of(List<ShownMark> marks) {
        Map<Integer, List<TextLine>> runs = new TreeMap<>();
        for (ShownMark shown : marks) {
            if (shown.mark() instanceof Mark.Text text) {
                Transform placement = text.placement();
                int degrees = Math.floorMod(Math.round(Math.toDegrees(Math.atan2(placement.b(), placement.a()))), 360);
                TextLine run = run(text, shown.window(), degrees);
                if (!run.letters().isEmpty()) {
                    runs.computeIfAbsent(degrees, direction -> new ArrayList<>())
                            .add(run);
                }
            }
        }
        List<TextBlock> blocks = new ArrayList<>();
        runs.forEach((degrees, parallel) -> blocks.add(new TextBlock(degrees, lines(parallel))));
        blocks.sort(Comparator.comparingInt(TextBlock::letterCount).reversed());
        return blocks;
    }

    int letterCount() {
        return lines.stream().mapToInt(line -> line.letters().size()).sum();
    }

    private static TextLine run(Mark.Text text, Box window, int degrees) {
        Transform at = text.placement();
        double cos = StrictMath.cos(Math.toRadians(degrees));
        double sin = StrictMath.sin(Math.toRadians(degrees));
        double origin = at.e() * cos + at.f() * sin;
        double scale = Math.hypot(at.a(), at.b());
        GlyphRun glyphs = text.glyphs();
        double understated = understatement(glyphs);
        double em = Math.abs(text.font().width()) * scale * understated;
        boolean clipped = window.right() < Double.MAX_VALUE;
        List<Letter> letters = new ArrayList<>(glyphs.size());
        for (int i = 0; i < glyphs.size(); i++) {
            int codePoint = readable(glyphs.glyph(i));
            if (codePoint != ' '
                    && !(clipped
                            && Letter.ink(text, i).grown(1).intersection(window).isEmpty())) {
                double advance = (glyphs.offset(i + 1) - glyphs.offset(i)) * scale;
                letters.add(new Letter(codePoint, origin + glyphs.offset(i) * scale, advance, em, text, i));
            }
        }
        double size = Math.abs(text.font().height()) * Math.hypot(at.c(), at.d()) * understated;
        return new TextLine(at.f() * cos - at.e() * sin, size, letters);
    }

    /** How many times larger glyphs are than their font says. Some drivers write any height into a soft font's header. */
    private static double understatement(GlyphRun glyphs) {
        double sum = 0;
        for (int i = 0; i < glyphs.size(); i++) {
            sum += glyphs.glyph(i).advance();
        }
        double average = sum / glyphs.size();
        return average > MAX_LETTER ? average / AVERAGE_LETTER : 1;
    }

    /** A glyph's character; a space for any blank, and never a control character, which could act on a terminal. */
    private static int readable(Glyph glyph) {
        int codePoint = glyph.codePoint();
        if (Character.isSpaceChar(codePoint)) {
            return ' ';
        }
        if (codePoint == Glyph.UNKNOWN || Character.isISOControl(codePoint)) {
            Box ink = glyph.shape().bounds();
            return ink.width() > 0 || ink.height() > 0 ? Glyph.UNKNOWN : ' ';
        }
        return codePoint;
    }

    /** Runs on the very same baseline are joined first, so that a neighbouring line cannot take only some of them. */
    private static List<TextLine> lines(List<TextLine> runs) {
        runs.sort(Comparator.comparingDouble(TextLine::baseline));
        List<TextLine> lines = new ArrayList<>();
        for (TextLine line : joined(joined(runs, 0), MAX_BASELINE_OFFSET)) {
            line.letters().sort(Comparator.comparingDouble(Letter::start));
            lines.add(new TextLine(line.baseline(), line.size(), Overstrike.collapse(line.letters())));
        }
        return lines;
    }

    /** Joins runs whose baselines are within some ems of that of the longest among them. */
    private static List<TextLine> joined(List<TextLine> runs, double ems) {
        List<TextLine> lines = new ArrayList<>();
        for (int next = 0; next < runs.size(); ) {
            TextLine longest = runs.get(next);
            List<Letter> letters = new ArrayList<>();
            do {
                TextLine run = runs.get(next++);
                letters.addAll(run.letters());
                longest = run.letters().size() > longest.letters().size() ? run : longest;
            } while (next < runs.size() && isWithin(longest, runs.get(next), ems));
            lines.add(new TextLine(longest.baseline(), longest.size(), letters));
        }
        return lines;
    }

    private static boolean isWithin(TextLine upper, TextLine lower, double ems) {
        double smaller = Math.min(upper.size(), lower.size());
        double size = Math.min(Math.max(upper.size(), lower.size()), 1.5 * smaller);
        return lower.baseline() - upper.baseline() <= 1 + ems * size;
    }
}
