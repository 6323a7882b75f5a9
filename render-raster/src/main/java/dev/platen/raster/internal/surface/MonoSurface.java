package dev.platen.raster.internal.surface;

import dev.platen.page.Colors;
import dev.platen.page.Raster;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.util.Arrays;

/** A black-and-white surface, packed as {@link Bits} describes. 1 is black. */
public final class MonoSurface extends Surface {
    // What a word costs when it is not plain black. A sampled pattern is looked up for each of its 64 pixels.
    private static final int STEPS_PER_COMBINED_WORD = 16;
    private static final int STEPS_PER_SAMPLED_WORD = 2048;

    private long[] words = new long[0];

    /** For each row, a bit for each group of words that was drawn on; the lowest bit is the leftmost group. */
    private long[] touched = new long[0];

    /** A row has one spare word, always white, so that a shifted word can be written without a test. */
    private int stride;

    /** A group is 2 to this power words, so that a row has at most 64 groups. */
    private int groupShift;

    private long[] inverted = new long[0];
    private ByteBuffer rowBytes = ByteBuffer.allocate(0);
    private LongBuffer rowWords = rowBytes.asLongBuffer();

    /** A surface whose drawing counts against no limit. */
    public MonoSurface() {
        this(new DrawingBudget());
    }

    public MonoSurface(DrawingBudget budget) {
        super(budget);
    }

    @Override
    public Raster.Format format() {
        return Raster.Format.BILEVEL;
    }

    @Override
    void erase() {
        for (int y = band.top(); y < band.bottom(); y++) {
            if (!isUntouched(y)) {
                Arrays.fill(words, offset(y) + firstWord(y), offset(y) + endWord(y), 0);
                touched[y - band.top()] = 0;
            }
        }
    }

    @Override
    void allocate() {
        stride = Bits.words(band.width()) + 1;
        groupShift = Integer.SIZE - Integer.numberOfLeadingZeros((stride - 1) >> 6);
        if (words.length < stride * band.height()) {
            words = new long[stride * band.height()];
        }
        if (touched.length < band.height()) {
            touched = new long[band.height()];
        }
    }

    /** All rows; see {@link #offset}. */
    public long[] words() {
        return words;
    }

    /** Where a row starts in {@link #words()}. */
    public int offset(int y) {
        return (y - band.top()) * stride;
    }

    /** The first word of a row that may hold ink. */
    public int firstWord(int y) {
        return (Long.numberOfTrailingZeros(touched[y - band.top()]) & 63) << groupShift;
    }

    /** The word after the last of a row that may hold ink. */
    public int endWord(int y) {
        return Math.min(stride - 1, (Long.SIZE - Long.numberOfLeadingZeros(touched[y - band.top()])) << groupShift);
    }

    @Override
    public boolean isUntouched(int y) {
        return touched[y - band.top()] == 0;
    }

    /** Whether a row is known to equal the one above it. The first row of a band never is. */
    public boolean repeatsRowAbove(int y) {
        int row = y - band.top();
        if (row == 0 || touched[row] != touched[row - 1]) {
            return false;
        }
        for (int i = offset(y) + firstWord(y), end = offset(y) + endWord(y); i < end; i++) {
            if (words[i] != words[i - stride]) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void copyRow(int y, byte[] target, int offset) {
        unpack(words, offset(y), target, offset);
    }

    /** Copies a row out with 0 for black. */
    public void copyInvertedRow(int y, byte[] target, int offset) {
        if (inverted.length < stride) {
            inverted = new long[stride];
        }
        for (int i = 0, row = offset(y); i < stride; i++) {
            inverted[i] = ~words[row + i];
        }
        unpack(inverted, 0, target, offset);
    }

    private void unpack(long[] source, int row, byte[] target, int offset) {
        if (rowWords.capacity() < stride) {
            rowBytes = ByteBuffer.allocate(stride * Long.BYTES);
            rowWords = rowBytes.asLongBuffer();
        }
        rowWords.put(0, source, row, stride);
        System.arraycopy(rowBytes.array(), 0, target, offset, Raster.Format.BILEVEL.stride(band.width()));
    }

    /** The band without the untouched rows at its top and bottom. */
    public PixelBox touchedRows() {
        int top = band.top();
        int bottom = band.bottom();
        while (top < bottom && isUntouched(top)) {
            top++;
        }
        while (top < bottom && isUntouched(bottom - 1)) {
            bottom--;
        }
        return new PixelBox(0, top, band.width(), bottom);
    }

    /** A copy of the rows that a window covers. */
    public Bitmap toBitmap(PixelBox rows) {
        int length = stride - 1;
        long[] copy = new long[length * rows.height()];
        for (int row = 0; row < rows.height(); row++) {
            System.arraycopy(words, offset(rows.top() + row), copy, row * length, length);
        }
        return new Bitmap(band.width(), rows.height(), copy);
    }

    /** Paints on another surface, with that surface's paint, wherever this one is black. */
    public void printOn(Surface target) {
        for (int y = band.top(); y < band.bottom(); y++) {
            if (!isUntouched(y)) {
                int first = firstWord(y);
                target.bits(y, first << 6, words, offset(y) + first, (endWord(y) - first) << 6);
            }
        }
    }

    private void spendOn(int pixels) {
        int perWord = paint.black
                ? 1
                : paint.pattern instanceof PixelPattern.Sampled ? STEPS_PER_SAMPLED_WORD : STEPS_PER_COMBINED_WORD;
        budget.spend((long) perWord * ((pixels >> 6) + 1));
    }

    @Override
    void fillRow(int y, int left, int right) {
        spendOn(right - left);
        int row = offset(y);
        touched[y - band.top()] |= groups(left, right);
        if (paint.black) {
            Bits.set(words, row, left, right);
            return;
        }
        for (int i = left >> 6; i <= (right - 1) >> 6; i++) {
            combine(y, i, -1L, -1L, within(i, left, right));
        }
    }

    @Override
    void fillArea(PixelBox area) {
        int column = area.left() >> 6;
        if (!paint.black || area.width() > Long.SIZE) {
            super.fillArea(area);
            return;
        }
        long bar = Bits.until(area.width());
        long first = bar >>> area.left();
        long second = Bits.overflow(bar, area.left());
        for (int i = offset(area.top()) + column, end = offset(area.bottom()); i < end; i += stride) {
            words[i] |= first;
            words[i + 1] |= second;
        }
        touch(area.left(), area.top(), area.right(), area.bottom());
    }

    @Override
    void bitRow(int y, int left, int right, int x, long[] source, int offset) {
        spendOn(right - left);
        touched[y - band.top()] |= groups(left, right);
        boolean adds = paint.black && !paint.opaqueSource;
        int row = offset(y);
        int index = offset + (left >> 6) - (x >> 6);
        int lastIndex = offset + ((right - 1 - x) >> 6);
        long before = index > offset ? source[index - 1] : 0;
        for (int i = left >> 6; i <= (right - 1) >> 6; i++, index++) {
            long word = index <= lastIndex ? source[index] : 0;
            long shifted = Bits.overflow(before, x) | word >>> x;
            before = word;
            if (adds) {
                words[row + i] |= shifted & within(i, left, right);
            } else {
                combine(y, i, shifted, shifted, within(i, left, right));
            }
        }
    }

    @Override
    public void stamp(Bitmap source, int x, int y) {
        int right = x + source.width;
        int bottom = y + source.height;
        boolean whole = x >= clip.left() && y >= clip.top() && right <= clip.right() && bottom <= clip.bottom();
        if (!whole || !paint.black || paint.opaqueSource) {
            super.stamp(source, x, y);
            return;
        }
        long[] page = words;
        long[] rows = source.words;
        budget.spend(DrawingBudget.STEPS_PER_UPDATE * rows.length);
        for (int column = 0; column < source.stride; column++) {
            int at = offset(y) + (x >> 6) + column;
            for (int i = column; i < rows.length; i += source.stride, at += stride) {
                page[at] |= rows[i] >>> x;
                page[at + 1] |= Bits.overflow(rows[i], x);
            }
        }
        touch(x, y, right, bottom);
    }

    @Override
    public void colors(int y, int left, int[] source) {
        int right = left + source.length;
        touched[y - band.top()] |= groups(left, right);
        for (int i = left >> 6; i <= (right - 1) >> 6; i++) {
            long dots = 0;
            long marked = 0;
            for (int x = Math.max(left, i << 6), end = Math.min(right, (i + 1) << 6); x < end; x++) {
                int rgb = source[x - left];
                if (rgb != Colors.WHITE) {
                    marked |= Bits.at(x);
                    dots |= Halftone.isInk(rgb, x, y) ? Bits.at(x) : 0;
                }
            }
            combine(y, i, dots, marked, within(i, left, right));
        }
    }

    /** Notes that these groups of a row were changed through {@link #words()}. */
    void touch(int y, long groups) {
        touched[y - band.top()] |= groups;
    }

    /** The bits of {@link #touched} for the pixels from {@code left} up to {@code right}. */
    long groups(int left, int right) {
        return (-1L << (left >> 6 >> groupShift)) & (-1L >>> ~((right - 1) >> 6 >> groupShift));
    }

    private void touch(int left, int top, int right, int bottom) {
        long groups = groups(left, right);
        for (int row = top - band.top(), end = bottom - band.top(); row < end; row++) {
            touched[row] |= groups;
        }
    }

    private void combine(int y, int column, long source, long marked, long mask) {
        int index = offset(y) + column;
        long page = words[index];
        long result = paint.combine(paint.pattern.word(column << 6, y), source, marked, page);
        words[index] = (page & ~mask) | (result & mask);
    }

    /** The pixels of a word that lie from {@code left} up to {@code right}. */
    private static long within(int column, int left, int right) {
        return (column == left >> 6 ? Bits.from(left) : -1L) & (column == (right - 1) >> 6 ? Bits.until(right) : -1L);
    }
}
