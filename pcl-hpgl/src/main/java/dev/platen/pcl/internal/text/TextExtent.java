package dev.platen.pcl.internal.text;

import static dev.platen.spi.JobInput.ESC;

import dev.platen.spi.JobInput;
import dev.platen.spi.text.Utf8;

/** Measures plain text ahead of the reader, as far as the input can see and each byte once, up to the first escape. */
final class TextExtent {
    private static final int COLUMNS_PER_TAB = 8;

    private long measuredTo;
    private long lineStart;
    private int column;
    private int columns;
    private int lineFeeds;
    private int lines;
    private long firstWiderLine = Long.MAX_VALUE;

    TextExtent(long start) {
        measuredTo = start;
        lineStart = start;
    }

    /** The columns of the longest line so far, without its trailing blanks. */
    int columns() {
        return columns;
    }

    /** The lines of the longest page so far that ended with a form feed, counting the line that the form feed is on. */
    int lines() {
        return lines;
    }

    /** Whether the line at an offset is wider than any that had been measured at the last {@link #accept()}. */
    boolean isOutgrownAt(long offset) {
        return offset >= firstWiderLine;
    }

    void accept() {
        firstWiderLine = Long.MAX_VALUE;
    }

    void measure(JobInput input) {
        int at = (int) Math.max(0, measuredTo - input.offset());
        // The rest of a character, or of a block that is skipped, must be in sight as well.
        for (int b; at < JobInput.LOOKAHEAD / 2 && (b = input.peek(at)) != JobInput.END && b != ESC; ) {
            int skipped = b == '!' ? Prescribe.length(input, at) : 0;
            int character = b < 0x80 ? b : Utf8.peek(b, input, at + 1);
            if (skipped > 0) {
                at += skipped;
            } else if (b < ' ') {
                control(b, input.offset() + ++at);
            } else {
                // Two line-drawing characters of a code page can spell UTF-8 by chance. They count as two columns,
                // since a column too many is safer than one too few.
                boolean oneByte = character == Utf8.MALFORMED || (character > 0xFF && mayDrawLine(input, at - 1));
                at += oneByte ? 1 : Utf8.length(character);
                print(oneByte ? b : character);
            }
        }
        measuredTo = input.offset() + at;
    }

    /** The PC code pages have most of their line-drawing characters from 0xC0 on. */
    private static boolean mayDrawLine(JobInput input, int at) {
        return at >= 0 && input.peek(at) >= 0xC0;
    }

    private void print(int character) {
        column += Character.getType(character) == Character.NON_SPACING_MARK ? 0 : 1;
        if (character != ' ' && column > columns) {
            columns = column;
            firstWiderLine = Math.min(firstWiderLine, lineStart);
        }
    }

    private void control(int code, long next) {
        switch (code) {
            case '\t' -> column += COLUMNS_PER_TAB - column % COLUMNS_PER_TAB;
            case '\b' -> column = Math.max(0, column - 1);
            case '\r', '\n', '\f' -> {
                column = 0;
                lineStart = next;
                lines = code == '\f' ? Math.max(lines, lineFeeds + 1) : lines;
                lineFeeds = code == '\f' ? 0 : lineFeeds + (code == '\n' ? 1 : 0);
            }
            default -> {}
        }
    }
}
