package dev.platen.pgl.internal.lineprinter;

import dev.platen.spi.JobInput;
import java.io.ByteArrayOutputStream;
import java.util.function.IntUnaryOperator;

/**
 * A line as a P-Series printer sees it. One code anywhere in the line makes all of it a row of dots, or doubles its
 * height, so the line is looked at before it is printed.
 */
final class PSeriesLine {
    /** Twice the widest line, which has 272 characters, leaves room for the commands among them. */
    private static final int MAX_BYTES = 544;

    private final ByteArrayOutputStream data = new ByteArrayOutputStream();
    private int length;
    private boolean odd;
    private boolean even;
    private boolean elongated;
    private boolean plainlyElongated;
    private boolean hasOtherCodes;
    private int end;

    private PSeriesLine() {}

    /** Looks at the line that starts next, given the byte at each distance ahead. */
    static PSeriesLine ahead(IntUnaryOperator peek) {
        PSeriesLine line = new PSeriesLine();
        for (int b; (b = peek.applyAsInt(line.length)) != '\n' && b != '\f' && b != JobInput.END; line.length++) {
            if (line.length == MAX_BYTES) {
                return new PSeriesLine();
            } else if (b == Ascii.SOH && !line.odd && !line.even) {
                // The parameters of a command may be any code.
                line.elongated |= peek.applyAsInt(line.length + 1) == 'h';
                line.hasOtherCodes = true;
            } else if (!line.hasOtherCodes || b == '\b') {
                line.add(b, peek.applyAsInt(line.length + 1));
            }
        }
        line.end = peek.applyAsInt(line.length);
        return line;
    }

    private void add(int b, int next) {
        if (b == '\b') {
            elongated = true;
            plainlyElongated |= data.size() == 0 || next == '\r' || next == '\n';
        } else if (b == Ascii.ENQ || b == Ascii.EOT) {
            odd |= b == Ascii.ENQ;
            even |= b == Ascii.EOT;
        } else if (b >= ' ') {
            data.write(b);
        } else {
            hasOtherCodes |= b == JobInput.ESC;
        }
    }

    /** Ctrl-D also marks the end of a file, so a row must have its line end. */
    boolean isPlot() {
        return (odd || even) && !hasOtherCodes && end != JobInput.END;
    }

    /** Whether the row holds the dots between those of the next, which is printed on the same line. */
    boolean isEvenDots() {
        return even;
    }

    boolean isElongated() {
        return elongated;
    }

    /** Whether a BS stands at the start or the end of the line, where it could not be a backspace. */
    boolean isPlainlyElongated() {
        return plainlyElongated && data.size() > 0 && !hasOtherCodes;
    }

    /** The bytes up to the line feed or form feed. */
    int length() {
        return length;
    }

    boolean endsPage() {
        return end == '\f';
    }

    /** Six dots to a byte, with the leftmost in the lowest bit. */
    byte[] dots() {
        return data.toByteArray();
    }
}
