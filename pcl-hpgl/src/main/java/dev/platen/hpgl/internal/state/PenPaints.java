package dev.platen.hpgl.internal.state;

import dev.platen.Limit;
import dev.platen.hp.internal.PlotterHost;
import dev.platen.hp.internal.pattern.Pattern;
import dev.platen.hp.internal.pattern.Shades;
import dev.platen.page.Colors;
import dev.platen.page.Paint;
import dev.platen.page.Texture;
import dev.platen.page.Transform;
import dev.platen.spi.JobContext;
import org.jspecify.annotations.Nullable;

/** Works out the paint for a fill pattern in the colour of a pen, with the transparency and logical operation. */
public final class PenPaints {
    private final PlotterHost host;
    private final Coordinates coordinates;
    private final PenPalette pens;
    private final FillStyle fills;
    private final PageBudget cellMemory;

    public PenPaints(JobContext job, PlotterHost host, Coordinates coordinates, PenPalette pens, FillStyle fills) {
        this.host = host;
        this.coordinates = coordinates;
        this.pens = pens;
        this.fills = fills;
        this.cellMemory = new PageBudget(job, Limit.PAGE_MEMORY);
    }

    Paint opaqueWhite() {
        return new Paint(Paint.WHITE.texture(), host.logicalOperation(), false, true);
    }

    /** A fill in the selected pen, or null if it would leave the page as it is. */
    public @Nullable Paint paint(FillPattern fill) {
        return paint(fill, pens.selected);
    }

    public @Nullable Paint paint(FillPattern fill, int pen) {
        int rgb = pens.color(pen);
        Texture pattern = pattern(fill, rgb);
        Texture texture = pattern != null ? pattern : new Texture.Solid(rgb);
        boolean opaque = !fills.transparent;
        if (texture instanceof Texture.Solid solid) {
            if (solid.rgb() == Colors.WHITE && !opaque) {
                return null;
            }
            opaque = true;
        }
        return new Paint(texture, host.logicalOperation(), false, opaque);
    }

    /** The pattern of a fill in a colour, or null if it has none or names one that is not defined. */
    private @Nullable Texture pattern(FillPattern fill, int rgb) {
        if (fill instanceof FillPattern.Shade shade) {
            return Shades.of(shade.percent(), rgb);
        } else if (fill instanceof FillPattern.CrossHatch hatch) {
            return Pattern.crossHatch(hatch.style()).texture(anchor(), rgb);
        } else if (fill instanceof FillPattern.Downloaded downloaded) {
            return host.userPattern(downloaded.id(), rgb, anchor());
        } else if (fill instanceof FillPattern.RasterFill raster) {
            RasterPattern cell = fills.patterns.get(raster.index());
            return cell == null
                    ? null
                    : cell.texture(pens, raster.inSelectedPen() ? rgb : pens.color(1), anchor(), cellMemory);
        }
        return null;
    }

    /** Tiles turn with the coordinate system, but keep their size. */
    private Transform anchor() {
        Transform at = coordinates.toSheet();
        double x = fills.anchorX;
        double y = fills.anchorY;
        return new Transform(
                Math.signum(at.a()),
                Math.signum(at.b()),
                0 - Math.signum(at.c()),
                0 - Math.signum(at.d()),
                at.x(x, y),
                at.y(x, y));
    }
}
