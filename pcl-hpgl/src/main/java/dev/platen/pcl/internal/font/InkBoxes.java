package dev.platen.pcl.internal.font;

import dev.platen.page.Box;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where the ink of a resident font's ASCII characters lies, from {@code ink-boxes.txt}. */
final class InkBoxes {
    private static final double UNITS_PER_EM = 200;
    private static final Map<String, String> BY_FONT = new HashMap<>();

    static {
        for (String[] row : Table.rows("ink-boxes.txt")) {
            BY_FONT.put(row[0], row[1]);
        }
    }

    private InkBoxes() {}

    /** In ems, or null if it is not known. An accented letter has its plain letter's box, but for the narrow i and l. */
    static @Nullable Box of(String font, int codePoint) {
        if (codePoint >= 'À' && codePoint <= 'ž') {
            char plain = Normalizer.normalize(Character.toString(codePoint), Normalizer.Form.NFD)
                    .charAt(0);
            return plain > '~' || "iIl".indexOf(plain) >= 0 ? null : of(font, plain);
        }
        String boxes = BY_FONT.get(font);
        if (boxes == null || codePoint < '!' || codePoint > '~') {
            return null;
        }
        int start = 0;
        for (int before = '!'; before < codePoint; before++) {
            start = boxes.indexOf(' ', start) + 1;
        }
        int end = boxes.indexOf(' ', start);
        String[] sides = boxes.substring(start, end < 0 ? boxes.length() : end).split(",", -1);
        return new Box(ems(sides[0]), ems(sides[1]), ems(sides[2]), ems(sides[3]));
    }

    private static double ems(String figure) {
        return Integer.parseInt(figure) / UNITS_PER_EM;
    }
}
