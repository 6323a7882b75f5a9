package dev.platen.pdf.internal.content;

import dev.platen.page.Box;
import dev.platen.page.Raster;
import dev.platen.page.Transform;
import dev.platen.pdf.internal.file.PdfFile;
import dev.platen.pdf.internal.file.StreamSource;
import dev.platen.pdf.internal.file.Syntax;
import dev.platen.pdf.internal.image.Images;
import dev.platen.pdf.internal.image.Placement;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** A document's tiling patterns (section 8.7.3). */
final class Patterns {
    private static final int MOST_KEPT = 4096;

    /**
     * Viewers round a cell's size up to whole pixels, so one that comes out a rounding error too large gets a seam. This
     * makes it smaller by as little as six decimals can, and moves it on by what that takes off across a page.
     */
    private static final Transform SHRINK = new Transform(1 - 4e-6, 0, 0, 1 - 4e-6, 0.02, 0.02);

    private record Key(int image, Transform matrix, int rgb, int ground) {}

    private final PdfFile file;
    private final Images images;
    private final Map<Key, Integer> known = new HashMap<>();

    Patterns(PdfFile file, Images images) {
        this.file = file;
        this.images = images;
    }

    /**
     * The number of a pattern.
     *
     * @param base from page units to the default space of the content stream, which is where a pattern is anchored
     */
    int object(Ink.Tiling tiling, int rgb, Transform base) throws IOException {
        Raster cell = tiling.tile().cell();
        Key key = new Key(
                images.object(cell, tiling.rendition()),
                tiling.tile().placement().then(base),
                rgb,
                tiling.ground());
        Integer object = known.get(key);
        if (object == null) {
            if (known.size() == MOST_KEPT) {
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
        if (key.ground() != Ink.Tiling.CLEAR) {
            Canvas.color(key.ground(), false, content).rectangle(bounds).add("f ");
        }
        Canvas.color(key.rgb(), false, content)
                .matrix(Placement.of(cell, Transform.IDENTITY))
                .add("cm");
        Resources resources = new Resources();
        resources.name(Resources.Kind.X_OBJECT, key.image(), content).add("Do");

        Syntax entries = new Syntax()
                .add("/PatternType 1/PaintType 1/TilingType 1/BBox[")
                .corners(bounds);
        entries.add("]/XStep ").integer(cell.width()).add("/YStep ").integer(cell.height());
        resources.addTo(
                entries.add("/Matrix[").matrix(SHRINK.then(key.matrix())).add(']'));
        return file.stream(StreamSource.of(entries, content.toBytes()));
    }
}
