package dev.platen.font;

import dev.platen.page.Transform;
import org.jspecify.annotations.Nullable;

/** One style of a {@link ResidentFamily}. */
final class ResidentFace extends LazyFace {
    private static final double CELL_WIDTH = 1229.0 / 2048;

    private final String fileName;
    private final double capHeight;
    private final double width;
    private @Nullable LiberationFile file;

    ResidentFace(String name, String fileName, double capHeight, double width) {
        super(name);
        this.fileName = fileName;
        this.capHeight = capHeight;
        this.width = width;
    }

    @Override
    public double capHeight() {
        return capHeight;
    }

    @Override
    protected @Nullable Design design(int codePoint) {
        if (file == null) {
            file = new LiberationFile(fileName);
        }
        if (BoxDrawing.draws(codePoint)) {
            double cell = CELL_WIDTH * width;
            return new Design(cell, new GlyphShape.Filled(BoxDrawing.outline(codePoint, cell)));
        }
        int id = file.glyphId(codePoint);
        if (id == 0) {
            return null;
        }
        return new Design(
                file.advance(id) * width,
                new GlyphShape.Filled(file.outline(id).transformed(Transform.scaling(width, 1))));
    }
}
