package dev.platen.pcl.internal.font;

import java.util.HashMap;
import java.util.Map;

/** The advances of one proportional resident font, from {@code widths.txt}. */
final class Widths {
    private static final double UNITS_PER_EM = 2048;

    private static final Map<String, Widths> BY_FONT = read();

    private final String characters;
    private final String figures;
    private final Map<Integer, Integer> advances = new HashMap<>();

    private Widths(String characters, String figures) {
        this.characters = characters;
        this.figures = figures;
    }

    private static Map<String, Widths> read() {
        Map<String, Widths> byFont = new HashMap<>();
        String characters = "";
        for (String[] row : Table.rows("widths.txt")) {
            if (row[0].equals("characters")) {
                characters = row[1];
            } else {
                byFont.put(row[0], new Widths(characters, row[1]));
            }
        }
        return byFont;
    }

    /** A character's advance in ems, or NaN if it is not known. */
    static double advance(String font, int codePoint) {
        Widths widths = BY_FONT.get(font);
        return widths == null ? Double.NaN : widths.advance(codePoint);
    }

    private synchronized double advance(int codePoint) {
        if (advances.isEmpty()) {
            int at = 0;
            for (String figure : figures.split(" ", -1)) {
                int character = characters.codePointAt(at);
                at += Character.charCount(character);
                advances.put(character, Integer.parseInt(figure));
            }
        }
        int units = advances.getOrDefault(listedAs(codePoint), 0);
        return units == 0 ? Double.NaN : units / UNITS_PER_EM;
    }

    /** The table has one column for the characters that share a glyph or a width. */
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
