package dev.platen.hp.internal.color;

import dev.platen.page.Colors;
import dev.platen.spi.CommandException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * What three colour components mean: their colour space, their range and the lookup tables that correct them.
 * Immutable. Device-independent RGB is taken for device RGB.
 */
final class Primaries {
    static final int DEVICE_RGB = 0;
    static final int DEVICE_CMY = 1;
    static final int CIE_LAB = 3;
    static final int LUMINANCE_CHROMINANCE = 4;

    private static final int COUNT = 3;
    private static final int LEVELS = 256;
    private static final int TOP = LEVELS - 1;
    private static final int SHORT_FORM = 6;
    private static final int DEVICE_LONG_FORM = 18;
    private static final int TABLES_HEADER = 2;
    private static final int HALF = 128;

    private final int space;
    private final double[] lowest;
    private final double[] highest;
    private final byte[] tables;
    private final boolean gray;

    private Primaries(int space, double[] lowest, double[] highest, byte[] tables, boolean gray) {
        this.gray = gray;
        this.space = space;
        this.lowest = lowest;
        this.highest = highest;
        this.tables = tables;
    }

    static Primaries of(int space) {
        return new Primaries(space, new double[COUNT], new double[] {TOP, TOP, TOP}, new byte[0], false);
    }

    /** Reads the data of Configure Image Data. Its long form gives the white and black references. */
    static Primaries configured(byte[] data) {
        int space = data[0];
        Primaries primaries = of(space);
        if (space == CIE_LAB) {
            return new Primaries(space, new double[] {0, -100, -100}, new double[] {100, 100, 100}, new byte[0], false);
        }
        if (space <= DEVICE_CMY && data.length >= DEVICE_LONG_FORM) {
            ByteBuffer references = ByteBuffer.wrap(data);
            for (int i = 0; i < COUNT; i++) {
                primaries.highest[i] = references.getShort(SHORT_FORM + 2 * i);
                primaries.lowest[i] = references.getShort(SHORT_FORM + 2 * (COUNT + i));
            }
        } else {
            for (int i = 0; i < COUNT; i++) {
                int bits = data[COUNT + i];
                primaries.highest[i] = bits > 0 && bits < Short.SIZE ? (1 << bits) - 1 : TOP;
            }
        }
        return primaries;
    }

    boolean isSubtractive() {
        return space == DEVICE_CMY;
    }

    /** Whether the highest and lowest levels make the primary colours, as they do in RGB and CMY. */
    boolean hasCorners() {
        return space < CIE_LAB;
    }

    /** Whether bytes of red, green and blue stand for themselves. */
    boolean isPlainRgb() {
        return space != DEVICE_CMY && space < CIE_LAB && tables.length == 0 && !gray;
    }

    /** Takes the data of Color Lookup Tables; none at all removes them. */
    Primaries withLookupTables(byte[] data) {
        if (data.length != 0 && data.length != TABLES_HEADER + COUNT * LEVELS) {
            throw new CommandException("lookup tables take 770 bytes, not " + data.length);
        }
        return new Primaries(
                space,
                lowest,
                highest,
                Arrays.copyOfRange(data, Math.min(TABLES_HEADER, data.length), data.length),
                gray);
    }

    Primaries inGray() {
        return new Primaries(space, lowest, highest, tables, true);
    }

    Primaries withGamma(double gamma) {
        byte[] curves = new byte[gamma > 0 ? COUNT * LEVELS : 0];
        for (int i = 0; i < curves.length; i++) {
            curves[i] = (byte) Math.round(TOP * Math.pow((double) (i % LEVELS) / TOP, 1 / gamma));
        }
        return new Primaries(space, lowest, highest, curves, gray);
    }

    /** A component in the job's range as a level from 0 to 255. */
    int level(int primary, double component) {
        double share = (component - lowest[primary]) / (highest[primary] - lowest[primary]);
        return clamped(TOP * share);
    }

    /** The colour of three levels packed like 0xRRGGBB. */
    int rgb(int levels) {
        int first = lookUp(0, levels >> 16 & TOP);
        int second = lookUp(1, levels >> 8 & TOP);
        int third = lookUp(2, levels & TOP);
        int rgb = switch (space) {
            case DEVICE_CMY -> Colors.rgb(first, second, third) ^ Colors.WHITE;
            case CIE_LAB -> fromLab(100.0 * first / TOP, 200.0 * second / TOP - 100, 200.0 * third / TOP - 100);
            case LUMINANCE_CHROMINANCE -> fromYcbcr(first, second - HALF, third - HALF);
            default -> Colors.rgb(first, second, third);
        };
        // Multiplying by 0x010101 puts the one level into red, green and blue.
        return gray ? Colors.luminance(rgb) * 0x010101 : rgb;
    }

    private int lookUp(int primary, int level) {
        return tables.length == 0 ? level : tables[primary * LEVELS + level] & TOP;
    }

    /** ITU-R BT.601. */
    private static int fromYcbcr(int y, int cb, int cr) {
        return Colors.rgb(clamped(y + 1.402 * cr), clamped(y - 0.344 * cb - 0.714 * cr), clamped(y + 1.772 * cb));
    }

    /** Through CIE XYZ under illuminant D65 to sRGB. */
    private static int fromLab(double lightness, double a, double b) {
        double root = (lightness + 16) / 116;
        double x = 0.9505 * cube(root + a / 500);
        double y = cube(root);
        double z = 1.089 * cube(root - b / 200);
        return Colors.rgb(
                encoded(3.2406 * x - 1.5372 * y - 0.4986 * z),
                encoded(-0.9689 * x + 1.8758 * y + 0.0415 * z),
                encoded(0.0557 * x - 0.204 * y + 1.057 * z));
    }

    private static double cube(double root) {
        return root > 6.0 / 29 ? root * root * root : (root - 4.0 / 29) * 108 / 841;
    }

    private static int encoded(double linear) {
        return clamped(TOP * (linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055));
    }

    private static int clamped(double level) {
        return (int) Math.max(0, Math.min(TOP, Math.round(level)));
    }
}
