package dev.platen.pcl.internal.layout;

import dev.platen.page.Box;
import dev.platen.page.Sheet;
import dev.platen.page.Transform;
import dev.platen.page.Units;
import dev.platen.pcl.internal.state.Environment;
import dev.platen.pcl.internal.state.LogicalPage;
import dev.platen.pcl.internal.state.PageSize;
import dev.platen.pcl.internal.state.PrintContext;
import dev.platen.pcl.internal.style.PrintModel;
import dev.platen.pcl.internal.style.Underline;

/** Places the logical page, which is the area that the cursor can reach, on the sheet (chapters 2 and 5). */
public record PageLayout(PrintContext context, Underline underline, PrintModel printModel) {
    public static final double DEFAULT_MARGIN = Units.INCH / 2;

    /** The usual fanfold paper of a line printer. */
    public static final double WIDE_PAPER = 14.875 * Units.INCH;

    /** Raster data that is finer than this shows which printer the page was made for. */
    private static final int USUAL_RESOLUTION = 300;

    /** Goes to the back or the front of a sheet. A simplex job has only fronts. */
    public void turnTo(boolean back) {
        boolean wasBack = context.backSide;
        context.backSide = back && context.env.duplex != Sheet.Duplex.SIMPLEX;
        if (context.backSide != wasBack) {
            place();
        }
    }

    /** Gives the page in progress wider paper, with the right margin at its edge. */
    public void widenPaper(double width) {
        Environment env = context.env;
        env.page = LogicalPage.of(PageSize.custom(width, env.page.size().height()), env.page.orientation());
        env.margins = new Box(env.margins.left(), env.margins.top(), env.page.width(), env.margins.bottom());
        place();
    }

    /** Gives the logical page its default margins and picture frame. */
    public void setUp() {
        Environment env = context.env;
        LogicalPage page = env.page;
        double margin = page.height() > 2 * DEFAULT_MARGIN ? DEFAULT_MARGIN : 0;
        env.margins = new Box(0, margin, page.width(), page.height() - margin);
        env.channels = null;
        env.pictureFrame = env.margins;
        env.plotWidth = 0;
        env.plotHeight = 0;
        env.patternReference = Transform.IDENTITY;
        env.graphicsMargin = null;
        place();
    }

    /** Goes back to the default line spacing, which PJL may give as a number of lines on the page. */
    public void resetLineHeight() {
        int lines = context.defaults.formLines();
        double length = context.env.page.height() - 2 * DEFAULT_MARGIN;
        context.device.grid().setLineHeight(lines > 0 && length > 0 ? length / lines : Units.INCH / 6);
    }

    /** Tells the device where the logical page now lies. */
    public void place() {
        underline.draw();
        context.device.setSheet(sheet());
        context.device.setFrame(context.toSheet(context.env.page.direction()));
        printModel.update();
    }

    public Sheet sheet() {
        Environment env = context.env;
        PageSize size = env.page.size();
        int ofRaster = context.finestRaster > USUAL_RESOLUTION ? context.finestRaster : 0;
        int resolution = context.defaults.resolution() > 0 ? context.defaults.resolution() : ofRaster;
        return new Sheet(
                size.width(), size.height(), env.page.orientation().inverse(), resolution, env.copies, env.duplex);
    }
}
