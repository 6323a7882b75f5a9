package dev.platen.hpgl.internal.syntax;

import dev.platen.spi.JobInput;

/** The escapes, such as {@code ESC.I81;;17:}, that set up a pen plotter's serial line. They draw nothing. */
public final class DeviceControl {
    private static final String WITH_PARAMETERS = "@HIMNPQST";
    private static final int PREFIX = 3;

    /** Real escapes have a dozen short numbers at most, so the search for the colon stops here. */
    private static final int MAX_LENGTH = 128;

    private DeviceControl() {}

    /** The length of the escape that starts this far ahead, or 0 if none does. */
    public static int length(JobInput input, int ahead) {
        if (!input.matches(ahead, "\u001b.") || input.peek(ahead + 2) <= ' ') {
            return 0;
        }
        int length = PREFIX;
        if (WITH_PARAMETERS.indexOf(input.peek(ahead + 2)) >= 0) {
            while (length < MAX_LENGTH && "0123456789; ".indexOf(input.peek(ahead + length)) >= 0) {
                length++;
            }
        }
        return input.peek(ahead + length) == ':' ? length + 1 : length;
    }
}
