package dev.platen.pcl.internal.graphics;

import dev.platen.Limit;
import dev.platen.hp.internal.color.Palette;
import dev.platen.hp.internal.raster.InkLayer;
import dev.platen.hp.internal.raster.RasterImage;
import dev.platen.hp.internal.raster.RasterStrips;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Paint;
import dev.platen.page.Raster;
import dev.platen.page.Rotation;
import dev.platen.page.Transform;
import dev.platen.page.Units;
import dev.platen.pcl.internal.layout.PclCursor;
import dev.platen.pcl.internal.state.Environment;
import dev.platen.pcl.internal.state.PclCode;
import dev.platen.pcl.internal.state.PrintContext;
import dev.platen.pcl.internal.style.Underline;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Raster mode (chapter 15): where an image goes on the page, and where it leaves the cursor. */
public final class RasterGraphics {
    /** The left graphics margin when rows run across a landscape page. */
    private static final double TURNED_MARGIN = 50 * Environment.DOT;

    /** The rows of one palette and resolution, with the map from their pixels to the coordinates of their picture. */
    private record Layer(RasterImage rows, Palette palette, Transform placement) {}

    /**
     * An image in progress.
     *
     * @param layers the lowest first. Only Configure Raster Data gives a second, for black
     * @param toSheet from the coordinates in which its rows run to the right
     */
    private record Picture(List<Layer> layers, RasterStrips strips, Transform toSheet, boolean turned) {}

    private final PrintContext context;
    private final Underline underline;
    private final PclCursor cursor;
    private @Nullable Picture picture;

    public RasterGraphics(PrintContext context, Underline underline, PclCursor cursor) {
        this.context = context;
        this.underline = underline;
        this.cursor = cursor;
    }

    public boolean isStarted() {
        return picture != null;
    }

    /** What takes raster data. Data without a start begins an image at the last left graphics margin. */
    public RasterStrips strips() {
        if (picture == null) {
            picture = begin(false);
        }
        return picture.strips();
    }

    public void start(boolean atCursor, boolean scaled) {
        if (picture == null) {
            context.env.graphicsMargin =
                    atCursor ? cursorIn(context.toSheet(direction())).e() : null;
            picture = begin(scaled);
        }
    }

    /** Puts the image on the page, if there is one, and the cursor under its first column. */
    public void end() {
        Picture ended = picture;
        if (ended == null) {
            return;
        }
        picture = null;
        Environment env = context.env;
        Layer lowest = ended.layers().get(0);
        RasterImage rows = lowest.rows();
        if (rows.rows() > 0) {
            context.finestRaster = Math.max(context.finestRaster, inks().get(0).across());
        }
        int height = env.sourceHeight;
        if (rows.rows() > 0
                && height > rows.rows()
                && (env.opaqueSource || !lowest.palette().zeroIsWhite())) {
            rows.skipRows((int) (height - rows.rows()));
        }
        Paint paint = context.device.paint();
        draw(ended, lowest, env.opaqueSource ? rows.raster() : rows.trimmed(), paint);
        for (Layer upper : ended.layers().subList(1, ended.layers().size())) {
            Paint seeThrough = new Paint(paint.texture(), paint.operation(), false, paint.opaqueTexture());
            draw(ended, upper, upper.rows().trimmed(), seeThrough);
        }
        reportLostInk(ended);
        Transform toCursor = lowest.placement()
                .then(ended.toSheet())
                .then(context.device.frame().inverse());
        cursor.place(toCursor, 0, height > 0 ? height : (double) rows.rows());
    }

    private void draw(Picture ended, Layer layer, Raster raster, Paint paint) {
        if (raster.width() > 0 && raster.height() > 0) {
            // Across a landscape page the first row takes the dot that the cursor is on, which lies behind it.
            double back = ended.turned() && context.env.page.orientation().swapsAxes() ? -Environment.DOT : 0;
            underline.draw();
            context.device.add(
                    new Mark.Image(raster, layer.placement().moved(0, back).then(ended.toSheet()), paint));
        }
    }

    /** A source width or height that crops the image is the job's wish. Only the edge of the paper loses something. */
    private void reportLostInk(Picture ended) {
        RasterImage lowest = ended.layers().get(0).rows();
        boolean cutAtRight = lowest.width != context.env.sourceWidth || context.env.sourceWidth == 0;
        boolean cutAtBottom = lowest.height != context.env.sourceHeight || context.env.sourceHeight == 0;
        for (Layer layer : ended.layers()) {
            RasterImage rows = layer.rows();
            if ((cutAtRight && rows.lostInkAtRight()) || (cutAtBottom && rows.lostInkAtBottom())) {
                context.job.noteContent(context.input.offset());
                context.reportCut(
                        PclCode.RASTER_CLIPPED,
                        context.offset,
                        "raster graphics pass the edge of the paper; they are cut off there. " + PclCode.LARGER_PAPER);
                return;
            }
        }
    }

    /** The print direction in which rows run to the right. Presentation mode 3 keeps them along the paper's width. */
    private Rotation direction() {
        Rotation direction = context.env.page.direction();
        boolean sideways = direction.plus(context.env.page.orientation()).swapsAxes();
        return sideways && context.env.rasterAlongPaperWidth ? direction.plus(Rotation.CLOCKWISE) : direction;
    }

    /** A move to the cursor, in other coordinates. */
    private Transform cursorIn(Transform toSheet) {
        return Transform.translation(cursor.x(), cursor.y())
                .then(context.device.frame())
                .then(toSheet.inverse());
    }

    private Picture begin(boolean scaled) {
        Environment env = context.env;
        Rotation direction = direction();
        boolean turned = direction != env.page.direction();
        Transform toSheet = context.toSheet(direction);
        double left = env.graphicsMargin != null ? env.graphicsMargin : (turned ? TURNED_MARGIN : 0);
        double top = cursorIn(toSheet).f();
        Box sheet = toSheet.inverse().bounds(context.device.sheet().bounds());
        Box room = new Box(left, top, sheet.right(), sheet.bottom());
        List<Layer> layers = new ArrayList<>();
        List<RasterStrips.Part> parts = new ArrayList<>();
        List<InkLayer> inks = inks();
        InkLayer coarsest = inks.get(inks.size() - 1);
        for (InkLayer ink : inks) {
            Layer layer = layer(ink, coarsest, room, scaled);
            layers.add(0, layer);
            parts.add(new RasterStrips.Part(layer.rows(), ink.down() / coarsest.down()));
        }
        return new Picture(layers, new RasterStrips(parts), toSheet, turned);
    }

    /** The inks of raster data, with black first. Without Configure Raster Data, the palette is the only layer. */
    private List<InkLayer> inks() {
        Environment env = context.env;
        int dpi = env.rasterResolution;
        return env.inkLayers.isEmpty() ? List.of(new InkLayer(env.activePalette(), dpi, dpi)) : env.inkLayers;
    }

    /** The source width and height count the pixels of the coarsest inks. */
    private Layer layer(InkLayer ink, InkLayer coarsest, Box room, boolean scaled) {
        Environment env = context.env;
        double finerAcross = (double) ink.across() / coarsest.across();
        double finerDown = (double) ink.down() / coarsest.down();
        int sourceWidth = (int) (env.sourceWidth * finerAcross);
        Transform pixel = scaled && env.sourceWidth > 0 && env.sourceHeight > 0
                ? Transform.scaling(1 / finerAcross, 1 / finerDown).then(scaledPixel(room))
                : Transform.scaling(Units.dot(ink.across()), Units.dot(ink.down()));
        // Zeros that fill out a row of no stated width stop at the logical page, where they would show.
        boolean fillShows =
                sourceWidth == 0 && (env.opaqueSource || !ink.palette().zeroIsWhite());
        double width = fillShows ? env.page.withDirection(direction()).width() - room.left() : room.width();
        RasterImage rows = new RasterImage(
                ink.palette(),
                pixels(width / pixel.a(), sourceWidth),
                pixels(room.height() / pixel.d(), (int) (env.sourceHeight * finerDown)),
                context.limits);
        rows.setSeedSource(env.seedRowSource);
        if (sourceWidth > 0) {
            rows.setCodedWidth(sourceWidth);
        }
        return new Layer(rows, ink.palette(), pixel.moved(room.left(), room.top()));
    }

    /** A missing destination size keeps the proportions; with neither, the image fills the room that is left. */
    private Transform scaledPixel(Box room) {
        Environment env = context.env;
        context.limits.check(Limit.IMAGE_SIDE, Math.max(env.sourceWidth, env.sourceHeight));
        double across = env.destinationWidth / env.sourceWidth;
        double down = env.destinationHeight / env.sourceHeight;
        double either = Math.max(across, down);
        if (either == 0) {
            either = Math.max(1, Math.min(room.width() / env.sourceWidth, room.height() / env.sourceHeight));
        }
        return Transform.scaling(across > 0 ? across : either, down > 0 ? down : either);
    }

    /** How many pixels are worth keeping: those that reach the paper and lie within the stated size. */
    private static int pixels(double fitting, int stated) {
        int count = (int) Math.max(0, Math.ceil(fitting - Environment.TOLERANCE));
        return stated > 0 ? Math.min(stated, count) : count;
    }
}
