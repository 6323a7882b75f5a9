package dev.platen.pdf.internal.content;

import dev.platen.page.Box;
import dev.platen.page.Raster;
import dev.platen.page.Transform;
import dev.platen.pdf.internal.file.PdfFile;
import dev.platen.pdf.internal.file.StreamSource;
import dev.platen.pdf.internal.file.Syntax;
import dev.platen.pdf.internal.image.EmbeddedImages;
import dev.platen.pdf.internal.image.ImageMatrix;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** A document's tiling patterns (section 8.7.3). */
final class TilingPatterns {
    private static final int MAX_CACHED = 4096;

    /**
     * Viewers round a cell's size up to whole pixels, so a cell that is too large by a rounding error gets a seam. This
     * transform shrinks the cell by the least that six decimals can express, and shifts it to make up for what the
     * shrinking takes off across a page.
     */
    private static final Transform SHRINK = new Transform(1 - 4e-6, 0, 0, 1 - 4e-6, 0.02, 0.02);

    private record Key(int image, Transform matrix, int rgb, int background) {}

    private final PdfFile file;
    private final EmbeddedImages images;
    private final Map<Key, Integer> known = new HashMap<>();

    TilingPatterns(PdfFile file, EmbeddedImages images) {
        this.file = file;
        this.images = images;
    }

    /**
     * The number of a pattern.
     *
     * @param base from page units to the default space of the content stream, which is where a pattern is anchored
     */
    int object(PdfPaint.Tiling tiling, int rgb, Transform base) throws IOException {
        Raster cell = tiling.tile().cell();
        Key key = new Key(
                images.object(cell, tiling.imageOptions()),
                tiling.tile().placement().then(base),
                rgb,
                tiling.background());
        Integer object = known.get(key);
        if (object == null) {
            if (known.size() == MAX_CACHED) {
                known.clear();
            }
            object = write(key, cell);
            known.put(key, object);
        }
        return object;
    }

    private int write(Key key, Raster cell) throws IOException {
        Box bounds = new Box(0, 0, cell.width(), cell.height());
        Syntax content = new Syntax();
        if (key.background() != PdfPaint.Tiling.CLEAR) {
            ContentStream.color(key.background(), false, content)
                    .rectangle(bounds)
                    .add("f ");
        }
        ContentStream.color(key.rgb(), false, content)
                .matrix(ImageMatrix.of(cell, Transform.IDENTITY))
                .add("cm");
        ResourceDictionary resources = new ResourceDictionary();
        resources.name(ResourceDictionary.Kind.X_OBJECT, key.image(), content).add("Do");

        Syntax entries = new Syntax()
                .add("/PatternType 1/PaintType 1/TilingType 1/BBox[")
                .corners(bounds);
        entries.add("]/XStep ").integer(cell.width()).add("/YStep ").integer(cell.height());
        resources.addTo(
                entries.add("/Matrix[").matrix(SHRINK.then(key.matrix())).add(']'));
        return file.stream(StreamSource.of(entries, content.toBytes()));
    }
}
