package dev.platen.pcl.internal;

import dev.platen.DiagnosticCode;
import dev.platen.Limit;
import dev.platen.PrinterMemory;
import dev.platen.hp.internal.pattern.Pattern;
import dev.platen.hp.internal.pattern.Shades;
import dev.platen.page.Colors;
import dev.platen.page.Paint;
import dev.platen.page.Rotation;
import dev.platen.page.Texture;
import dev.platen.page.Transform;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns the pattern, colour, transparency modes and logical operation into the paint of marks (chapter 13). */
final class PrintModel {
    /** A user-defined pattern, with the data that defined it. */
    private static final class UserPattern {
        final byte[] data;
        final Pattern pattern;

        UserPattern(byte[] data, Pattern pattern) {
            this.data = data;
            this.pattern = pattern;
        }
    }

    private final Printer pcl;
    private final Downloads<Integer, UserPattern> patterns;

    PrintModel(Printer pcl) {
        this.pcl = pcl;
        this.patterns =
                new Downloads<>(pcl.limits, Limit.FONT_MEMORY, kept -> kept.data.length + kept.pattern.byteCount());
    }

    Downloads<Integer, ?> patterns() {
        return patterns;
    }

    /** A pattern of palette indices takes the colours that they have now. */
    void define(int id, byte[] data) {
        patterns.put(id, new UserPattern(data, Pattern.parse(data, pcl.limits).colored(pcl.palettes.active())));
        update();
    }

    /** Gives the device the paint of text and raster data. A current pattern that does not exist is solid. */
    void update() {
        Paint paint = paint(pcl.env.currentPattern, pcl.env.currentPatternId, pcl.env.opaqueSource);
        if (paint == null) {
            paint = new Paint(new Texture.Solid(foreground()), pcl.env.logicalOperation, pcl.env.opaqueSource, true);
        }
        pcl.underline.draw();
        pcl.device.setPaint(paint);
    }

    /** The paint of a rectangle, or null if the pattern does not exist. White always erases here. */
    @Nullable
    Paint fillPaint(FillType type, int id) {
        return type == FillType.WHITE
                ? new Paint(Paint.WHITE.texture(), pcl.env.logicalOperation, false, true)
                : paint(type, id, false);
    }

    private @Nullable Paint paint(FillType type, int id, boolean opaqueSource) {
        Environment env = pcl.env;
        if (type == FillType.WHITE) {
            return new Paint(Paint.WHITE.texture(), env.logicalOperation, opaqueSource, env.opaquePattern);
        }
        Texture texture =
                type == FillType.BLACK ? new Texture.Solid(foreground()) : texture(type, id, foreground(), anchor());
        return texture == null
                ? null
                : new Paint(
                        texture,
                        env.logicalOperation,
                        opaqueSource,
                        env.opaquePattern || texture instanceof Texture.Solid);
    }

    /** A shade, cross-hatch or user-defined pattern, or null if there is none with this number. */
    @Nullable
    Texture texture(FillType type, int id, int rgb, Transform anchor) {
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
    void reportMissing(DiagnosticCode code, FillType type, int id, long offset, String instead) {
        if (type == FillType.USER_DEFINED) {
            pcl.report(
                    code,
                    offset,
                    "pattern " + id + " is not defined; " + instead + ". If it was stored in the printer, give the"
                            + " job that downloads it with --preload");
        } else {
            pcl.report(PclCode.INVALID_PARAMETER, offset, "there is no cross-hatch pattern " + id + "; " + instead);
        }
    }

    private int foreground() {
        int rgb = pcl.env.foreground;
        return pcl.env.monochrome ? Colors.luminance(rgb) * 0x010101 : rgb;
    }

    /** Patterns always turn with the orientation, and with the print direction unless they are fixed. */
    private Transform anchor() {
        Environment env = pcl.env;
        Rotation turn = env.patternTurns ? env.page().direction() : Rotation.NONE;
        return turn.aboutOrigin().then(env.patternReference).then(pcl.page.toSheet(Rotation.NONE));
    }

    void addToMemory(List<PrinterMemory.Item> memory, boolean withTemporary) {
        for (Map.Entry<Integer, UserPattern> entry :
                patterns.kept(withTemporary).entrySet()) {
            byte[] data = entry.getValue().data;
            String commands = "\u001b*c" + entry.getKey() + "g" + data.length + "W"
                    + new String(data, StandardCharsets.ISO_8859_1) + "\u001b*c5Q";
            memory.add(new PrinterMemory.Item(
                    PclInterpreter.DIALECT,
                    "pattern",
                    entry.getKey().toString(),
                    commands.getBytes(StandardCharsets.ISO_8859_1)));
        }
    }
}
