package dev.platen.zpl.internal.font;

import dev.platen.font.Face;
import dev.platen.font.FittedFace;
import dev.platen.font.Glyph;
import dev.platen.page.Box;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The printer's scalable font, a bold condensed sans serif. Liberation Sans Bold is fitted to its advances and to the
 * box of each character's ink. The em is the height and width that a job asks for.
 */
final class FontZero implements FittedFace.Metrics {
    /** The share of a field's height that lies above the baseline. */
    static final double ASCENT = 0.75;

    /** Every advance is a whole number of these parts of the width. */
    private static final double ADVANCE_UNIT = 0.997 / 54;

    private static final int SPACE_UNITS = 16;

    /** The size at which the table gives the ink, and where the baseline then lies. */
    private static final double INK_EM = 50;

    private static final double INK_BASELINE = 37;

    /** An accent on a letter narrower than this is wider than the letter, so the letter's box does not hold it. */
    private static final double MIN_ACCENTED_ADVANCE = 0.3;

    private static final Face SUBSTITUTE = new GrotesqueFace();

    static final Face FACE = new FittedFace("ZPL-0", SUBSTITUTE, new FontZero());

    private record Entry(double advance, Box ink) {}

    private final Map<Integer, Entry> entries = new HashMap<>();

    private FontZero() {
        try (InputStream table = Objects.requireNonNull(FontZero.class.getResourceAsStream("font-0.txt"))) {
            for (String line : new String(table.readAllBytes(), StandardCharsets.UTF_8).split("\n", -1)) {
                if (!line.isBlank() && !line.startsWith("//")) {
                    entries.put(line.codePointAt(0), entry(line.strip().split(" ", -1)));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Entry entry(String[] words) {
        Box ink = new Box(
                Double.parseDouble(words[2]) / INK_EM,
                (Double.parseDouble(words[4]) - INK_BASELINE) / INK_EM,
                Double.parseDouble(words[3]) / INK_EM,
                (Double.parseDouble(words[5]) - INK_BASELINE) / INK_EM);
        return new Entry(Integer.parseInt(words[1]) * ADVANCE_UNIT, ink);
    }

    @Override
    public double capHeight() {
        return 0.745;
    }

    @Override
    public double xHeight() {
        return 0.56;
    }

    @Override
    public double descender() {
        return 0.185;
    }

    @Override
    public double extraWeight() {
        return 0.028;
    }

    @Override
    public double extraBarWeight() {
        return 0.003;
    }

    @Override
    public double advance(int codePoint) {
        if (codePoint == ' ' || codePoint == '\u00a0') {
            return SPACE_UNITS * ADVANCE_UNIT;
        }
        Entry entry = entries.get(baseLetter(codePoint));
        Glyph own = SUBSTITUTE.glyph(codePoint);
        return entry != null ? entry.advance() : own != null ? own.advance() : Double.NaN;
    }

    @Override
    public @Nullable Box ink(int codePoint) {
        Entry entry = entries.get(baseLetter(codePoint));
        boolean fits = entry != null && (entries.containsKey(codePoint) || entry.advance() > MIN_ACCENTED_ADVANCE);
        return entry != null && fits ? entry.ink() : null;
    }

    private int baseLetter(int codePoint) {
        int curly = GrotesqueFace.shapeOf(codePoint);
        return entries.containsKey(curly) || !Character.isLetter(curly)
                ? curly
                : Normalizer.normalize(Character.toString(curly), Normalizer.Form.NFD)
                        .codePointAt(0);
    }
}
