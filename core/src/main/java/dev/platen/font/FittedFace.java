package dev.platen.font;

import dev.platen.page.Box;
import dev.platen.page.Outline;
import dev.platen.page.Transform;
import org.jspecify.annotations.Nullable;

/**
 * A face that stands in for one of a printer's own. Each glyph of the substitute is scaled to the printer's advance
 * and heights, because jobs count on those to keep their columns apart.
 */
public final class FittedFace extends LazyFace {
    /** Past this a glyph looks distorted, so it is centred in its advance instead. */
    private static final double MAX_STRETCH = 1.35;

    private static final double MAX_LETTER_CHANGE = 1.15;
    /** Level strokes start thinner than stems, so they take only this share of a change in weight. */
    private static final double BAR_SHARE = 0.55;

    private final Face substitute;
    private final Metrics metrics;

    /** The figures of the printer's face, in ems. */
    public interface Metrics {
        /** The height of a capital letter. */
        double capHeight();

        /** The height of a small x. */
        double xHeight();

        /** How far a p reaches below the baseline. */
        double descender();

        /** How much thicker the stems are than the substitute's; negative for a lighter face. */
        double extraWeight();

        /** How much thicker the level strokes are than the substitute's. By default they follow the stems. */
        default double extraBarWeight() {
            return BAR_SHARE * extraWeight();
        }

        /** A character's advance, or NaN to keep the substitute's proportions. */
        double advance(int codePoint);

        /** The box round a character's ink, or null if it is not known. */
        default @Nullable Box ink(int codePoint) {
            return null;
        }

        /** Whether stems end in a typewriter's serifs, which are then added to a resident substitute. */
        default boolean hasSlabSerifs() {
            return false;
        }
    }

    /** Creates a face with this name, which fits the glyphs of the substitute to the metrics. */
    public FittedFace(String name, Face substitute, Metrics metrics) {
        super(name);
        this.substitute = substitute;
        this.metrics = metrics;
    }

    @Override
    public String designName() {
        return substitute.designName();
    }

    @Override
    public double capHeight() {
        return metrics.capHeight();
    }

    /** The figures of the printer's face that this one stands in for. */
    public Metrics metrics() {
        return metrics;
    }

    @Override
    protected @Nullable Design design(int codePoint) {
        Glyph glyph = substitute.glyph(codePoint);
        if (glyph == null) {
            return null;
        }
        double scale = metrics.capHeight() / substitute.capHeight();
        double advance = metrics.advance(codePoint);
        if (Double.isNaN(advance)) {
            advance = glyph.advance() * scale;
        }
        if (BoxDrawing.draws(codePoint)) {
            return new Design(advance, new GlyphShape.Filled(BoxDrawing.outline(codePoint, advance)));
        }
        if (!(glyph.shape() instanceof GlyphShape.Filled filled) || glyph.advance() <= 0) {
            return new Design(advance, glyph.shape());
        }
        return new Design(advance, new GlyphShape.Filled(fitted(filled.outline(), glyph, advance, scale)));
    }

    private Outline fitted(Outline outline, Glyph glyph, double advance, double scale) {
        int codePoint = glyph.codePoint();
        double stretch = advance / glyph.advance();
        Box ink = metrics.ink(codePoint);
        if (joins(codePoint)) {
            return ink == null || codePoint == '_'
                    ? outline.transformed(Transform.scaling(stretch, 1))
                    : into(outline, ink, codePoint);
        }
        // Signs and pictures keep their shape, so that a circle stays round.
        boolean sign = codePoint >= '←' && !Character.isLetter(codePoint);
        stretch = Math.min(stretch, sign ? scale : MAX_STRETCH * Math.max(1, scale));
        Transform centred = Transform.scaling(stretch, 1).moved((advance - stretch * glyph.advance()) / 2, 0);
        if (ink == null && (codePoint == '•' || codePoint == '·')) {
            double middle = (outline.bounds().top() + outline.bounds().bottom()) / 2;
            return outline.transformed(
                    centred.then(Transform.scaling(1, stretch).moved(0, middle * (scale - stretch))));
        }
        double stems = sign || isFine(codePoint) ? 0 : metrics.extraWeight();
        double bars = sign || isFine(codePoint) ? 0 : metrics.extraBarWeight();
        Outline weighted = Outlines.thickened(outline, stems, bars);
        Outline sized = withHeights(weighted.transformed(centred), codePoint, scale, bars / 2);
        if (metrics.hasSlabSerifs() && substitute instanceof ResidentFace) {
            sized = new SlabSerifs(metrics, stemWidth()).addTo(sized, codePoint);
        }
        return ink == null || sized.bounds().isEmpty() ? sized : into(sized, ink, codePoint);
    }

    private double stemWidth() {
        Glyph letter = substitute.glyph('L');
        double own = letter != null && letter.shape() instanceof GlyphShape.Filled filled
                ? SlabSerifs.firstStroke(filled.outline(), -substitute.capHeight() / 2)
                : 0;
        return own + metrics.extraWeight();
    }

    /**
     * Moves an outline to where the printer's ink is, so that a row of hyphens meets a plus sign. A letter stays on its
     * baseline and close to its own width, since the two designs may differ by a tail or a serif.
     */
    private Outline into(Outline outline, Box ink, int codePoint) {
        boolean letter = Character.isLetter(codePoint);
        Box own = outline.bounds();
        double x = ink.width() / own.width();
        double y = letter ? 1 : ink.height() / own.height();
        if (Character.isLetterOrDigit(codePoint)) {
            // Widening a typewriter letter would only crowd its neighbours.
            boolean fixedPitch = metrics.advance('i') == metrics.advance('W');
            x = Math.max(1 / MAX_LETTER_CHANGE, Math.min(fixedPitch ? 1 : MAX_LETTER_CHANGE, x));
        }
        double right = (ink.left() + ink.right() - x * (own.left() + own.right())) / 2;
        return outline.transformed(Transform.scaling(x, y).moved(right, letter ? 0 : ink.top() - y * own.top()));
    }

    /** Whether the character is drawn with strokes too fine to take any weight from. */
    private static boolean isFine(int codePoint) {
        return "•·@%‰©®™℅ªº°¼½¾¹²³ﬀﬃﬄ".indexOf(codePoint) >= 0;
    }

    /** Whether the character meets its neighbours to make a long line or a tall bracket. */
    private static boolean joins(int codePoint) {
        return codePoint == '_' || codePoint == '‗' || codePoint == '‾' || (codePoint >= '⎛' && codePoint <= '⎯');
    }

    /**
     * Small letters have heights of their own; everything else follows the capitals.
     *
     * @param edge how far thickening has moved the tops and bottoms outward
     */
    private Outline withHeights(Outline outline, int codePoint, double scale, double edge) {
        double cap = substitute.capHeight() + edge;
        Glyph x = substitute.glyph('x');
        Glyph p = substitute.glyph('p');
        if (x != null && p != null && Character.isLowerCase(codePoint)) {
            double xHeight = edge - x.shape().bounds().top();
            double descender = edge + p.shape().bounds().bottom();
            if (xHeight > Math.abs(edge) && xHeight < cap && descender > 2 * Math.abs(edge)) {
                return Outlines.withLevels(
                        outline,
                        new double[] {-cap, -xHeight, edge, descender},
                        new double[] {-metrics.capHeight(), -metrics.xHeight(), 0, metrics.descender()},
                        scale);
            }
        }
        return Outlines.withLevels(outline, new double[] {-cap, edge}, new double[] {-metrics.capHeight(), 0}, scale);
    }
}
