package dev.platen.zpl.internal.font;

import dev.platen.font.Face;
import dev.platen.font.Glyph;
import dev.platen.font.GlyphShape;
import dev.platen.font.LazyFace;
import dev.platen.font.ResidentFamily;
import dev.platen.page.Outline;
import dev.platen.page.Transform;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;

/** Liberation Sans Bold, condensed, with the few shapes redrawn in which font 0 plainly differs from it. */
final class GrotesqueFace extends LazyFace {
    private static final Face BASE = ResidentFamily.CONDENSED.face(true, false);

    /** How much lower than Liberation's the underscore lies, in ems. */
    private static final double UNDERSCORE_DROP = 0.1;

    /** How much higher the middle bar of F, P and R lies, in ems. */
    private static final double WAIST_LIFT = 0.035;

    GrotesqueFace() {
        super(BASE.name());
    }

    /** The character whose shape another has: the apostrophe and the grave accent are quotation marks. */
    static int shapeOf(int codePoint) {
        return codePoint == '\'' ? '’' : codePoint == '`' ? '‘' : codePoint;
    }

    @Override
    public double capHeight() {
        return BASE.capHeight();
    }

    @Override
    protected @Nullable Design design(int codePoint) {
        Glyph glyph = BASE.glyph(shapeOf(codePoint));
        if (glyph == null) {
            return null;
        }
        Outline outline = outline(glyph);
        Outline redrawn = switch (codePoint) {
            case 'b', 'd', 'f', 'h', 'i', 'j', 'k', 'l' -> asTallAsCapitals(outline);

            case 'F', 'P' -> withHigherWaist(outline);
            case 'R' -> withUprightLeg(outline(BASE.glyph('P')));
            case 'J' -> withoutTopBar(outline);
            case 'Q' -> withShortTail(outline(BASE.glyph('O')));
            case '_' -> outline.transformed(Transform.translation(0, UNDERSCORE_DROP));
            default -> outline;
        };
        return new Design(glyph.advance(), new GlyphShape.Filled(redrawn));
    }

    private static Outline outline(@Nullable Glyph glyph) {
        return glyph != null && glyph.shape() instanceof GlyphShape.Filled filled ? filled.outline() : Outline.EMPTY;
    }

    private static Outline asTallAsCapitals(Outline letter) {
        double xHeight = outline(BASE.glyph('z')).bounds().top();
        double excess = -BASE.capHeight() - letter.bounds().top();
        double threshold = xHeight - excess;
        return moved(letter, (x, y) -> x, (x, y) -> y < threshold ? y + excess : y);
    }

    private static Outline withHigherWaist(Outline letter) {
        return moved(letter, (x, y) -> x, (x, y) -> y < -0.2 && y > -0.47 ? y - WAIST_LIFT : y);
    }

    /** Makes an R of a P, with a leg that curves out of the bowl and drops straight to the baseline. */
    private static Outline withUprightLeg(Outline letter) {
        double right = letter.bounds().right();
        double stem = outline(BASE.glyph('I')).bounds().width();
        return Outline.builder()
                .append(withHigherWaist(letter))
                .moveTo(right - 0.22, -0.38)
                .quadraticTo(right - 0.01, -0.38, right - 0.01, -0.22)
                .lineTo(right + 0.005, 0)
                .lineTo(right - stem, 0)
                .lineTo(right - stem - 0.01, -0.19)
                .quadraticTo(right - stem - 0.01, -0.28, right - 0.22, -0.28)
                .close()
                .build();
    }

    private static Outline withoutTopBar(Outline letter) {
        double stemLeft =
                letter.bounds().right() - outline(BASE.glyph('I')).bounds().width();
        return moved(letter, (x, y) -> y < -BASE.capHeight() / 2 ? Math.max(x, stemLeft) : x, (x, y) -> y);
    }

    /** Adds a diagonal stroke through the lower right of an O. Its corners run clockwise, as the O's outside does. */
    private static Outline withShortTail(Outline letter) {
        double right = letter.bounds().right();
        return Outline.builder()
                .append(letter)
                .moveTo(right - 0.2, -0.23)
                .lineTo(right + 0.04, -0.02)
                .lineTo(right - 0.03, 0.06)
                .lineTo(right - 0.27, -0.15)
                .close()
                .build();
    }

    /** The same segments, with each point moved. */
    private static Outline moved(Outline outline, DoubleBinaryOperator newX, DoubleBinaryOperator newY) {
        Outline.Builder moved = Outline.builder();
        double[] at = new double[6];
        for (int segment = 0, point = 0; segment < outline.segmentCount(); segment++) {
            for (int i = 0; i < outline.verb(segment).points(); i++, point++) {
                at[2 * i] = newX.applyAsDouble(outline.x(point), outline.y(point));
                at[2 * i + 1] = newY.applyAsDouble(outline.x(point), outline.y(point));
            }
            switch (outline.verb(segment)) {
                case MOVE -> moved.moveTo(at[0], at[1]);
                case LINE -> moved.lineTo(at[0], at[1]);
                case QUADRATIC -> moved.quadraticTo(at[0], at[1], at[2], at[3]);
                case CUBIC -> moved.cubicTo(at[0], at[1], at[2], at[3], at[4], at[5]);
                case CLOSE -> moved.close();
            }
        }
        return moved.build();
    }
}
