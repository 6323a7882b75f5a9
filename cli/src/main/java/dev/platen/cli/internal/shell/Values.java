package dev.platen.cli.internal.shell;

import java.nio.charset.Charset;
import java.util.Map;

/** Values that only the command line reads and writes. A bad one is an {@link IllegalArgumentException}. */
public final class Values {
    private Values() {}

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
