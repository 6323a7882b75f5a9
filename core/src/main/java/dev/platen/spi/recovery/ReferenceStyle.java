package dev.platen.spi.recovery;

import dev.platen.font.Face;
import dev.platen.font.Glyph;
import dev.platen.font.GlyphShape;
import dev.platen.font.ResidentFamily;
import dev.platen.page.Box;
import dev.platen.page.Outline;
import dev.platen.page.Transform;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** A resident face as a source of known shapes. Each is made when it is first wanted, and shared by the process. */
final class ReferenceStyle {
    /** The lean of Liberation Serif's italics, and of most others, in widths for each unit of height. */
    private static final double SERIF_SLANT = 0.28;

    private static final double USUAL_SLANT = 0.21;

    /**
     * The commonest styles come first. The last ones supply what Liberation lacks: an upright a of one storey, and an
     * oblique g of two.
     */
    static final List<ReferenceStyle> ALL = List.of(
            new ReferenceStyle(ResidentFamily.SERIF.regular(), 0),
            new ReferenceStyle(ResidentFamily.SANS.regular(), 0),
            new ReferenceStyle(ResidentFamily.SANS.face(true, false), 0),
            new ReferenceStyle(ResidentFamily.SERIF.face(true, false), 0),
            new ReferenceStyle(ResidentFamily.SERIF.face(false, true), 0),
            new ReferenceStyle(ResidentFamily.SANS.face(false, true), 0),
            new ReferenceStyle(ResidentFamily.MONO.regular(), 0),
            new ReferenceStyle(ResidentFamily.MONO.face(true, false), 0),
            new ReferenceStyle(ResidentFamily.MONO.face(false, true), 0),
            new ReferenceStyle(ResidentFamily.SERIF.face(true, true), 0),
            new ReferenceStyle(ResidentFamily.SANS.face(true, true), 0),
            new ReferenceStyle(ResidentFamily.MONO.face(true, true), 0),
            new ReferenceStyle(ResidentFamily.SERIF.face(false, true), -SERIF_SLANT),
            new ReferenceStyle(ResidentFamily.SERIF.face(true, true), -SERIF_SLANT),
            new ReferenceStyle(ResidentFamily.SERIF.regular(), USUAL_SLANT),
            new ReferenceStyle(ResidentFamily.SERIF.face(true, false), USUAL_SLANT));

    /** This many styles at the start of the list hold each family, weight and posture at least once. */
    static final int MAIN_STYLES = 7;

    /** A fixed pitch squeezes these until they look like other characters. */
    private static final String WIDE_CHARACTERS = "–—ﬀﬁﬂﬃﬄ";

    private final Face face;
    private final Transform lean;
    private final Map<Integer, List<Reference>> references = new ConcurrentHashMap<>();

    /** A known form of a character. Its lengths are in heights of a capital, which vary less among typefaces than ems. */
    record Reference(Shape shape, double advance) {}

    private ReferenceStyle(Face face, double slant) {
        this.face = face;
        this.lean = new Transform(1, 0, -slant, 1, 0, 0);
    }

    /** The forms of a character. There are none if the face lacks it, or prints nothing for it. */
    List<Reference> references(int codePoint) {
        List<Reference> known = references.get(codePoint);
        return known != null ? known : references.computeIfAbsent(codePoint, this::draw);
    }

    private List<Reference> draw(int codePoint) {
        List<Reference> forms = new ArrayList<>();
        if (WIDE_CHARACTERS.indexOf(codePoint) < 0 || !face.name().contains("Mono")) {
            draw(codePoint, ink -> Transform.IDENTITY, forms);
        }
        for (Variant variant : Variant.ALL) {
            if (variant.character() == codePoint) {
                draw(variant.source(), variant::fit, forms);
            }
        }
        return List.copyOf(forms);
    }

    private void draw(int codePoint, Function<Box, Transform> fit, List<Reference> forms) {
        Glyph glyph = face.glyph(codePoint);
        if (glyph != null && glyph.shape() instanceof GlyphShape.Filled filled) {
            double scale = 1 / face.capHeight();
            Outline outline = filled.outline().transformed(Transform.scaling(scale, scale));
            Silhouette ink = Silhouette.of(new GlyphShape.Filled(
                    outline.transformed(fit.apply(outline.bounds()).then(lean))));
            if (ink != null) {
                forms.add(new Reference(Shape.of(ink), glyph.advance() * scale));
            }
        }
    }
}
