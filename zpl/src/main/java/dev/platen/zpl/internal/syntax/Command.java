package dev.platen.zpl.internal.syntax;

import dev.platen.spi.JobCommand;

/**
 * One command of a job.
 *
 * @param key the name in capitals after the default prefix, such as {@code ^FO} or {@code ~DG}
 * @param parameters all that follows the name, one byte to a character. Line ends are left out, except in binary data
 * @param syntax the prefixes and delimiter that it was written with
 */
public record Command(String key, String parameters, Syntax syntax, long offset, long line) implements JobCommand {
    private static final int MAX_SHOWN_CHARACTERS = 60;

    /** Roughly what a command takes on the heap beside its parameters, together with its share of a field. */
    private static final int OVERHEAD_BYTES = 160;

    /** Whether it has the control prefix, so that a printer obeys it at once, inside a format or outside. */
    public boolean isControl() {
        return key.charAt(0) == '~';
    }

    /** Whether it changes a prefix or the delimiter, which the reader has already done. */
    public boolean changesSyntax() {
        return key.charAt(1) == 'C' && Syntax.isChangedBy(key.substring(1));
    }

    /** The whole command as ZPL. */
    public String source() {
        return name() + parameters;
    }

    /** Roughly the memory that keeping the command takes. */
    public long heapBytes() {
        return OVERHEAD_BYTES + (long) parameters.length();
    }

    @Override
    public String text() {
        int end = 0;
        while (end < Math.min(parameters.length(), MAX_SHOWN_CHARACTERS) && parameters.charAt(end) >= ' ') {
            end++;
        }
        return name() + parameters.substring(0, end).stripTrailing() + (end < parameters.length() ? "..." : "");
    }

    private String name() {
        return (isControl() ? syntax.controlPrefix() : syntax.formatPrefix()) + key.substring(1);
    }
}
