package dev.platen.page;

import dev.platen.barcode.SymbolShape;
import dev.platen.font.GlyphShape;
import java.util.ArrayList;
import java.util.List;

/** Operations on lists of marks. */
public final class Marks {
    // What a mark and its parts take on the heap, roughly, in bytes.
    private static final int MARK_SIZE = 96;
    private static final int MAX_UNCOUNTED_GLYPH_SIZE = 4096;
    private static final int CELL_SIZE = 4;
    private static final int BARCODE_CHARACTER_SIZE = 64;

    /** Mostly what it takes to read the glyph back as a letter, for plain text or an inspection. */
    private static final int GLYPH_SIZE = 96;

    private Marks() {}

    /** The smallest box round the bounds of all the marks. */
    public static Box bounds(List<Mark> marks) {
        Box all = Box.EMPTY;
        for (Mark mark : marks) {
            all = all.union(mark.bounds());
        }
        return all;
    }

    /** Roughly the memory that the marks hold. */
    public static long heapBytes(List<Mark> marks) {
        long bytes = 0;
        for (Mark mark : marks) {
            bytes += heapBytes(mark);
        }
        return bytes;
    }

    /** Roughly the memory that a mark holds. A group is shared, so what is in it does not count. */
    public static long heapBytes(Mark mark) {
        if (mark instanceof Mark.Text text) {
            return 2 * MARK_SIZE + (long) GLYPH_SIZE * text.glyphs().size() + largeBitmapBytes(text.glyphs());
        } else if (mark instanceof Mark.Stroke stroke) {
            return MARK_SIZE + stroke.outline().heapBytes();
        } else if (mark instanceof Mark.Area area) {
            return MARK_SIZE + area.outline().heapBytes();
        } else if (mark instanceof Mark.Image image) {
            return 2 * MARK_SIZE + image.raster().heapBytes();
        } else if (mark instanceof Mark.Barcode code) {
            return 4 * MARK_SIZE
                    + (long) BARCODE_CHARACTER_SIZE * code.symbol().data().length()
                    + shapeBytes(code.symbol().shape());
        } else if (mark instanceof Mark.Clipped clipped) {
            return MARK_SIZE + heapBytes(clipped.marks());
        }
        return MARK_SIZE;
    }

    /** Roughly the memory that the shape of a glyph holds. */
    public static long heapBytes(GlyphShape shape) {
        if (shape instanceof GlyphShape.Bitmap bitmap) {
            return bitmap.raster().heapBytes();
        }
        return (shape instanceof GlyphShape.Filled filled ? filled.outline() : ((GlyphShape.Stroked) shape).outline())
                .heapBytes();
    }

    private static long shapeBytes(SymbolShape shape) {
        return shape instanceof SymbolShape.Grid grid
                ? (long) CELL_SIZE * grid.columns().count() * grid.rows().count()
                : ((SymbolShape.Drawn) shape).outline().heapBytes();
    }

    /** A page keeps a glyph alive after its font is deleted, and a few compressed bytes can make a huge one. */
    private static long largeBitmapBytes(GlyphRun run) {
        long bytes = 0;
        for (int i = 0; i < run.size(); i++) {
            if (run.glyph(i).shape() instanceof GlyphShape.Bitmap bitmap) {
                long size = heapBytes(bitmap);
                bytes += size > MAX_UNCOUNTED_GLYPH_SIZE ? size : 0;
            }
        }
        return bytes;
    }

    /** The marks of one type in painting order, those inside groups and windows included. */
    public static <M extends Mark> List<M> find(List<Mark> marks, Class<M> type) {
        List<M> found = new ArrayList<>();
        for (Mark mark : marks) {
            if (mark instanceof Mark.Group group) {
                found.addAll(find(group.marks(), type));
            } else if (mark instanceof Mark.Clipped clipped) {
                found.addAll(find(clipped.marks(), type));
            } else if (type.isInstance(mark)) {
                found.add(type.cast(mark));
            }
        }
        return found;
    }

    /** The marks moved, turned by quarter turns or mirrored. Pen widths stay as they are. */
    public static List<Mark> transformed(List<Mark> marks, Transform transform) {
        List<Mark> result = new ArrayList<>(marks.size());
        for (Mark mark : marks) {
            result.add(transformed(mark, transform));
        }
        return result;
    }

    /** A mark moved, turned by quarter turns or mirrored. A group becomes a new group. */
    public static Mark transformed(Mark mark, Transform by) {
        if (mark instanceof Mark.Fill fill) {
            return new Mark.Fill(by.bounds(fill.bounds()), transformed(fill.paint(), by));
        } else if (mark instanceof Mark.Area area) {
            return new Mark.Area(area.outline().transformed(by), area.rule(), transformed(area.paint(), by));
        } else if (mark instanceof Mark.Stroke stroke) {
            return new Mark.Stroke(stroke.outline().transformed(by), stroke.pen(), transformed(stroke.paint(), by));
        } else if (mark instanceof Mark.Text text) {
            return new Mark.Text(text.font(), text.glyphs(), text.placement().then(by), transformed(text.paint(), by));
        } else if (mark instanceof Mark.Image image) {
            return new Mark.Image(image.raster(), image.placement().then(by), transformed(image.paint(), by));
        } else if (mark instanceof Mark.Barcode code) {
            return new Mark.Barcode(code.symbol(), code.placement().then(by), transformed(code.paint(), by));
        } else if (mark instanceof Mark.Clipped clipped) {
            return new Mark.Clipped(by.bounds(clipped.window()), transformed(clipped.marks(), by));
        }
        return new Mark.Group(transformed(((Mark.Group) mark).marks(), by));
    }

    private static Paint transformed(Paint paint, Transform by) {
        return paint.texture() instanceof Texture.Tile tile
                ? paint.withTexture(
                        new Texture.Tile(tile.cell(), tile.placement().then(by), tile.rgb()))
                : paint;
    }
}
