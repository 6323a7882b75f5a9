package dev.platen.internal.file;

import java.nio.file.Path;

/**
 * The names of files that hold a page each. In a file name, {@code %d} or {@code %04d} is the page's number, and beside
 * one of those {@code %%} is a percent sign. Otherwise {@code -0001} and so on go before the extension.
 *
 * @param explicit whether the name says where the number goes
 */
public record PageNames(Path target, String before, int digits, String after, boolean explicit) {
    private static final int DEFAULT_DIGITS = 4;
    private static final int MAX_WIDTH_DIGITS = 2;

    public static PageNames of(Path target) {
        String name = String.valueOf(target.getFileName());
        for (int at = name.indexOf('%'); at >= 0; at = name.indexOf('%', at + (name.startsWith("%%", at) ? 2 : 1))) {
            int end = at + 1;
            int digits = 0;
            while (end < name.length() && end <= at + MAX_WIDTH_DIGITS && Character.isDigit(name.charAt(end))) {
                digits = 10 * digits + Character.digit(name.charAt(end++), 10);
            }
            if (name.startsWith("d", end)) {
                return new PageNames(
                        target, literal(name.substring(0, at)), digits, literal(name.substring(end + 1)), true);
            }
        }
        int dot = name.lastIndexOf('.');
        int stem = dot > 0 ? dot : name.length();
        return new PageNames(target, name.substring(0, stem) + "-", DEFAULT_DIGITS, name.substring(stem), false);
    }

    public Path forPage(int number) {
        String text = Integer.toString(number);
        return target.resolveSibling(before + "0".repeat(Math.max(0, digits - text.length())) + text + after);
    }

    private static String literal(String text) {
        return text.replace("%%", "%");
    }
}
