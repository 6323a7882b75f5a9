package dev.platen.hp.internal.color;

import dev.platen.page.Colors;
import dev.platen.spi.CommandException;
import java.util.Arrays;
import java.util.List;

/** Indexed colours, and the encoding of the raster data that uses them. Immutable. */
public final class Palette {
    public static final Palette BLACK_AND_WHITE = simple(1);

    private static final int SHORT_FORM = 6;
    private static final int PRIMARY_BITS = 3;
    /** Marks a default entry that is given in RGB, because its colour space has no primaries to give it in. */
    private static final int IN_RGB = 1 << 24;

    private final PixelEncoding encoding;
    private final int bitsPerIndex;
    private final Primaries primaries;
    private final boolean programmable;
    /** The three levels of each entry, before lookup tables and in the palette's own colour space. */
    private final int[] entries;

    private Palette(
            PixelEncoding encoding, int bitsPerIndex, Primaries primaries, boolean programmable, int[] entries) {
        this.encoding = encoding;
        this.bitsPerIndex = bitsPerIndex;
        this.primaries = primaries;
        this.programmable = programmable;
        this.entries = entries;
    }

    /** The fixed palette of Simple Color, {@code ESC*r#U}: 1 black, 3 RGB, -3 CMY, or -4 KCMY as DeskJets have it. */
    public static Palette simple(int mode) {
        int[] entries = new int[1 << Math.min(4, Math.abs(mode))];
        for (int i = 0; i < entries.length; i++) {
            entries[i] = switch (mode) {
                case 1, -1 -> i == 0 ? Colors.WHITE : Colors.BLACK;
                case 3 -> corner(i);
                case -3 -> corner(i) ^ Colors.WHITE;
                case -4 -> i % 2 == 1 ? Colors.BLACK : corner(i >> 1) ^ Colors.WHITE;
                default -> throw new CommandException("the value must be 1, 3, -3 or -4");
            };
        }
        return new Palette(
                PixelEncoding.INDEXED_BY_PLANE, Math.abs(mode), Primaries.of(Primaries.DEVICE_RGB), false, entries);
    }

    /**
     * The fixed palette of black ink, or of cyan, magenta and yellow, with so many levels of each. An ink takes as many
     * planes as its levels need, the least significant first.
     */
    public static Palette ofInks(int... levels) {
        int bits = Arrays.stream(levels).map(Palette::planesFor).sum();
        int[] entries = new int[1 << bits];
        int[] light = new int[levels.length];
        for (int i = 0; i < entries.length; i++) {
            for (int ink = 0, rest = i; ink < levels.length; rest >>= planesFor(levels[ink++])) {
                int full = levels[ink] - 1;
                int level = Math.min(full, rest % (1 << planesFor(levels[ink])));
                light[ink] = 0xFF * (full - level) / full;
            }
            entries[i] = levels.length == 1
                    ? Colors.rgb(light[0], light[0], light[0])
                    : Colors.rgb(light[0], light[1], light[2]);
        }
        return new Palette(PixelEncoding.INDEXED_BY_PLANE, bits, Primaries.of(Primaries.DEVICE_RGB), false, entries);
    }

    private static int planesFor(int levels) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(levels - 1);
    }

    /** The programmable palette that Configure Image Data, {@code ESC*v#W}, describes. */
    public static Palette configured(byte[] data) {
        if (data.length < SHORT_FORM
                || (data[0] & 0xFF) > Primaries.LUMINANCE_CHROMINANCE
                || (data[1] & 0xFF) >= PixelEncoding.values().length) {
            throw new CommandException("the data names no colour space and pixel encoding");
        }
        PixelEncoding encoding = List.of(PixelEncoding.values()).get(data[1]);
        int bits = data[2] & 0xFF;
        if (encoding == PixelEncoding.DIRECT_BY_PLANE || encoding == PixelEncoding.DIRECT_BY_PIXEL) {
            bits = bits == 0 || bits > Byte.SIZE ? PRIMARY_BITS : bits;
        } else if (bits == 0
                || bits > Byte.SIZE
                || (encoding == PixelEncoding.INDEXED_BY_PIXEL && Integer.bitCount(bits) != 1)) {
            throw new CommandException("this pixel encoding cannot have " + bits + " bits for an index");
        }
        Primaries primaries = Primaries.configured(data);
        int[] entries = new int[1 << bits];
        for (int i = 0; i < entries.length; i++) {
            entries[i] = defaultEntry(i, bits, primaries.isSubtractive()) | (primaries.hasCorners() ? 0 : IN_RGB);
        }
        return new Palette(encoding, bits, primaries, true, entries);
    }

    private static int defaultEntry(int index, int bits, boolean subtractive) {
        int black = subtractive ? Colors.WHITE : Colors.BLACK;
        if (bits == 1) {
            return index == 0 ? black ^ Colors.WHITE : black;
        } else if (bits == 2 && index == 3) {
            return Colors.WHITE;
        }
        return index < Byte.SIZE ? corner(index) : black;
    }

    /** The corner of the colour cube that has a primary for each of three bits, the first in the lowest. */
    private static int corner(int bits) {
        return Colors.rgb((bits & 1) * 0xFF, (bits >> 1 & 1) * 0xFF, (bits >> 2 & 1) * 0xFF);
    }

    public PixelEncoding encoding() {
        return encoding;
    }

    /** How many planes make a row of raster data. */
    public int planes() {
        return switch (encoding) {
            case INDEXED_BY_PLANE -> bitsPerIndex;
            case DIRECT_BY_PLANE -> PRIMARY_BITS;
            case INDEXED_BY_PIXEL, DIRECT_BY_PIXEL -> 1;
        };
    }

    /** How many bits a pixel takes in each plane. */
    public int bitsPerPixel() {
        return switch (encoding) {
            case INDEXED_BY_PLANE, DIRECT_BY_PLANE -> 1;
            case INDEXED_BY_PIXEL -> bitsPerIndex;
            case DIRECT_BY_PIXEL -> PRIMARY_BITS * Byte.SIZE;
        };
    }

    public int size() {
        return entries.length;
    }

    /** The colour of an entry as 0xRRGGBB. An index past the palette wraps round. */
    public int color(int index) {
        int entry = entries[Math.floorMod(index, entries.length)];
        return entry >= IN_RGB ? entry - IN_RGB : primaries.rgb(entry);
    }

    /** The colour of a raster pixel: an index, three bits, or three bytes packed like 0xRRGGBB. */
    public int pixelColor(int pixel) {
        return switch (encoding) {
            case INDEXED_BY_PLANE, INDEXED_BY_PIXEL -> color(pixel);
            case DIRECT_BY_PLANE -> primaries.rgb(corner(pixel));
            case DIRECT_BY_PIXEL -> primaries.rgb(pixel);
        };
    }

    /** Whether the zeros that fill out a short row of raster data are white. */
    public boolean zeroIsWhite() {
        return pixelColor(0) == Colors.WHITE;
    }

    /** The palette under Monochrome Print Mode, {@code ESC&b1M}: each colour becomes the grey of its brightness. */
    public Palette inGray() {
        return new Palette(encoding, bitsPerIndex, primaries.inGray(), programmable, entries);
    }

    /** Whether raster data is red, green and blue bytes that need no conversion. */
    public boolean isPlainRgb() {
        return encoding == PixelEncoding.DIRECT_BY_PIXEL && primaries.isPlainRgb();
    }

    /** Whether this is the fixed RGB palette of Simple Color, in which zeros are black. */
    public boolean isSimpleRgb() {
        return !programmable && !zeroIsWhite();
    }

    /** Assign Color Index, {@code ESC*v#I}. A fixed palette, or an index outside the palette, changes nothing. */
    public Palette withEntry(int index, double first, double second, double third) {
        return with(
                index, Colors.rgb(primaries.level(0, first), primaries.level(1, second), primaries.level(2, third)));
    }

    /** The same for HP-GL/2's Pen Color, which gives 0xRRGGBB whatever the colour space. */
    public Palette withColor(int index, int rgb) {
        return with(index, rgb | IN_RGB);
    }

    private Palette with(int index, int entry) {
        if (!programmable || index < 0 || index >= entries.length) {
            return this;
        }
        int[] changed = Arrays.copyOf(entries, entries.length);
        changed[index] = entry;
        return new Palette(encoding, bitsPerIndex, primaries, true, changed);
    }

    /** Color Lookup Tables, {@code ESC*l#W}. */
    public Palette withLookupTables(byte[] data) {
        return with(primaries.withLookupTables(data));
    }

    /** Gamma Correction, {@code ESC*t#I}, which replaces the lookup tables; 0 turns it off. */
    public Palette withGamma(double gamma) {
        return with(primaries.withGamma(gamma));
    }

    private Palette with(Primaries corrected) {
        return programmable ? new Palette(encoding, bitsPerIndex, corrected, true, entries) : this;
    }
}
