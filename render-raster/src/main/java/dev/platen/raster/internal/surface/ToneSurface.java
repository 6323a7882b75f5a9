package dev.platen.raster.internal.surface;

import dev.platen.page.Colors;
import dev.platen.page.Raster;
import java.util.Arrays;

/** A grey or RGB surface, with a byte for each channel. */
public final class ToneSurface extends Surface {
    private static final byte PAPER = (byte) 0xFF;
    private static final long STEPS_PER_BLEND = 12;

    /** A solid span is filled by copying its start again and again, which costs this much to begin. */
    private static final int STEPS_PER_SOLID_SPAN = 16;

    private static final int SOLID_PIXELS_PER_STEP = 4;

    private Raster.Format format = Raster.Format.RGB;
    private int channels;
    private int stride;

    /** A row is made white when it is first touched; until then its bytes mean nothing. */
    private byte[] samples = new byte[0];

    private boolean[] touched = new boolean[0];

    public ToneSurface(DrawingBudget budget) {
        super(budget);
    }

    /** Chooses grey or RGB, from the next reset on. */
    public void setFormat(Raster.Format newFormat) {
        format = newFormat;
    }

    @Override
    public Raster.Format format() {
        return format;
    }

    @Override
    void erase() {
        Arrays.fill(touched, false);
    }

    @Override
    void allocate() {
        channels = format.stride(1);
        stride = format.stride(band.width());
        if (samples.length < stride * band.height()) {
            samples = new byte[stride * band.height()];
        }
        if (touched.length < band.height()) {
            touched = new boolean[band.height()];
        }
    }

    @Override
    public boolean isUntouched(int y) {
        return !touched[y - band.top()];
    }

    @Override
    public void copyRow(int y, byte[] target, int offset) {
        if (isUntouched(y)) {
            Arrays.fill(target, offset, offset + stride, PAPER);
        } else {
            System.arraycopy(samples, (y - band.top()) * stride, target, offset, stride);
        }
    }

    @Override
    void fillRow(int y, int left, int right) {
        budget.spend(
                paint.solid
                        ? STEPS_PER_SOLID_SPAN + (right - left) / SOLID_PIXELS_PER_STEP
                        : STEPS_PER_BLEND * (right - left));
        int row = touch(y);
        if (paint.solid) {
            int start = row + left * channels;
            int length = (right - left) * channels;
            write(start, paint.pattern.rgb(left, y));
            for (int done = channels; done < length; done *= 2) {
                System.arraycopy(samples, start, samples, start + done, Math.min(done, length - done));
            }
            return;
        }
        int lastTexture = -1;
        int lastPage = -1;
        int result = 0;
        for (int x = left, at = row + left * channels; x < right; x++, at += channels) {
            int texture = paint.pattern.rgb(x, y);
            int page = read(at);
            if (texture != lastTexture || page != lastPage) {
                result = paint.blend(texture, Colors.BLACK, page);
                lastTexture = texture;
                lastPage = page;
            }
            write(at, result);
        }
    }

    @Override
    void bitRow(int y, int left, int right, int x, long[] source, int offset) {
        for (int start = left; start < right; ) {
            int bit = start - x;
            long ahead = source[offset + (bit >> 6)] << bit;
            int run = Math.min(Long.numberOfLeadingZeros(ahead < 0 ? ~ahead : ahead), Long.SIZE - (bit & 63));
            int end = Math.min(right, start + run);
            if (ahead < 0) {
                fillRow(y, start, end);
            } else if (paint.opaqueSource) {
                budget.spend(STEPS_PER_BLEND * (end - start));
                int row = touch(y);
                for (int i = start; i < end; i++) {
                    paint(row, i, y, Colors.WHITE);
                }
            }
            start = end;
        }
    }

    @Override
    public void colors(int y, int left, int[] source) {
        int row = touch(y);
        boolean copies = paint.solid && paint.pattern.rgb(0, 0) == Colors.BLACK;
        for (int i = 0; i < source.length; i++) {
            if (source[i] == Colors.WHITE && !paint.opaqueSource) {
                continue;
            }
            if (copies) {
                write(row + (left + i) * channels, source[i]);
            } else {
                paint(row, left + i, y, source[i]);
            }
        }
    }

    private void paint(int row, int x, int y, int source) {
        int at = row + x * channels;
        write(at, paint.blend(paint.pattern.rgb(x, y), source, read(at)));
    }

    /** Readies a row for drawing, and returns where it starts. */
    private int touch(int y) {
        int row = y - band.top();
        if (!touched[row]) {
            touched[row] = true;
            Arrays.fill(samples, row * stride, (row + 1) * stride, PAPER);
        }
        return row * stride;
    }

    private int read(int at) {
        int first = samples[at] & 0xFF;
        return channels == 1 ? Colors.gray(first) : Colors.rgb(first, samples[at + 1] & 0xFF, samples[at + 2] & 0xFF);
    }

    private void write(int at, int rgb) {
        if (channels == 1) {
            samples[at] = (byte) Colors.luminance(rgb);
        } else {
            samples[at] = (byte) (rgb >> 16);
            samples[at + 1] = (byte) (rgb >> 8);
            samples[at + 2] = (byte) rgb;
        }
    }
}
