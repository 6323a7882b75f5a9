package dev.platen.hpgl.internal.syntax;

import dev.platen.spi.JobInput;

/** The flags and base-64 or base-32 numbers of PE (PCL 5 Technical Reference, chapter 20). */
public final class EncodedPolyline {
    /** What the data asks for. */
    public interface Listener {
        void selectPen(int pen);

        void plot(double x, double y, boolean absolute, boolean penUp);
    }

    private static final int SEVEN_BITS = 0x7F;
    private static final int FIRST_DIGIT = 63;
    private static final int LAST_DIGIT_BASE_32 = 95;
    private static final int LAST_DIGIT_BASE_64 = 191;

    /** No coordinate needs more bits, so further digits are not shifted further, which would overflow. */
    private static final int MAX_NUMBER_BITS = 36;

    private static final int MAX_FRACTION_BITS = 26;

    private final JobInput input;
    private boolean sevenBit;
    private long number;

    private EncodedPolyline(JobInput input) {
        this.input = input;
    }

    /** Reads up to the semicolon, an escape or the end of the input, and leaves that unread. */
    public static void read(JobInput input, Listener listener) {
        new EncodedPolyline(input).readAll(listener);
    }

    private void readAll(Listener listener) {
        double unit = 1;
        boolean absolute = false;
        boolean penUp = false;
        for (int b = input.peek(); !endsData(b); b = input.peek()) {
            if (isDigit(b)) {
                readNumber();
                long x = number;
                if (readNumber()) {
                    listener.plot(x * unit, number * unit, absolute, penUp);
                }
                absolute = false;
                penUp = false;
                continue;
            }
            int flag = input.read() & SEVEN_BITS;
            sevenBit |= flag == '7';
            absolute |= flag == '=';
            penUp |= flag == '<';
            if (flag == ':' && readNumber()) {
                listener.selectPen((int) Math.min(Integer.MAX_VALUE, Math.abs(number)));
            } else if (flag == '>' && readNumber()) {
                unit = Math.scalb(1.0, (int) -Math.max(-MAX_FRACTION_BITS, Math.min(MAX_FRACTION_BITS, number)));
            }
        }
    }

    /** Digits come lowest first, the last from a range of its own; the lowest bit is the sign. */
    private boolean readNumber() {
        int lastDigits = sevenBit ? LAST_DIGIT_BASE_32 : LAST_DIGIT_BASE_64;
        long bits = 0;
        int shift = 0;
        while (!endsData(input.peek())) {
            int b = sevenBit ? input.read() & SEVEN_BITS : input.read();
            if (isDigit(b)) {
                boolean last = b >= lastDigits;
                bits |= (long) (b - (last ? lastDigits : FIRST_DIGIT)) << shift;
                shift = Math.min(MAX_NUMBER_BITS, shift + (sevenBit ? 5 : 6));
                if (last) {
                    number = (bits & 1) == 0 ? bits >> 1 : -(bits >> 1);
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean isDigit(int b) {
        return (b & SEVEN_BITS) >= FIRST_DIGIT && (b & SEVEN_BITS) != SEVEN_BITS;
    }

    private static boolean endsData(int b) {
        return b == ';' || b == JobInput.ESC || b == JobInput.END;
    }
}
