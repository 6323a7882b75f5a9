package dev.platen.hp.internal.font;

import dev.platen.page.Box;
import java.text.Normalizer;
import org.jspecify.annotations.Nullable;

/**
 * The advances and ink boxes of one resident font.
 *
 * <p>Each typeface has a table of its own under {@code metrics/}, so that a job reads only what it prints. The row
 * {@code characters} gives the order of the figures in each row {@code widths NAME}, which are in 1/2048 em, or 0 where
 * they are not known. A row {@code ink NAME} has the left, top, right and bottom of each character of the row {@code
 * inked}, or else from ! to ~, in 1/200 em from the origin, with y growing downward.
 */
final class ResidentMetrics {
    private static final double WIDTH_UNITS = 2048;
    private static final double INK_UNITS = 200;

    private String characters = "";
    private String inked = "";
    private String[] widths = {};
    private String[] boxes = {};

    /** The mathematical and line-drawing characters that the printer's Intellifont faces share. */
    private static final class Shared {
        static final ResidentMetrics METRICS = new ResidentMetrics("shared", "Shared");
    }

    ResidentMetrics(String table, String font) {
        for (String[] row : ResourceTable.rows("metrics/".concat(table).concat(".txt"))) {
            if (row[0].equals("characters")) {
                characters = row[1];
            } else if (row[0].equals("inked")) {
                inked = row[1];
            } else if (row[0].equals("widths ".concat(font))) {
                widths = row[1].split(" ", -1);
            } else if (row[0].equals("ink ".concat(font))) {
                boxes = row[1].split(" ", -1);
            }
        }
    }

    static ResidentMetrics shared() {
        return Shared.METRICS;
    }

    /** A character's advance in ems, or NaN if it is not known. */
    double advance(int codePoint) {
        int at = characters.indexOf(listedAs(codePoint));
        int units = at < 0 ? 0 : Integer.parseInt(widths[characters.codePointCount(0, at)]);
        return units == 0 ? Double.NaN : units / WIDTH_UNITS;
    }

    /** In ems, or null if it is not known. An accented letter has its plain letter's box, but for the narrow i and l. */
    @Nullable
    Box ink(int codePoint) {
        if (codePoint >= 'À' && codePoint <= 'ž' && Character.isLetter(codePoint)) {
            char plain = Normalizer.normalize(Character.toString(codePoint), Normalizer.Form.NFD)
                    .charAt(0);
            return plain > '~' || "iIl".indexOf(plain) >= 0 ? null : ink(plain);
        }
        int at = inked.isEmpty() ? codePoint - '!' : inked.indexOf(codePoint);
        if (at < 0 || at >= boxes.length) {
            return null;
        }
        String[] sides = boxes[at].split(",", -1);
        return new Box(ems(sides[0]), ems(sides[1]), ems(sides[2]), ems(sides[3]));
    }

    private static double ems(String inkFigure) {
        return Integer.parseInt(inkFigure) / INK_UNITS;
    }

    /** The tables have one column for the characters that share a glyph or a width. */
    private static int listedAs(int codePoint) {
        if (codePoint >= '─' && codePoint <= '▟') {
            return '─';
        }
        return switch (codePoint) {
            case 0xA0 -> ' ';
            case 0xAD -> '-';
            case '₤' -> '£';
            case 'ˋ' -> '`';
            default -> codePoint;
        };
    }
}
