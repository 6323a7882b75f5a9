package dev.platen.pcl.internal;

import dev.platen.device.PageText;
import dev.platen.page.Box;
import dev.platen.page.Rotation;
import dev.platen.page.Sheet;
import dev.platen.page.Transform;
import dev.platen.page.Units;
import dev.platen.pcl.internal.layout.LogicalPage;
import dev.platen.pcl.internal.layout.PageSize;
import java.util.Optional;

/** The page in progress: where its logical page lies, and when it leaves the printer (chapters 4 and 5). */
final class PageControl {
    static final double DEFAULT_MARGIN = Units.INCH / 2;

    /** The usual fanfold paper of a line printer. */
    static final double WIDE_PAPER = 14.875 * Units.INCH;

    private final Printer pcl;
    private boolean backSide;
    private boolean markedInWhite;
    private int rasterResolution;
    private long ejected;

    PageControl(Printer pcl) {
        this.pcl = pcl;
    }

    /** How many pages have left the printer. */
    long ejected() {
        return ejected;
    }

    boolean isBackSide() {
        return backSide;
    }

    boolean isMarked() {
        return markedInWhite || pcl.device.hasMarks();
    }

    /** Raster data makes a page even if it is blank, and tells which printer the page was made for. */
    void noteRaster(int dotsPerInch) {
        markedInWhite = true;
        if (dotsPerInch > 300) {
            rasterResolution = Math.max(rasterResolution, dotsPerInch);
        }
    }

    /** Prints the page with its overlay, even if it is blank. An overlay cannot end the page that it is part of. */
    void eject() {
        pcl.raster.end();
        pcl.underline.draw();
        if (pcl.overlay.isRunning()) {
            return;
        }
        pcl.macros.beforeEject();
        // Raster data is a picture of the page as it is fed, so a turned drawing beside it is only a part of the page.
        Rotation drawn = markedInWhite ? Rotation.NONE : pcl.plot.pageTurn();
        pcl.overlay.print();
        pcl.device.setSheet(sheet());
        if (drawn != Rotation.NONE) {
            turnUpright(drawn);
        }
        reportLosses();
        pcl.device.eject();
        ejected++;
        markedInWhite = false;
        rasterResolution = 0;
        turnTo(!backSide);
    }

    /** A plot that RO has turned reads upright when the page is turned back, unless its text says otherwise. */
    private void turnUpright(Rotation drawn) {
        Sheet sheet = pcl.device.sheet();
        Rotation turned = sheet.upright().plus(drawn);
        PageText text = PageText.of(pcl.device.marks());
        if (text.uprightGlyphs(turned) >= text.uprightGlyphs(sheet.upright())) {
            pcl.device.setSheet(sheet.withUpright(turned));
        }
    }

    private void reportLosses() {
        Environment env = pcl.env;
        if (env.customPaper && env.customSize() == null && env.page().size().equals(PageSize.LETTER)) {
            env.customPaper = false;
            pcl.report(
                    PclCode.INVALID_PARAMETER,
                    pcl.offset(),
                    "the job chooses custom paper and gives no size; Letter is used, and --paper chooses another");
        }
        Optional<String> cut =
                PageText.of(pcl.device.marks()).firstCutOff(pcl.device.sheet().bounds());
        if (cut.isPresent()) {
            pcl.report(
                    PclCode.TEXT_CLIPPED,
                    pcl.offset(),
                    "the text \"" + cut.get() + "\" passes the edge of the paper, the picture frame or an IW window;"
                            + " it is cut off there. " + PclCode.LARGER_PAPER + ", or move the text");
        }
    }

    void ejectIfMarked() {
        pcl.raster.end();
        if (isMarked()) {
            eject();
        }
        pcl.underline.discard();
    }

    /** Ends the page if it has marks, and homes the cursor, as every command does that chooses another sheet. */
    void startSheet() {
        ejectIfMarked();
        pcl.cursor.home();
    }

    void turnTo(boolean back) {
        boolean wasBack = backSide;
        backSide = back && pcl.env.duplex != Sheet.Duplex.SIMPLEX;
        if (backSide != wasBack) {
            place();
        }
    }

    void setSize(PageSize size) {
        changeTo(LogicalPage.of(pcl.defaults.adjusted(size), pcl.env.page().orientation()));
    }

    /** Gives the page in progress wider paper, with the right margin at its edge. */
    void widenPaper(double width) {
        Environment env = pcl.env;
        LogicalPage page = LogicalPage.of(
                PageSize.custom(width, env.page().size().height()), env.page().orientation());
        env.placement = env.placement.with(page);
        env.margins = new Box(env.margins.left(), env.margins.top(), page.width(), env.margins.bottom());
        place();
    }

    /** Starts a page with another logical page, which also turns the overlay off. */
    void changeTo(LogicalPage page) {
        ejectIfMarked();
        pcl.overlay.disable();
        pcl.env.placement = pcl.env.placement.with(page);
        setUp();
        if (!pcl.overlay.isRunning()) {
            pcl.plot.frameChanged();
        }
    }

    /** Gives the logical page its default margins and picture frame, and homes the cursor. */
    void setUp() {
        Environment env = pcl.env;
        LogicalPage page = env.page();
        double margin = page.height() > 2 * DEFAULT_MARGIN ? DEFAULT_MARGIN : 0;
        env.margins = new Box(0, margin, page.width(), page.height() - margin);
        env.channels = null;
        env.pictureFrame = env.margins;
        env.plotWidth = 0;
        env.plotHeight = 0;
        env.patternReference = Transform.IDENTITY;
        env.graphicsMargin = null;
        place();
        pcl.cursor.startFloating();
    }

    /** Goes back to the default line spacing, which PJL may give as a number of lines on the page. */
    void resetLineHeight() {
        int lines = pcl.defaults.formLines();
        double length = pcl.env.page().height() - 2 * DEFAULT_MARGIN;
        pcl.device.grid().setLineHeight(lines > 0 && length > 0 ? length / lines : Units.INCH / 6);
    }

    /** The cursor and the margins stay where they are on the paper, so the margins change their names. */
    void setDirection(Rotation direction) {
        Environment env = pcl.env;
        if (direction == env.page().direction()) {
            return;
        }
        LogicalPage turned = env.page().withDirection(direction);
        Transform change = env.page().toUnturned().then(turned.toUnturned().inverse());
        env.placement = env.placement.with(turned);
        env.margins = change.bounds(env.margins);
        place();
        pcl.cursor.transform(change);
    }

    void setRegistration(double left, double top) {
        pcl.env.placement = new Environment.Placement(pcl.env.page(), left, top);
        place();
    }

    /** Tells the device where the logical page now lies. */
    void place() {
        pcl.underline.draw();
        pcl.device.setSheet(sheet());
        pcl.device.setFrame(toSheet(pcl.env.page().direction()));
        pcl.ink.update();
    }

    /** From the coordinates of a print direction to the sheet. On a back side, the binding is at the other edge. */
    Transform toSheet(Rotation direction) {
        Environment.Placement placement = pcl.env.placement;
        boolean longEdge = pcl.env.duplex == Sheet.Duplex.LONG_EDGE;
        return placement
                .page()
                .withDirection(direction)
                .toSheet()
                .moved(
                        (backSide && longEdge ? -1 : 1) * placement.leftRegistration(),
                        (backSide && !longEdge ? -1 : 1) * placement.topRegistration());
    }

    private Sheet sheet() {
        Environment env = pcl.env;
        PageSize size = env.page().size();
        int resolution = pcl.defaults.resolution() > 0 ? pcl.defaults.resolution() : rasterResolution;
        return new Sheet(
                size.width(), size.height(), env.page().orientation().inverse(), resolution, env.copies, env.duplex);
    }
}
