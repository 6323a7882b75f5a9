package dev.platen.pdf.internal.content;

import dev.platen.page.Box;
import dev.platen.page.Colors;
import dev.platen.page.Transform;
import dev.platen.pdf.internal.file.Syntax;
import java.io.IOException;

/** One content stream. It follows the graphics state, so that no setting is written twice. */
final class ContentStream {
    static final int FILL_TEXT = 0;
    static final int FILL_AND_STROKE_TEXT = 2;
    static final int INVISIBLE_TEXT = 3;

    private static final int UNKNOWN = -1;

    /** Set in {@link #fill} or {@link #stroke} when the low bits are the number of a pattern and not a colour. */
    private static final long PATTERN = 1L << 32;

    private final Syntax out = new Syntax();
    private final ResourceDictionary resources = new ResourceDictionary();
    private final TilingPatterns patterns;
    private final Transform base;
    private boolean blends;

    private Blend blend = Blend.NORMAL;
    private int opacity = PdfPaint.OPAQUE;
    private int textMode = FILL_TEXT;
    private long fill = UNKNOWN;
    private long stroke = UNKNOWN;
    private int lineWidth = UNKNOWN;
    private int cap = UNKNOWN;
    private int join = UNKNOWN;
    private double miterLimit = UNKNOWN;
    private int font = UNKNOWN;
    private double fontSize;

    private boolean inText;
    private Transform line = Transform.IDENTITY;

    /** Starts a stream whose default space is reached from page units by {@code base}. */
    ContentStream(TilingPatterns patterns, Transform base) {
        this.patterns = patterns;
        this.base = base;
    }

    static Syntax color(int rgb, boolean stroking, Syntax out) {
        if (Colors.isGray(rgb)) {
            return out.real((rgb & 0xFF) / 255.0).add(stroking ? "G " : "g ");
        }
        out.real((rgb >> 16 & 0xFF) / 255.0).real((rgb >> 8 & 0xFF) / 255.0).real((rgb & 0xFF) / 255.0);
        return out.add(stroking ? "RG " : "rg ");
    }

    ResourceDictionary resources() {
        return resources;
    }

    /** Whether anything has been painted with a blend mode, and so depends on there being paper under it. */
    boolean blends() {
        return blends;
    }

    /** The stream, outside any text object. */
    Syntax graphics() {
        if (inText) {
            inText = false;
            out.add("ET\n");
        }
        return out;
    }

    /** The stream, inside a text object and at the start of a line whose origin is rounded to whole units. */
    Syntax text(Transform matrix) {
        if (!inText) {
            inText = true;
            line = Transform.IDENTITY;
            out.add("BT ");
        }
        Transform from = line;
        line = new Transform(
                matrix.a(), matrix.b(), matrix.c(), matrix.d(), Syntax.nearest(matrix.e()), Syntax.nearest(matrix.f()));
        if (!isUnscaled(line) || !from.hasSameAxes(line)) {
            return out.matrix(line).add("Tm");
        }
        double x = line.e() - from.e();
        double y = line.f() - from.f();
        return out.whole(x * line.a() + y * line.b())
                .whole(x * line.c() + y * line.d())
                .add("Td");
    }

    void setFont(int object, double size) {
        if (object != font || size != fontSize) {
            font = object;
            fontSize = size;
            resources.name(ResourceDictionary.Kind.FONT, object, out).real(size).add("Tf ");
        }
    }

    void setTextMode(int mode) {
        if (mode != textMode) {
            textMode = mode;
            out.integer(mode).add("Tr ");
        }
    }

    void setFill(PdfPaint ink) throws IOException {
        fill = setColor(ink, fill, false);
    }

    void setStroke(PdfPaint ink) throws IOException {
        stroke = setColor(ink, stroke, true);
    }

    void setBlend(Blend newBlend, int newOpacity) {
        if (newBlend != blend || newOpacity != opacity) {
            blend = newBlend;
            opacity = newOpacity;
            blends |= blend != Blend.NORMAL;
            resources.name(blend, opacity, out).add("gs ");
        }
    }

    /** Sets the pen, with its cap and join as PDF numbers them. */
    void setLine(double width, int newCap, int newJoin, double newMiterLimit) {
        if (Syntax.nearest(width) != lineWidth) {
            lineWidth = Syntax.nearest(width);
            out.integer(lineWidth).add("w ");
        }
        if (newCap != cap) {
            cap = newCap;
            out.integer(cap).add("J ");
        }
        if (newJoin != join) {
            join = newJoin;
            out.integer(join).add("j ");
        }
        if (newMiterLimit != miterLimit) {
            miterLimit = newMiterLimit;
            out.real(miterLimit > 1 ? miterLimit : 1).add("M ");
        }
    }

    void drawImage(int object, Transform matrix) {
        resources
                .name(
                        ResourceDictionary.Kind.X_OBJECT,
                        object,
                        graphics().add("q ").matrix(matrix).add("cm"))
                .add("Do Q\n");
    }

    /** Paints a form XObject. The form inherits the text mode and expects the default, so the mode is reset first. */
    void drawForm(int object, boolean formBlends) {
        setTextMode(FILL_TEXT);
        blends |= formBlends;
        resources.name(ResourceDictionary.Kind.X_OBJECT, object, graphics()).add("Do\n");
    }

    void beginClip(Box window) {
        setBlend(Blend.NORMAL, PdfPaint.OPAQUE);
        setTextMode(FILL_TEXT);
        graphics().add("q ").rectangle(window).add("W n\n");
    }

    void endClip() {
        graphics().add("Q\n");
        blend = Blend.NORMAL;
        opacity = PdfPaint.OPAQUE;
        textMode = FILL_TEXT;
        fill = UNKNOWN;
        stroke = UNKNOWN;
        lineWidth = UNKNOWN;
        cap = UNKNOWN;
        join = UNKNOWN;
        miterLimit = UNKNOWN;
        font = UNKNOWN;
    }

    private long setColor(PdfPaint ink, long current, boolean stroking) throws IOException {
        setBlend(ink.blend(), ink.opacity());
        PdfPaint.Tiling tiling = ink.tiling();
        if (tiling == null) {
            if (ink.rgb() != current) {
                color(ink.rgb(), stroking, out);
            }
            return ink.rgb();
        }
        int pattern = patterns.object(tiling, ink.rgb(), base);
        if ((PATTERN | pattern) != current) {
            out.add(stroking ? "/Pattern CS" : "/Pattern cs");
            resources.name(ResourceDictionary.Kind.PATTERN, pattern, out).add(stroking ? "SCN " : "scn ");
        }
        return PATTERN | pattern;
    }

    private static boolean isUnscaled(Transform m) {
        return m.keepsAxes() && Math.abs(m.a() + m.b()) == 1 && Math.abs(m.c() + m.d()) == 1;
    }
}
