package dev.platen.internal.job;

import dev.platen.Paper;
import dev.platen.page.Units;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Paper sizes as people and PJL write them. */
public final class PaperNames {
    private static final class Sizes {
        static final String NUMBER = "(\\d+(?:[.,]\\d*)?|[.,]\\d+)";
        static final Pattern PATTERN =
                Pattern.compile(NUMBER + "(?:in|mm|cm|pt|\")?[x\u00d7*]" + NUMBER + "(in|inch|inches|\"|mm|cm|pt)");
    }

    private PaperNames() {}

    public static Paper parse(String text) {
        String compact = text.toLowerCase(Locale.ROOT).replace(" ", "");
        Paper named = named(compact);
        if (named != null) {
            return named;
        }
        Matcher size = Sizes.PATTERN.matcher(compact);
        if (!size.matches()) {
            throw new IllegalArgumentException(
                    "'" + text
                            + "' is not a paper size; give letter, legal, executive, ledger, a0 to a6, b4, b5, or a size with its unit, such as 4x6in or 100x150mm");
        }
        double unit = switch (size.group(3)) {
            case "mm" -> Units.MILLIMETRE;
            case "cm" -> 10 * Units.MILLIMETRE;
            case "pt" -> Units.POINT;
            default -> Units.INCH;
        };
        return new Paper(number(size.group(1)) * unit, number(size.group(2)) * unit);
    }

    private static double number(String text) {
        return Double.parseDouble(text.replace(',', '.'));
    }

    private static @Nullable Paper named(String name) {
        return switch (name) {
            case "letter" -> Paper.LETTER;
            case "legal" -> Paper.inches(8.5, 14);
            case "executive" -> Paper.inches(7.25, 10.5);
            case "statement" -> Paper.inches(5.5, 8.5);
            case "ledger", "tabloid", "11x17" -> Paper.inches(11, 17);
            case "a0" -> Paper.millimetres(841, 1189);
            case "a1" -> Paper.millimetres(594, 841);
            case "a2" -> Paper.millimetres(420, 594);
            case "a3" -> Paper.millimetres(297, 420);
            case "a4" -> Paper.A4;
            case "a5" -> Paper.millimetres(148, 210);
            case "a6" -> Paper.millimetres(105, 148);
            case "b4" -> Paper.millimetres(250, 353);
            case "b5" -> Paper.millimetres(176, 250);
            case "jisb4" -> Paper.millimetres(257, 364);
            case "jisb5" -> Paper.millimetres(182, 257);
            case "com10" -> Paper.inches(4.125, 9.5);
            case "monarch" -> Paper.inches(3.875, 7.5);
            case "dl" -> Paper.millimetres(110, 220);
            case "c5" -> Paper.millimetres(162, 229);
            default -> null;
        };
    }
}
