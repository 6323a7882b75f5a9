package dev.platen.arrange;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Makes file names from text that comes from outside, such as a job's name or the words on a page. */
public final class FileNames {
    /** Two values of this length leave room for the rest of a name. */
    private static final int MAX_VALUE_BYTES = 80;

    /** This leaves room for a number and an extension in the 255 bytes that file systems allow a name. */
    private static final int MAX_STEM_BYTES = 220;

    private static final Pattern UNSAFE = Pattern.compile("[^\\p{L}\\p{M}\\p{N}._-]+");
    private static final Pattern LEADING_PUNCTUATION = Pattern.compile("^[._-]+");

    // Windows drops a dot at the end, and takes a few names for devices.
    private static final Pattern TRAILING_PUNCTUATION = Pattern.compile("[._]+$");
    private static final Pattern DEVICE = Pattern.compile("(?i)^(con|prn|aux|nul|com\\d|lpt\\d)(?=\\.|$)");

    private FileNames() {}

    /** The text as part of a file name that is harmless on any system: it has no slash, and starts with no dot. */
    public static String safe(String text) {
        String name = LEADING_PUNCTUATION
                .matcher(UNSAFE.matcher(text).replaceAll("_"))
                .replaceFirst("");
        name = TRAILING_PUNCTUATION.matcher(cut(name, MAX_VALUE_BYTES)).replaceFirst("");
        return name.isEmpty() ? "unnamed" : DEVICE.matcher(name).replaceFirst("$1_");
    }

    /**
     * Makes sure that a pattern of names stays inside the folder that it is resolved against, and hides no file.
     *
     * @throws IllegalArgumentException saying what is not allowed
     */
    public static void checkInsideFolder(String pattern) {
        for (String part : pattern.split("/", -1)) {
            if (part.isEmpty() || part.startsWith(".") || part.matches("(?s).*[\\\\:\\p{Cntrl}].*")) {
                throw new IllegalArgumentException("'" + pattern + "' must name a file inside the folder:"
                        + " no part may be empty, start with a dot, or hold a colon or a backslash");
            }
        }
    }

    /**
     * A file in a folder, under a name that the system can hold.
     *
     * @param stem may have slashes; a part that is too long is cut
     * @param ending what follows the stem and is never cut, such as a number and an extension
     */
    public static Path resolve(Path folder, String stem, String ending) {
        StringJoiner name = new StringJoiner("/", "", ending);
        for (String part : stem.split("/", -1)) {
            name.add(cut(part, MAX_STEM_BYTES));
        }
        try {
            return folder.resolve(name.toString());
        } catch (InvalidPathException localeIsNotUnicode) {
            return folder.resolve(name.toString().replaceAll("[^ -~]", "_"));
        }
    }

    private static String cut(String text, int bytes) {
        CharBuffer fitting = CharBuffer.wrap(text);
        StandardCharsets.UTF_8.newEncoder().encode(fitting, ByteBuffer.allocate(bytes), true);
        return fitting.flip().toString();
    }
}
