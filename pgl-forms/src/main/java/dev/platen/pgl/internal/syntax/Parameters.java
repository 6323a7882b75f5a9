package dev.platen.pgl.internal.syntax;

import java.util.Locale;

/**
 * Reads the parameters of a line from left to right. A line cannot be split in advance, because semicolons and slashes
 * between delimiters are data.
 */
public final class Parameters {
    /** The largest count, form length or coordinate. */
    public static final int MAX_NUMBER = 65_535;

    /** Any number of this many digits fits an int. */
    private static final int MAX_DIGITS = 9;

    private final String text;
    private final int printerError;
    private int position;
    private String delimiter = "";

    /** Starts at the first parameter of a command whose faults have no known number. */
    public Parameters(String text) {
        this(text, PglException.UNNUMBERED);
    }

    /** Starts at the first parameter, with the printer's error number for a malformed one. */
    public Parameters(String text, int printerError) {
        this.text = text;
        this.printerError = printerError;
    }

    /** The value of a string of digits, or -1 if it is anything else or absurdly long. */
    public static int digits(String text) {
        int value = text.isEmpty() || text.length() > MAX_DIGITS ? -1 : 0;
        for (int i = 0; i < text.length() && value >= 0; i++) {
            char c = text.charAt(i);
            value = c >= '0' && c <= '9' ? 10 * value + c - '0' : -1;
        }
        return value;
    }

    /** The n of a word such as {@code RPTn}, or -1 if the word is not the prefix and a number. */
    public static int suffix(String word, String prefix) {
        return word.startsWith(prefix) ? digits(word.substring(prefix.length()).trim()) : -1;
    }

    /** The letters at the start of an item such as {@code FACE 92250}. */
    public static String leadingWord(String item) {
        int end = 0;
        while (end < item.length() && Character.isLetter(item.charAt(end))) {
            end++;
        }
        return item.substring(0, end);
    }

    /** The value in such an item. */
    public static String afterLeadingWord(String item) {
        return item.substring(leadingWord(item).length()).trim();
    }

    /** Whether a byte starts a character of several bytes in UTF-8. */
    public static boolean startsCharacter(int b) {
        return b >= 0xC2;
    }

    /** Whether a byte can follow another in one character of UTF-8. */
    public static boolean continuesCharacter(int b) {
        return (b & 0xC0) == 0x80;
    }

    /** A line up to its comment, for one that holds no delimited data. */
    public static String withoutComment(String text) {
        Parameters line = new Parameters(text);
        int end = 0;
        while (end < text.length() && !line.startsComment(end)) {
            end++;
        }
        return text.substring(0, end).trim();
    }

    /** Whether a parameter is left. Padding and a comment are none. */
    public boolean hasNext() {
        while (position < text.length() && text.charAt(position) <= ' ') {
            position++;
        }
        return position < text.length() && text.charAt(position) != '/';
    }

    /** Consumes a character if it is next. */
    public boolean skip(char c) {
        hasNext();
        boolean next = position < text.length() && text.charAt(position) == c;
        position += next ? 1 : 0;
        return next;
    }

    /** The next parameter as written; empty past the last. */
    public String next() {
        int start = position;
        while (position < text.length() && text.charAt(position) != ';' && !startsComment(position)) {
            position++;
        }
        String parameter = text.substring(start, position).trim();
        position = position < text.length() && text.charAt(position) == ';' ? position + 1 : text.length();
        return parameter;
    }

    /** The next parameter in upper case. */
    public String keyword() {
        return next().toUpperCase(Locale.ROOT);
    }

    /** What {@link #keyword()} would give. */
    public String peekKeyword() {
        int start = position;
        String keyword = keyword();
        position = start;
        return keyword;
    }

    /** Whether the next parameter starts with a letter, as options do and coordinates do not. */
    public boolean atOption() {
        return hasNext() && Character.isLetter(text.charAt(position));
    }

    /** The next parameter as a whole number in a range, with its name in the manual. */
    public int integer(String name, int min, int max) {
        return integer(name, next(), min, max);
    }

    /** A part of a parameter as a whole number in a range. */
    public int integer(String name, String written, int min, int max) {
        int value = digits(written.trim());
        if (value < min || value > max) {
            throw malformed(
                    written.isEmpty()
                            ? name + " is missing"
                            : name + " must be from " + min + " to " + max + ", not " + Quote.of(written));
        }
        return value;
    }

    /** A part of a parameter as two hexadecimal digits, for a byte from some code up. */
    public int hexByte(String name, String written, int min) {
        int high = written.length() == 2 ? Character.digit(written.charAt(0), 16) : -1;
        int value = high < 0 ? -1 : high << 4 | Character.digit(written.charAt(1), 16);
        if (value < min) {
            throw malformed(name + " must be a hexadecimal code from " + Integer.toHexString(min) + " to ff, not "
                    + Quote.of(written));
        }
        return value;
    }

    /** The next parameter as a switch. */
    public boolean isOn(String name) {
        String written = keyword();
        if (!written.equals("ON") && !written.equals("OFF") && digits(written) < 0) {
            throw malformed(name + " must be ON, OFF or a number, not " + Quote.of(written));
        }
        return written.equals("ON") || digits(written) > 0;
    }

    /**
     * The bytes between a pair of delimiters.
     *
     * @param unclosedError the printer's number for a missing closing delimiter
     */
    public String delimited(int unclosedError) {
        if (!hasNext()) {
            throw malformed("the text between delimiters is missing");
        }
        // A delimiter outside ASCII takes several bytes in a job that was saved as UTF-8.
        int start = position + 1;
        while (startsCharacter(text.charAt(position))
                && start < text.length()
                && continuesCharacter(text.charAt(start))) {
            start++;
        }
        delimiter = text.substring(position, start);
        int end = text.indexOf(delimiter, start);
        if (end < 0) {
            throw new PglException(
                    PglCode.DELIMITER, unclosedError, Quote.of(text.substring(position)) + " has no closing delimiter");
        }
        position = end + start - position;
        return text.substring(start, end);
    }

    /** What has not been read, apart from a last semicolon and a comment. */
    public String rest() {
        skip(';');
        return hasNext() && !startsComment(position) ? text.substring(position) : "";
    }

    /** Reports what follows delimited data. If the delimiter comes again, it was part of the data and not a remark. */
    public void ignoreRest(Reporter reporter, Location location) {
        String rest = rest();
        if (!rest.isEmpty()) {
            reporter.report(
                    rest.contains(delimiter) ? PglCode.DELIMITER : PglCode.PARAMETER_IGNORED,
                    location,
                    Quote.of(rest) + " follows the closing delimiter, which data cannot hold; it is left out");
        }
    }

    /** Demands that every parameter has been read. */
    public void end() {
        String rest = rest();
        if (!rest.isEmpty()) {
            throw malformed(Quote.of(rest) + " follows the last parameter");
        }
    }

    public PglException malformed(String fault) {
        return new PglException(PglCode.SYNTAX, printerError, fault);
    }

    /** A slash starts a comment. So does the bracket after a blank with which the manuals annotate their samples. */
    private boolean startsComment(int at) {
        char c = text.charAt(at);
        return c == '/' || (c == '(' && at > 0 && text.charAt(at - 1) <= ' ');
    }
}
