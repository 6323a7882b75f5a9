package dev.platen.font;

import dev.platen.page.Outline;
import dev.platen.page.Transform;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** One style of a {@link ResidentFamily}: its Liberation file, and behind that the glyphs that we draw ourselves. */
final class ResidentFace extends LazyFace {
    /** The advance of every character of Liberation Mono. */
    private static final double CELL_WIDTH = 1229.0 / 2048;

    private static final String FOLDER = "/com/mpobjects/jasperreports/fonts/liberation/";

    private final String fileName;
    private final double capHeight;
    private final double width;
    private @Nullable OpenTypeFile file;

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
        try {
            return drawn(codePoint);
        } catch (MalformedFontException e) {
            throw new IllegalStateException(fileName + " on the class path is damaged", e);
        }
    }

    private @Nullable Design drawn(int codePoint) throws MalformedFontException {
        if (BoxDrawing.draws(codePoint)) {
            double cell = CELL_WIDTH * width;
            return new Design(cell, new GlyphShape.Filled(BoxDrawing.outline(codePoint, cell)));
        }
        // Liberation's radical is too steep for the width that printers give it.
        Design design = codePoint == '√' ? null : fromFile(codePoint);
        if (design == null) {
            design = fallback(codePoint);
        }
        if (design == null || !(design.shape() instanceof GlyphShape.Filled filled)) {
            return design;
        }
        double advance = isFixedPitch() && design.advance() > 0 ? CELL_WIDTH : design.advance() * width;
        if (advance == design.advance()) {
            return design;
        }
        double scale = Math.min(1, advance / design.advance());
        Transform fit = Transform.scaling(scale, 1).moved((advance - scale * design.advance()) / 2, 0);
        return new Design(advance, new GlyphShape.Filled(filled.outline().transformed(fit)));
    }

    private @Nullable Design fromFile(int codePoint) throws MalformedFontException {
        int id = file().characters().glyphId(codePoint);
        if (id == 0) {
            return null;
        }
        Outline outline = file().outline(id);
        if (codePoint == '0' && isFixedPitch()) {
            outline = PlainDigits.zeroWithoutDot(outline);
        } else if (codePoint == '1' && fileName.startsWith("LiberationSans")) {
            outline = PlainDigits.oneWithoutFoot(outline);
        }
        return new Design(file().advance(id), new GlyphShape.Filled(outline));
    }

    private @Nullable Design fallback(int codePoint) throws MalformedFontException {
        return switch (codePoint) {
            case 'ﬀ' -> ligature("ff");
            case 'ﬃ' -> ligature("fﬁ");
            case 'ﬄ' -> ligature("fﬂ");
            case 0x2002 -> new Design(0.5, GlyphShape.BLANK); // En space
            case 0x2003 -> new Design(1, GlyphShape.BLANK); // Em space
            case 0x2009 -> new Design(0.2, GlyphShape.BLANK); // Thin space
            default -> isInvisible(codePoint) ? new Design(0, GlyphShape.BLANK) : DrawnSymbols.design(codePoint);
        };
    }

    /** Marks of direction, joiners and variation selectors have no ink, so they must not count as missing. */
    private static boolean isInvisible(int codePoint) {
        return Character.getType(codePoint) == Character.FORMAT || (codePoint >= 0xFE00 && codePoint <= 0xFE0F);
    }

    private Design ligature(String letters) throws MalformedFontException {
        Outline.Builder outline = Outline.builder();
        double advance = 0;
        for (int i = 0; i < letters.length(); i++) {
            int id = file().characters().glyphId(letters.charAt(i));
            outline.append(file().outline(id).transformed(Transform.translation(advance, 0)));
            advance += file().advance(id);
        }
        return new Design(advance, new GlyphShape.Filled(outline.build()));
    }

    private boolean isFixedPitch() {
        return fileName.startsWith("LiberationMono");
    }

    private OpenTypeFile file() throws MalformedFontException {
        if (file == null) {
            file = OpenTypeFile.read(ByteBuffer.wrap(BundledFiles.bytes(FOLDER + fileName + ".ttf")))
                    .get(0);
        }
        return file;
    }
}
