package dev.platen.cli.internal.shell;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads the values of options and profile keys. A bad one is an {@link IllegalArgumentException} that says why. */
public final class Values {
    private Values() {}

    /** A whole number of at least 1. */
    public static int count(String text) {
        return (int) number(text, 1, Integer.MAX_VALUE);
    }

    /** A whole number, also as programs write one: {@code 2.0} or {@code 2e3}. */
    public static long number(String text, long least, long most) {
        long value;
        try {
            BigDecimal number = new BigDecimal(text.strip());
            if (number.scale() == 3 && number.signum() != 0) {
                throw new IllegalArgumentException("'" + text + "' may have a decimal point or a thousands separator");
            }
            value = number.longValueExact();
        } catch (NumberFormatException | ArithmeticException e) {
            throw new IllegalArgumentException("'" + text + "' is not a whole number", e);
        }
        if (value < least || value > most) {
            throw new IllegalArgumentException(
                    value + (value < least ? " is less than " + least : " is more than " + most));
        }
        return value;
    }

    /** A constant by its name in lower case, with hyphens. */
    public static <E extends Enum<E>> E choice(String text, E[] constants) {
        List<String> names = new ArrayList<>();
        for (E constant : constants) {
            if (name(constant).equalsIgnoreCase(text.strip())) {
                return constant;
            }
            names.add(name(constant));
        }
        throw new IllegalArgumentException(
                "'" + text + "' is not one of " + String.join(", ", names) + Suggestions.hint(text, names));
    }

    /** A constant as it is written in options and in JSON. */
    public static String name(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The two sides of {@code NAME=VALUE}. */
    public static Map.Entry<String, String> pair(String text) {
        int equals = text.indexOf('=');
        if (equals < 1 || equals == text.length() - 1) {
            throw new IllegalArgumentException("'" + text + "' needs a name, an equals sign and a value");
        }
        return Map.entry(text.substring(0, equals).strip(), text.substring(equals + 1));
    }

    public static Charset charset(String name) {
        try {
            return Charset.forName(name.equalsIgnoreCase("ebcdic") ? "IBM037" : name.replace("latin-", "latin"));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "there is no encoding '" + name
                            + "'; give one such as utf-8, utf-16, windows-1252, cp437 or ibm037",
                    e);
        }
    }

    /** A count with its noun, such as {@code 1 page} or {@code 2 pages}. */
    public static String plural(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
