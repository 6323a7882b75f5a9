package dev.platen.pcl.internal.style;

import dev.platen.DiagnosticCode;
import dev.platen.Limit;
import dev.platen.PrinterMemory;
import dev.platen.hp.internal.pattern.Pattern;
import dev.platen.hp.internal.pattern.Shades;
import dev.platen.hp.internal.syntax.EscapeWriter;
import dev.platen.page.Colors;
import dev.platen.page.Paint;
import dev.platen.page.Rotation;
import dev.platen.page.Texture;
import dev.platen.page.Transform;
import dev.platen.pcl.internal.state.Downloads;
import dev.platen.pcl.internal.state.Environment;
import dev.platen.pcl.internal.state.FillType;
import dev.platen.pcl.internal.state.PclCode;
import dev.platen.pcl.internal.state.PrintContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the pattern, colour, transparency modes and logical operation into the paint of marks (chapter 13). */
public final class PrintModel {
    /** A user-defined pattern, with the data that defined it. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared, and the array is never changed.
    private record UserPattern(byte[] data, Pattern pattern) {}

    private final PrintContext context;
    private final Underline underline;
    private final Downloads<Integer, UserPattern> patterns;

    public PrintModel(PrintContext context, Underline underline) {
        this.context = context;
        this.underline = underline;
        this.patterns =
                new Downloads<>(context, Limit.FONT_MEMORY, kept -> kept.data.length + kept.pattern.byteCount());
    }

    public Downloads<Integer, ?> patterns() {
        return patterns;
    }

    /** A pattern of palette indices takes the colours that they have now. */
    public void define(int id, byte[] data) {
        Pattern pattern = Pattern.parse(data, context.limits).colored(context.env.activePalette());
        patterns.put(id, new UserPattern(data, pattern));
        update();
    }

    /** Gives the device the paint of text and raster data. A current pattern that does not exist is solid. */
    public void update() {
        Environment env = context.env;
        Paint paint = paint(env.currentPattern, env.currentPatternId, env.opaqueSource);
        if (paint == null) {
            paint = new Paint(new Texture.Solid(foreground()), env.logicalOperation, env.opaqueSource, true);
        }
        underline.draw();
        context.device.setPaint(paint);
    }

    /** The paint of a rectangle, or null if the pattern does not exist. White always erases here. */
    public @Nullable Paint fillPaint(FillType type, int id) {
        return type == FillType.WHITE
                ? new Paint(Paint.WHITE.texture(), context.env.logicalOperation, false, true)
                : paint(type, id, false);
    }

    private @Nullable Paint paint(FillType type, int id, boolean opaqueSource) {
        Environment env = context.env;
        if (type == FillType.WHITE) {
            return new Paint(Paint.WHITE.texture(), env.logicalOperation, opaqueSource, env.opaquePattern);
        }
        Texture texture =
                type == FillType.BLACK ? new Texture.Solid(foreground()) : texture(type, id, foreground(), anchor());
        boolean opaque = env.opaquePattern || texture instanceof Texture.Solid;
        return texture == null ? null : new Paint(texture, env.logicalOperation, opaqueSource, opaque);
    }

    /** A shade, cross-hatch or user-defined pattern, or null if there is none with this number. */
    public @Nullable Texture texture(FillType type, int id, int rgb, Transform anchor) {
        if (type == FillType.SHADE) {
            return Shades.of(id, rgb);
        } else if (type == FillType.CROSS_HATCH) {
            return id >= 1 && id <= Pattern.CROSS_HATCHES
                    ? Pattern.crossHatch(id).texture(anchor, rgb)
                    : null;
        }
        UserPattern user = patterns.get(id);
        return user == null ? null : user.pattern.texture(anchor, rgb);
    }

    /** Tells of a pattern that {@link #fillPaint} did not find. */
    public void reportMissing(DiagnosticCode code, FillType type, int id, String instead) {
        if (type == FillType.USER_DEFINED) {
            context.report(
                    code,
                    "pattern " + id + " is not defined; " + instead + ". If it was stored in the printer, give the"
                            + " job that downloads it with --preload");
        } else {
            context.report(PclCode.INVALID_PARAMETER, "there is no cross-hatch pattern " + id + "; " + instead);
        }
    }

    private int foreground() {
        int rgb = context.env.foreground;
        int gray = Colors.luminance(rgb);
        return context.env.monochrome ? Colors.rgb(gray, gray, gray) : rgb;
    }

    /** Patterns always turn with the orientation, and with the print direction unless they are fixed. */
    private Transform anchor() {
        Environment env = context.env;
        Rotation turn = env.patternTurns ? env.page.direction() : Rotation.NONE;
        return turn.aboutOrigin().then(env.patternReference).then(context.toSheet(Rotation.NONE));
    }

    public List<PrinterMemory.Item> memory(boolean withTemporary) {
        return patterns.items(withTemporary, (id, pattern) -> {
            EscapeWriter commands =
                    new EscapeWriter().data("*c" + id + "g", pattern.data).command("*c5Q");
            return new PrinterMemory.Item(PrintContext.DIALECT, "pattern", id.toString(), commands.toByteArray());
        });
    }
}
