package dev.platen.pgl.internal.stream;

import dev.platen.pgl.internal.syntax.Line;
import dev.platen.pgl.internal.syntax.Location;
import dev.platen.pgl.internal.syntax.Parameters;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.pgl.internal.syntax.PglException;
import dev.platen.pgl.internal.syntax.Reporter;
import org.jspecify.annotations.Nullable;

/**
 * Cuts the source into commands and the lines of blocks. A line ends at LF, CR LF, LF CR or a form feed. The form feed
 * is left to be read, since it still moves the paper.
 */
public final class LineReader {
    /**
     * This is many times the data of the largest barcode, and bounds the memory that a line without an end can take.
     */
    private static final int MAX_LINE_LENGTH = 1 << 16;

    private static final int LINE_TOO_LONG = 79;

    /** A delimiter is looked for again within the length of the longest text field. */
    private static final int MAX_STRAY_TEXT_LENGTH = 512;

    private final Source source;
    private final Reporter reporter;
    private final StringBuilder text = new StringBuilder();
    private boolean overflowed;
    private boolean terminated;

    public LineReader(Source source, Reporter reporter) {
        this.source = source;
        this.reporter = reporter;
    }

    /** Whether the last command ended its line, as an inline command does not. */
    public boolean wasTerminated() {
        return terminated;
    }

    /** Reads the command that starts at the next byte, without its SFCC. */
    public Line command(SfccCommand command) {
        Location location = start();
        String sfcc = Character.toString(source.read());
        if (command.scope() == SfccCommand.Scope.FIELD) {
            appendParameter();
            int delimiter =
                    appendData(command.isIncremental(), command == SfccCommand.BF || command == SfccCommand.IBF);
            skipBlanks();
            if (lineHolds(delimiter)) {
                appendRestOfLine();
            }
        } else {
            while (!atLineEnd() && !closesInline(command)) {
                appendUnlessReturn(source.read());
            }
        }
        endCommand();
        return new Line(sfcc, command.keyword(), finish(location), location);
    }

    /** Reads the rest of the line, whatever it holds. */
    public Line restOfLine() {
        Location location = start();
        appendRestOfLine();
        skipTerminator();
        return Line.of(finish(location), location);
    }

    /** The next line of a block that is neither blank nor a comment, or null at a command or the end of the job. */
    public @Nullable Line blockLine() {
        return toBlockLine() ? restOfLine() : null;
    }

    /** Like {@link #blockLine()}, for a line that ends in delimited data which may hold line ends. */
    public @Nullable Line multiLineData(boolean incremental) {
        if (!toBlockLine()) {
            return null;
        }
        Location location = start();
        if (!atStop()) {
            appendData(incremental, true);
        }
        // Data that lacks its closing delimiter has stopped at the start of a line which is not its own.
        if (text.isEmpty() || text.charAt(text.length() - 1) != '\n') {
            appendRestOfLine();
            skipTerminator();
        }
        return Line.of(finish(location), location);
    }

    /** Passes over padding and comments, and tells whether a line of a block follows. */
    public boolean toBlockLine() {
        for (int b; (b = source.peek()) != Source.END; ) {
            if (source.command() != null || source.atSetup()) {
                return false;
            } else if (b == '/') {
                restOfLine();
            } else if (b > ' ') {
                return true;
            } else {
                source.read();
            }
        }
        return false;
    }

    private Location start() {
        source.peek();
        text.setLength(0);
        overflowed = false;
        return source.location();
    }

    private String finish(Location location) {
        if (overflowed) {
            new PglException(PglCode.SYNTAX, LINE_TOO_LONG, "the line is longer than " + MAX_LINE_LENGTH + " bytes")
                    .reportTo(reporter, location, "the rest of it is left out");
        }
        return text.toString().trim();
    }

    /** Reads any step mask and repeat counts, then delimited data, and returns the delimiter. */
    private int appendData(boolean incremental, boolean lineBreaks) {
        if (incremental) {
            do {
                appendParameter();
            } while (!atLineEnd() && (endsWithDirection() || isNext("RPT") || isNext("RST") || isNext("STEP")));
        }
        skipBlanks();
        if (atLineEnd()) {
            return Source.END;
        }
        int opening = text.length();
        int first = source.read();
        append(first);
        while (Parameters.startsCharacter(first) && !overflowed && Parameters.continuesCharacter(source.peek())) {
            append(source.read());
        }
        String delimiter = text.substring(opening);
        while (!overflowed && (!atLineEnd() || (lineBreaks && continuesOnNextLine()))) {
            append(source.read());
            int closing = text.length() - delimiter.length();
            if (closing >= opening + delimiter.length() && text.indexOf(delimiter, closing) >= 0) {
                break;
            }
        }
        return first;
    }

    /** Whether the parameter just read is a sign alone, so that the step mask is still to come. */
    private boolean endsWithDirection() {
        String read = ";" + text;
        return read.endsWith(";+;") || read.endsWith(";-;");
    }

    /** Data goes on past a line end, unless what follows shows that its closing delimiter is missing. */
    private boolean continuesOnNextLine() {
        while (source.peek() == '\n') {
            append(source.read());
            source.filters.skipStrayReturn();
        }
        return !atLineEnd() && source.command() == null && !atStop();
    }

    private boolean atStop() {
        return source.filters.keywords().isLine(0, "STOP");
    }

    private boolean isNext(String word) {
        skipBlanks();
        return source.filters.keywords().match(0, word) >= 0;
    }

    /** Whether a delimiter recurs on this line before any command, so that the text up to it was meant as data. */
    private boolean lineHolds(int delimiter) {
        for (int at = 0, b; at < MAX_STRAY_TEXT_LENGTH && !atLineEnd() && (b = source.peekRaw(at)) >= ' '; at++) {
            if (b == delimiter || b == source.sfcc || (b == ';' && at == 0)) {
                return b != source.sfcc;
            }
        }
        return false;
    }

    private boolean closesInline(SfccCommand command) {
        int sfcc = source.sfcc;
        if (source.peek() != sfcc || (command == SfccCommand.SFCC && text.indexOf("'") == text.length() - 1)) {
            return false;
        }
        int next = source.peekRaw(1);
        return !command.takesName() || next <= ' ' || next == sfcc || source.command() != null;
    }

    /** Consumes the terminator or the closing SFCC. An SFCC that starts the next command does for both. */
    private void endCommand() {
        while (source.peek() == '\r') {
            source.read();
            if (source.peek() == '\n') {
                source.read();
                terminated = true;
                return;
            }
        }
        terminated = atLineEnd();
        if (terminated) {
            skipTerminator();
        } else if (source.peek() == source.sfcc && source.command() == null) {
            source.read();
        }
    }

    private void appendParameter() {
        for (int b = 0; b != ';' && !atLineEnd(); ) {
            b = source.read();
            appendUnlessReturn(b);
        }
    }

    private void appendRestOfLine() {
        while (!atLineEnd()) {
            appendUnlessReturn(source.read());
        }
    }

    /** A printer drops a carriage return that no line feed follows. One that it does follow marks the line's end. */
    private void appendUnlessReturn(int b) {
        if (b != '\r' || source.peek() == '\n') {
            append(b);
        }
    }

    private void append(int b) {
        overflowed |= text.length() == MAX_LINE_LENGTH;
        if (!overflowed) {
            text.append((char) b);
        }
    }

    private void skipBlanks() {
        for (int b; (b = source.peek()) == ' ' || b == '\t'; ) {
            source.read();
        }
    }

    private boolean atLineEnd() {
        int b = source.peek();
        return b == '\n' || b == '\f' || b == Source.END;
    }

    private void skipTerminator() {
        if (source.peek() == '\n') {
            source.read();
            if (text.isEmpty() || text.charAt(text.length() - 1) != '\r') {
                source.filters.skipStrayReturn();
            }
        }
    }
}
