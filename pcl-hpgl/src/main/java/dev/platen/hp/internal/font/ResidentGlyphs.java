package dev.platen.hp.internal.font;

import dev.platen.font.Face;
import dev.platen.font.FittedFace;
import dev.platen.font.FontLibrary;
import dev.platen.font.Glyph;
import dev.platen.font.GlyphShape;
import dev.platen.font.ResidentFamily;
import dev.platen.font.SymbolSet;
import dev.platen.page.Box;
import dev.platen.page.Outline;
import dev.platen.page.Transform;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A Unicode face in a symbol set. What the face lacks comes from any other font that has it, or else prints a box. */
final class ResidentGlyphs extends GlyphCache implements GlyphSource {
    /** Where a font such as Wingdings, if the user supplies it, keeps its pictures by their codes. */
    private static final int SYMBOL_ROW = 0xF000;

    private static final double USUAL_ADVANCE = 0.6;

    /** A frame in a square em: the outer edge clockwise, the inner edge the other way. */
    private static final Outline FRAME = Outline.builder()
            .box(new Box(0.15, -0.7, 0.85, 0))
            .box(new Box(0.8, -0.65, 0.2, -0.05))
            .build();

    private final Face face;
    private final SymbolSet symbolSet;
    private final FontSources sources;
    private final FontLibrary.@Nullable Installed script;
    private final Map<Integer, Glyph> verticalForms = new HashMap<>();
    private final Map<Double, GlyphShape> boxes = new HashMap<>();
    private @Nullable GlyphCache byCodePoint;

    ResidentGlyphs(Face face, SymbolSet symbolSet, FontSources sources) {
        this.face = face;
        this.symbolSet = symbolSet;
        this.sources = sources;
        this.script = script(symbolSet);
    }

    /** The installed font that a national two-byte set calls for, or null for any other set. */
    static FontLibrary.@Nullable Installed script(SymbolSet symbolSet) {
        if (symbolSet.type() != SymbolSet.Type.SIXTEEN_BIT) {
            return null;
        }
        return switch ('@' + symbolSet.id() % 32) {
            case 'K' -> FontLibrary.Installed.JAPANESE;
            case 'C' -> FontLibrary.Installed.SIMPLIFIED_CHINESE;
            case 'T' -> FontLibrary.Installed.TRADITIONAL_CHINESE;
            case 'H' -> FontLibrary.Installed.KOREAN;
            default -> null;
        };
    }

    @Override
    public Face face() {
        return face;
    }

    @Override
    @Nullable
    Glyph load(int code) {
        int codePoint = symbolSet.codePoint(code);
        if (codePoint == SymbolSet.UNDEFINED) {
            return null;
        }
        if (script != null) {
            return code > 0xFF ? fullWidth(script, codePoint) : find(codePoint);
        }
        Glyph picture = code <= 0xFF && face.glyph(codePoint) == null ? face.glyph(SYMBOL_ROW + code) : null;
        return picture != null ? picture : find(codePoint);
    }

    @Override
    public @Nullable Glyph unicodeGlyph(int codePoint) {
        if (!Character.isBmpCodePoint(codePoint)) {
            return find(codePoint);
        }
        if (byCodePoint == null) {
            byCodePoint = new GlyphCache() {
                @Override
                @Nullable
                Glyph load(int code) {
                    return Character.isISOControl(code) ? null : find(code);
                }
            };
        }
        return byCodePoint.glyph(codePoint);
    }

    @Override
    public @Nullable Glyph verticalGlyph(int code) {
        Glyph glyph = glyph(code);
        return glyph == null
                ? null
                : verticalForms.computeIfAbsent(code, key -> VerticalForms.of(glyph, rotationDescender()));
    }

    private Glyph find(int codePoint) {
        Glyph glyph = face.glyph(codePoint);
        if (glyph != null) {
            return glyph;
        }
        FontLibrary.Installed eastAsian =
                FontLibrary.Installed.forCharacter(codePoint).orElse(null);
        if (eastAsian != null) {
            return fullWidth(script != null ? script : eastAsian, codePoint);
        }
        glyph = sources.fallback(face, codePoint);
        if (glyph != null) {
            return glyph;
        }
        double advance = face instanceof FittedFace fitted ? fitted.metrics().advance(codePoint) : Double.NaN;
        return missing(codePoint, Double.isNaN(advance) ? USUAL_ADVANCE : advance);
    }

    /** A two-byte character is one em wide, even if it is Greek or a symbol that the installed font lacks. */
    private Glyph fullWidth(FontLibrary.Installed wanted, int codePoint) {
        Face installed = sources.installed(wanted);
        Glyph glyph = installed == null ? null : installed.glyph(codePoint);
        Face sans = ResidentFamily.SANS.regular();
        if (glyph == null) {
            glyph = sans.glyph(codePoint);
        }
        if (glyph == null) {
            glyph = sources.fallback(sans, codePoint);
        }
        boolean halfWidthKana = codePoint >= 0xFF61 && codePoint <= 0xFF9F;
        double advance = halfWidthKana ? 0.5 : 1;
        if (glyph == null && installed == null) {
            sources.reportAbsent(wanted);
            return box(codePoint, advance);
        }
        if (glyph == null) {
            return missing(codePoint, advance);
        }
        if (glyph.advance() == advance || !(glyph.shape() instanceof GlyphShape.Filled filled)) {
            return glyph;
        }
        Outline centred = filled.outline().transformed(Transform.translation((advance - glyph.advance()) / 2, 0));
        return new Glyph(glyph.index(), codePoint, advance, new GlyphShape.Filled(centred));
    }

    private Glyph missing(int codePoint, double advance) {
        sources.reportOnce(FontCode.MISSING_GLYPH, FontLibrary.describeMissing(face, codePoint) + "; a box is printed");
        return box(codePoint, advance);
    }

    private Glyph box(int codePoint, double advance) {
        GlyphShape frame = boxes.computeIfAbsent(
                advance, width -> new GlyphShape.Filled(FRAME.transformed(Transform.scaling(width, 1))));
        return new Glyph(codePoint & 0xFFFF, codePoint, advance, frame);
    }
}
