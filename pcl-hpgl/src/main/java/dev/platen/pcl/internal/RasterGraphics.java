package dev.platen.pcl.internal;

import dev.platen.Limit;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Raster;
import dev.platen.page.Rotation;
import dev.platen.page.Transform;
import dev.platen.page.Units;
import dev.platen.pcl.internal.color.Palette;
import dev.platen.pcl.internal.raster.RasterImage;
import org.jspecify.annotations.Nullable;

/** Raster mode (chapter 15): where an image goes on the page, and where it leaves the cursor. */
final class RasterGraphics {
    /** The left graphics margin when rows run across a landscape page. */
    private static final double TURNED_MARGIN = 50 * Environment.DOT;

    /**
     * An image in progress.
     *
     * @param toSheet from the coordinates in which its rows run to the right
     * @param placement from its pixels to those coordinates
     */
    private record Picture(RasterImage rows, Transform toSheet, Transform placement, boolean turned) {}

    private final Printer pcl;
    private @Nullable Picture picture;

    RasterGraphics(Printer pcl) {
        this.pcl = pcl;
    }

    boolean isStarted() {
        return picture != null;
    }

    /** The image that takes raster data. Data without a start begins one at the last left graphics margin. */
    RasterImage image() {
        if (picture == null) {
            picture = begin(false);
        }
        return picture.rows();
    }

    void start(boolean atCursor, boolean scaled) {
        if (picture == null) {
            pcl.env.graphicsMargin =
                    atCursor ? cursorIn(pcl.page.toSheet(direction())).e() : null;
            picture = begin(scaled);
        }
    }

    /** Puts the image on the page, if there is one, and the cursor under its first column. */
    void end() {
        Picture ended = picture;
        if (ended == null) {
            return;
        }
        picture = null;
        RasterImage rows = ended.rows();
        if (rows.rows() > 0) {
            pcl.page.noteRaster(pcl.env.rasterResolution);
        }
        int height = pcl.env.sourceHeight;
        if (rows.rows() > 0
                && height > rows.rows()
                && (pcl.env.opaqueSource || !pcl.palettes.active().zeroIsWhite())) {
            rows.skipRows((int) (height - rows.rows()));
        }
        draw(ended, pcl.env.opaqueSource ? rows.raster() : rows.trimmed());
        Transform toCursor =
                ended.placement().then(ended.toSheet()).then(pcl.device.frame().inverse());
        pcl.cursor.place(toCursor, 0, height > 0 ? height : (double) rows.rows());
    }

    private void draw(Picture ended, Raster raster) {
        if (raster.width() > 0 && raster.height() > 0) {
            // Across a landscape page the first row takes the dot that the cursor is on, which lies behind it.
            double back = ended.turned() && pcl.env.page().orientation().swapsAxes() ? -Environment.DOT : 0;
            pcl.underline.draw();
            pcl.device.add(
                    new Mark.Image(raster, ended.placement().moved(0, back).then(ended.toSheet()), pcl.device.paint()));
        }
    }

    /** The print direction in which rows run to the right. Presentation mode 3 keeps them along the paper's width. */
    private Rotation direction() {
        Rotation direction = pcl.env.page().direction();
        boolean sideways = direction.plus(pcl.env.page().orientation()).swapsAxes();
        return sideways && pcl.env.rasterAlongPaperWidth ? direction.plus(Rotation.CLOCKWISE) : direction;
    }

    /** A move to the cursor, in other coordinates. */
    private Transform cursorIn(Transform toSheet) {
        return Transform.translation(pcl.cursor.x(), pcl.cursor.y())
                .then(pcl.device.frame())
                .then(toSheet.inverse());
    }

    private Picture begin(boolean scaled) {
        Environment env = pcl.env;
        Rotation direction = direction();
        boolean turned = direction != env.page().direction();
        Transform toSheet = pcl.page.toSheet(direction);
        double left = env.graphicsMargin != null ? env.graphicsMargin : (turned ? TURNED_MARGIN : 0);
        double top = cursorIn(toSheet).f();
        Box sheet = toSheet.inverse().bounds(pcl.device.sheet().bounds());
        Box room = new Box(left, top, sheet.right(), sheet.bottom());
        Transform pixel = scaled && env.sourceWidth > 0 && env.sourceHeight > 0
                ? scaledPixel(room)
                : Transform.scaling(Units.dot(env.rasterResolution), Units.dot(env.rasterResolution));
        Palette palette = pcl.palettes.active();
        // Zeros that fill out a row of no stated width stop at the logical page, where they would show.
        boolean fillShows = env.sourceWidth == 0 && (env.opaqueSource || !palette.zeroIsWhite());
        double width = fillShows ? env.page().withDirection(direction).width() - left : room.width();
        RasterImage rows = new RasterImage(
                palette,
                pixels(width / pixel.a(), env.sourceWidth),
                pixels(room.height() / pixel.d(), env.sourceHeight),
                pcl.limits);
        rows.setSeedSource(env.seedRowSource);
        if (env.sourceWidth > 0) {
            rows.setCodedWidth(env.sourceWidth);
        }
        return new Picture(rows, toSheet, pixel.moved(left, top), turned);
    }

    /** A missing destination size keeps the proportions; with neither, the image fills the room that is left. */
    private Transform scaledPixel(Box room) {
        Environment env = pcl.env;
        pcl.limits.check(Limit.IMAGE_SIDE, Math.max(env.sourceWidth, env.sourceHeight));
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
        int count = (int) Math.max(0, Math.ceil(fitting - Carriage.TOLERANCE));
        return stated > 0 ? Math.min(stated, count) : count;
    }
}
