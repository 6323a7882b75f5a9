package dev.platen.font;

import dev.platen.page.Box;
import dev.platen.page.Outline;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A face whose zero has a stroke through it, as line printers offer to tell it from the letter O. */
public final class SlashedZero implements Face {
    /** The width of the bar, as a share of the zero's. */
    private static final double BAR = 0.17;

    private static final Map<Face, Face> FACES = new ConcurrentHashMap<>();

    private final Face base;
    private final @Nullable Glyph zero;

    private SlashedZero(Face base) {
        this.base = base;
        Glyph plain = base.glyph('0');
        zero = plain == null ? null : new Glyph(plain.index(), '0', plain.advance(), slashed(plain.shape()));
    }

    /** The same face for each resident or installed one. */
    public static Face of(Face base) {
        return FACES.computeIfAbsent(base, SlashedZero::new);
    }

    @Override
    public String name() {
        return base.name() + "-SlashedZero";
    }

    @Override
    public String designName() {
        return base.designName() + "-SlashedZero";
    }

    @Override
    public @Nullable Glyph glyph(int codePoint) {
        return codePoint == '0' ? zero : base.glyph(codePoint);
    }

    @Override
    public double capHeight() {
        return base.capHeight();
    }

    private static GlyphShape slashed(GlyphShape shape) {
        Box box = shape.bounds();
        if (shape instanceof GlyphShape.Stroked stroked) {
            return new GlyphShape.Stroked(Outline.builder()
                    .append(stroked.outline())
                    .moveTo(box.left(), box.bottom())
                    .lineTo(box.right(), box.top())
                    .build());
        }
        if (shape instanceof GlyphShape.Filled filled) {
            return new GlyphShape.Filled(withBar(filled.outline(), box));
        }
        return shape;
    }

    /** The bar winds the same way as the ring, or the two would cancel where they cross. */
    private static Outline withBar(Outline ring, Box box) {
        double thickness = Math.copySign(BAR * box.width() / 2, Outlines.signedArea(ring));
        double inset = BAR * box.width() / 2;
        return Outline.builder()
                .append(ring)
                .moveTo(box.left() + inset + thickness, box.bottom())
                .lineTo(box.left() + inset - thickness, box.bottom())
                .lineTo(box.right() - inset - thickness, box.top())
                .lineTo(box.right() - inset + thickness, box.top())
                .close()
                .build();
    }
}
