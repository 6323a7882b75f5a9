package dev.platen.pdf.internal.file;

import dev.platen.page.Box;
import dev.platen.page.Outline;
import dev.platen.page.Transform;
import java.util.Arrays;

/**
 * A byte buffer with methods that append the tokens of PDF. Each number is followed by a space, so that any token can
 * come next.
 */
public final class Syntax {
    /** Viewers keep integers in 32 bits. */
    private static final double MAX_MAGNITUDE = 1e9;

    private static final int DECIMALS = 6;
    private static final int MILLION = 1_000_000;
    private static final int MAX_NUMBER_LENGTH = 24;
    private static final String HEX_DIGITS = "0123456789ABCDEF";

    private byte[] bytes = new byte[256];
    private int size;

    public int size() {
        return size;
    }

    public void clear() {
        size = 0;
    }

    public byte[] toBytes() {
        return Arrays.copyOf(bytes, size);
    }

    /** Adds the low eight bits. */
    public Syntax add(int oneByte) {
        makeRoom(1);
        bytes[size++] = (byte) oneByte;
        return this;
    }

    @SuppressWarnings("deprecation") // It copies the low byte of each character, which is what is wanted, in one move.
    public Syntax add(String ascii) {
        int length = ascii.length();
        makeRoom(length);
        ascii.getBytes(0, length, bytes, size);
        size += length;
        return this;
    }

    public Syntax add(Syntax other) {
        return add(other.bytes, other.size);
    }

    public Syntax add(byte[] data, int length) {
        makeRoom(length);
        System.arraycopy(data, 0, bytes, size, length);
        size += length;
        return this;
    }

    /** Adds a binary number, its high byte first. */
    public Syntax bigEndian(long value, int length) {
        for (int shift = 8 * (length - 1); shift >= 0; shift -= 8) {
            add((int) (value >> shift));
        }
        return this;
    }

    public Syntax integer(int value) {
        makeRoom(MAX_NUMBER_LENGTH);
        if (value >= 0 && value < 100) {
            // A barcode is hundreds of such numbers. The tens digit is always stored, and overwritten if it is zero.
            int tens = (int) tenth(value);
            bytes[size] = (byte) ('0' + tens);
            size += Math.min(tens, 1);
            bytes[size++] = (byte) ('0' + value - 10 * tens);
        } else {
            if (value < 0) {
                bytes[size++] = '-';
            }
            digits(Math.abs((long) value), 1);
        }
        bytes[size++] = ' ';
        return this;
    }

    /** Adds the nearest integer, which is exact enough for a length in page units. */
    public Syntax whole(double value) {
        return integer(nearest(value));
    }

    /** The integer that {@link #whole} writes. */
    public static int nearest(double value) {
        return (int) Math.floor(bounded(value) + 0.5);
    }

    /** Adds a number to six decimal places, with no needless zeros. */
    public Syntax real(double value) {
        long scaled = Math.round(Math.abs(bounded(value)) * MILLION);
        int units = (int) (scaled / MILLION);
        int fraction = (int) (scaled % MILLION);
        if (fraction == 0) {
            return integer(value < 0 ? -units : units);
        }
        makeRoom(MAX_NUMBER_LENGTH);
        if (value < 0) {
            bytes[size++] = '-';
        }
        digits(units, 0);
        bytes[size++] = '.';
        digits(fraction, DECIMALS);
        while (bytes[size - 1] == '0') {
            size--;
        }
        bytes[size++] = ' ';
        return this;
    }

    public Syntax reference(int object) {
        return integer(object).add("0 R ");
    }

    public Syntax matrix(Transform m) {
        return real(m.a()).real(m.b()).real(m.c()).real(m.d()).real(m.e()).real(m.f());
    }

    /** Adds a box as two corners, rounded outward. */
    public Syntax corners(Box box) {
        whole(Math.floor(box.left())).whole(Math.floor(box.top()));
        return whole(Math.ceil(box.right())).whole(Math.ceil(box.bottom()));
    }

    /** Adds a box to the current path. Its edges are rounded, not its size, so that neighbours still meet. */
    public Syntax rectangle(Box box) {
        int left = nearest(box.left());
        int top = nearest(box.top());
        integer(left).integer(top);
        return integer(nearest(box.right()) - left)
                .integer(nearest(box.bottom()) - top)
                .add("re ");
    }

    /** Adds an outline to the current path, in whole units (section 8.5.2). */
    public Syntax path(Outline outline) {
        int next = 0;
        for (int i = 0; i < outline.segmentCount(); i++) {
            Outline.Verb verb = outline.verb(i);
            if (verb == Outline.Verb.QUADRATIC) {
                cubicControl(outline, next - 1, next).cubicControl(outline, next + 1, next);
                whole(outline.x(next + 1)).whole(outline.y(next + 1));
            } else {
                for (int point = next; point < next + verb.points(); point++) {
                    whole(outline.x(point)).whole(outline.y(point));
                }
            }
            next += verb.points();
            add(
                    switch (verb) {
                        case MOVE -> 'm';
                        case LINE -> 'l';
                        case QUADRATIC, CUBIC -> 'c';
                        case CLOSE -> 'h';
                    });
            add(' ');
        }
        return this;
    }

    /** One coordinate of the cubic control point that lies between an end of a quadratic curve and its control point. */
    public static double cubicControl(double end, double control) {
        return (end + 2 * control) / 3;
    }

    /** Adds one byte of a literal string. */
    public Syntax escaped(int code) {
        if (code == '(' || code == ')' || code == '\\') {
            add('\\');
        }
        return code == '\r' ? add("\\r") : add(code);
    }

    public Syntax hex(int value, int digits) {
        for (int shift = 4 * (digits - 1); shift >= 0; shift -= 4) {
            add(HEX_DIGITS.charAt(value >> shift & 0xF));
        }
        return this;
    }

    /** Adds a text string (section 7.9.2.2). It is in hexadecimal, so that nothing in it can be taken for syntax. */
    public Syntax text(String text) {
        add("<FEFF");
        for (int i = 0; i < text.length(); i++) {
            hex(Character.isISOControl(text.charAt(i)) ? ' ' : text.charAt(i), 4);
        }
        return add('>');
    }

    private Syntax cubicControl(Outline outline, int end, int control) {
        whole(cubicControl(outline.x(end), outline.x(control)));
        return whole(cubicControl(outline.y(end), outline.y(control)));
    }

    private static double bounded(double value) {
        return value > MAX_MAGNITUDE ? MAX_MAGNITUDE : value < -MAX_MAGNITUDE ? -MAX_MAGNITUDE : value;
    }

    private void digits(long value, int minDigits) {
        int count = 0;
        for (long power = 1; power <= value; power *= 10) {
            count++;
        }
        int start = size;
        size += Math.max(count, minDigits);
        long rest = value;
        for (int at = size - 1; at >= start; at--) {
            long tens = tenth(rest);
            bytes[at] = (byte) ('0' + rest - 10 * tens);
            rest = tens;
        }
    }

    /**
     * Divides a number below 2^32 by ten, by multiplying it by 2^35 / 10. Most of a page is numbers, and the JVM
     * divides slowly until it has warmed up.
     */
    private static long tenth(long value) {
        return (value * 0xCCCCCCCDL) >>> 35;
    }

    private void makeRoom(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(size + more, 2 * bytes.length));
        }
    }
}
