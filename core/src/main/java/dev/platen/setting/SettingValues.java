package dev.platen.setting;

import dev.platen.page.Units;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** Reads values as people type them. Each method throws an {@link IllegalArgumentException} that explains a bad one. */
public final class SettingValues {
    private static final Map<String, Double> UNITS =
            Map.of("in", Units.INCH, "mm", Units.MILLIMETRE, "cm", 10 * Units.MILLIMETRE, "pt", Units.POINT);

    private SettingValues() {}

    /** A whole number of at least 1. */
    public static int count(String text) {
        return (int) number(text, 1, Integer.MAX_VALUE);
    }

    /** A whole number, also as programs write one: {@code 2.0} or {@code 2e3}. */
    public static long number(String text, long min, long max) {
        long value;
        try {
            BigDecimal number = new BigDecimal(text.strip());
            // 1.000 is one to some users and a thousand to others.
            if (number.scale() == 3 && number.signum() != 0) {
                throw new IllegalArgumentException("'" + text + "' may have a decimal point or a thousands separator");
            }
            value = number.longValueExact();
        } catch (NumberFormatException | ArithmeticException e) {
            throw new IllegalArgumentException("'" + text + "' is not a whole number", e);
        }
        if (value < min || value > max) {
            throw new IllegalArgumentException(value + (value < min ? " is less than " + min : " is more than " + max));
        }
        return value;
    }

    /** A constant by its name in lower case, with hyphens. */
    public static <E extends Enum<E>> E choice(String text, E[] constants) {
        Map<String, E> choices = new LinkedHashMap<>();
        for (E constant : constants) {
            choices.put(name(constant), constant);
        }
        return choice(text, choices);
    }

    /** The choice that the text names, in any case. The complaint about another name suggests the nearest one. */
    public static <T> T choice(String text, Map<String, T> choices) {
        for (Map.Entry<String, T> choice : choices.entrySet()) {
            if (choice.getKey().equalsIgnoreCase(text.strip())) {
                return choice.getValue();
            }
        }
        throw new IllegalArgumentException("'" + text + "' is not one of " + String.join(", ", choices.keySet())
                + Suggestions.hint(text, choices.keySet()));
    }

    /** A constant as it is written in options and in JSON. */
    public static String name(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The word {@code true} or {@code false}, in any case. */
    public static boolean flag(String text) {
        if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
            throw new IllegalArgumentException("'" + text + "' is neither true nor false");
        }
        return Boolean.parseBoolean(text);
    }

    /** A length such as {@code -2mm}, {@code 0.1in}, {@code 1,5 cm} or {@code 6pt}, in page units. Only 0 needs no unit. */
    public static double length(String text) {
        String compact = text.toLowerCase(Locale.ROOT).replace(" ", "");
        int split = Math.max(0, compact.length() - 2);
        Double unit = UNITS.get(compact.substring(split));
        String number = compact.substring(0, split).replace(',', '.');
        if (unit != null && number.matches("[-+]?(\\d{1,6}(\\.\\d*)?|\\.\\d+)")) {
            return Double.parseDouble(number) * unit;
        } else if (compact.equals("0")) {
            return 0;
        }
        throw new IllegalArgumentException("'" + text + "' is not a length with its unit, such as -2mm, 0.1in or 6pt");
    }
}
