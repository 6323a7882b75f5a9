package dev.platen.zpl.internal.graphic;

import dev.platen.ColorMode;
import dev.platen.Limit;
import dev.platen.Limits;
import dev.platen.OutputOptions;
import dev.platen.Platen;
import dev.platen.Settings;
import dev.platen.page.Mark;
import dev.platen.page.Page;
import dev.platen.page.Raster;
import dev.platen.page.Transform;
import dev.platen.page.Units;
import dev.platen.spi.CommandException;
import dev.platen.spi.image.ImageFiles;
import dev.platen.zpl.internal.field.Canvas;
import dev.platen.zpl.internal.field.Drawing;
import dev.platen.zpl.internal.label.LabelPage;
import dev.platen.zpl.internal.memory.ObjectName;
import dev.platen.zpl.internal.memory.StoredObject;
import dev.platen.zpl.internal.syntax.DownloadData;
import dev.platen.zpl.internal.syntax.Reporter;
import dev.platen.zpl.internal.syntax.Syntax;
import dev.platen.zpl.internal.syntax.ZplCode;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/**
 * A black-and-white picture whose rows are whole bytes.
 *
 * @param raster its rows, as far as the job sent them
 * @param height the rows that the job stated, by which {@code ^FT} places it
 */
record Graphic(Raster raster, int height) implements StoredObject {
    /**
     * Reads the data of {@code ^GF}, {@code ~DG} or {@code ~DY}.
     *
     * @throws CommandException if a count is missing or the data is damaged
     */
    static Graphic decode(String data, boolean isBinary, int total, int bytesPerRow, Limits limits, Reporter reporter) {
        if (total == 0 || bytesPerRow == 0) {
            throw new CommandException("the graphic lacks its count of bytes, or of bytes in a row");
        }
        int height = (total - 1) / bytesPerRow + 1;
        limits.check(Limit.IMAGE_SIDE, Math.max((long) Byte.SIZE * bytesPerRow, height));
        limits.check(Limit.IMAGE_MEMORY, total);
        byte[] bytes = isBinary
                ? data.getBytes(StandardCharsets.ISO_8859_1)
                : DownloadData.decode(data, bytesPerRow, total, reporter);
        if (bytes.length == 0) {
            throw new CommandException("the graphic has no data");
        } else if (bytes.length < total) {
            reporter.report(
                    ZplCode.DOWNLOAD_DATA,
                    "the graphic ends after " + bytes.length + " of its " + total + " bytes; the rest is left white");
        }
        int rows = Math.min(height, (bytes.length - 1) / bytesPerRow + 1);
        return of(
                bytes.length < rows * bytesPerRow ? Arrays.copyOf(bytes, rows * bytesPerRow) : bytes,
                bytesPerRow,
                rows,
                height);
    }

    /** The dark pixels of a PNG, BMP or PCX file. */
    static Graphic ofFile(byte[] file, Limits limits) {
        Raster raster = ImageFiles.decode(file, limits).raster();
        return of(bytesOf(raster), raster.stride(), raster.height(), raster.height());
    }

    /**
     * A label's marks as the dots that a printer would keep of them.
     *
     * @throws CommandException if no rasteriser is installed
     */
    static Graphic ofLabel(List<Mark> marks, LabelPage page, Limits limits) {
        OutputOptions options = OutputOptions.DEFAULT
                .withDpi((int) Math.round(Units.INCH / page.dot()))
                .withColor(ColorMode.MONO);
        BufferedImage image;
        try {
            image = Platen.create(Settings.builder().limits(limits).build())
                    .with(options)
                    .image(new Page(1, page.sheet(), marks, Syntax.DIALECT, ""));
        } catch (IllegalStateException e) {
            throw new CommandException(String.valueOf(e.getMessage()));
        }
        int stride = Raster.Format.BILEVEL.stride(image.getWidth());
        byte[] bytes = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        int unusedBits = Byte.SIZE * stride - image.getWidth();
        for (int i = 0; i < bytes.length; i++) {
            // In the image a set bit is white.
            bytes[i] = (byte) (~bytes[i] & ((i + 1) % stride == 0 ? -1 << unusedBits : -1));
        }
        return of(bytes, stride, image.getHeight(), image.getHeight());
    }

    /** The picture as a field, with each of its dots this many dots wide and high. */
    Drawing drawing(Canvas canvas, int across, int down) {
        Transform placement = Transform.scaling(across * canvas.dot(), down * canvas.dot());
        return Drawing.upright(
                (double) across * raster.width(),
                (double) down * height,
                () -> canvas.add(
                        new Mark.Image(raster, placement, canvas.device().paint())));
    }

    @Override
    public Kind kind() {
        return Kind.GRAPHIC;
    }

    @Override
    public long heapBytes() {
        return raster.heapBytes();
    }

    @Override
    public String definition(ObjectName name) {
        String rows = HexFormat.of().withUpperCase().formatHex(bytesOf(raster)) + ",".repeat(height - raster.height());
        return "~DG" + name + "," + raster.stride() * height + "," + raster.stride() + "," + rows;
    }

    private static Graphic of(byte[] bytes, int bytesPerRow, int rows, int height) {
        return new Graphic(Raster.wrap(Raster.Format.BILEVEL, Byte.SIZE * bytesPerRow, rows, bytes), height);
    }

    private static byte[] bytesOf(Raster raster) {
        byte[] bytes = new byte[raster.stride() * raster.height()];
        raster.samples().get(bytes);
        return bytes;
    }
}
