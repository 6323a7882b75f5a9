package dev.platen;

import dev.platen.page.Units;
import dev.platen.setting.SettingValues;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A size of paper or label as it is fed, in page units. */
public record Paper(double width, double height) {
    /** US Letter, 8.5 by 11 inches. */
    public static final Paper LETTER = inches(8.5, 11);
    /** ISO A4, 210 by 297 millimetres. */
    public static final Paper A4 = millimetres(210, 297);

    /** Refuses a width or height that is not a finite number above zero. */
    public Paper {
        if (!(width > 0 && height > 0) || Double.isInfinite(width * height)) {
            throw new IllegalArgumentException("a paper's width and height must be above zero");
        }
    }

    /** A size given in inches. */
    public static Paper inches(double width, double height) {
        return new Paper(width * Units.INCH, height * Units.INCH);
    }

    /** A size given in millimetres. */
    public static Paper millimetres(double width, double height) {
        return new Paper(width * Units.MILLIMETRE, height * Units.MILLIMETRE);
    }

    /**
     * Reads a name such as {@code a4}, or a size such as {@code 4x6in} or {@code 100x150mm}.
     *
     * @throws IllegalArgumentException saying what is accepted
     */
    public static Paper parse(String text) {
        String compact = text.toLowerCase(Locale.ROOT).replace(" ", "");
        Paper named = named(compact);
        if (named != null) {
            return named;
        }
        String number = "(\\d+(?:[.,]\\d*)?|[.,]\\d+)";
        Matcher size = Pattern.compile(
                        number + "(?:in|mm|cm|pt|\")?[x\u00d7*]" + number + "(?:(mm|cm|pt)|in|inch|inches|\")")
                .matcher(compact);
        if (!size.matches()) {
            throw new IllegalArgumentException("'" + text + "' is not a paper size; give letter, legal, executive,"
                    + " ledger, a0 to a6, b4, b5, or a size with its unit, such as 4x6in or 100x150mm");
        }
        String unit = Objects.requireNonNullElse(size.group(3), "in");
        return new Paper(SettingValues.length(size.group(1) + unit), SettingValues.length(size.group(2) + unit));
    }

    private static @Nullable Paper named(String name) {
        return switch (name) {
            case "letter" -> LETTER;
            case "legal" -> inches(8.5, 14);
            case "executive" -> inches(7.25, 10.5);
            case "statement" -> inches(5.5, 8.5);
            case "ledger", "tabloid", "11x17" -> inches(11, 17);
            case "a0" -> millimetres(841, 1189);
            case "a1" -> millimetres(594, 841);
            case "a2" -> millimetres(420, 594);
            case "a3" -> millimetres(297, 420);
            case "a4" -> A4;
            case "a5" -> millimetres(148, 210);
            case "a6" -> millimetres(105, 148);
            case "b4" -> millimetres(250, 353);
            case "b5" -> millimetres(176, 250);
            case "jisb4" -> millimetres(257, 364);
            case "jisb5" -> millimetres(182, 257);
            case "com10" -> inches(4.125, 9.5);
            case "monarch" -> inches(3.875, 7.5);
            case "dl" -> millimetres(110, 220);
            case "c5" -> millimetres(162, 229);
            default -> null;
        };
    }
}
