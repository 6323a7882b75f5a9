package dev.platen.pcl.internal.page;

import dev.platen.device.PageText;
import dev.platen.page.Box;
import dev.platen.page.Rotation;
import dev.platen.page.Sheet;
import dev.platen.pcl.internal.graphics.HpglMode;
import dev.platen.pcl.internal.graphics.RasterGraphics;
import dev.platen.pcl.internal.layout.PageLayout;
import dev.platen.pcl.internal.layout.PclCursor;
import dev.platen.pcl.internal.macro.Macros;
import dev.platen.pcl.internal.macro.Overlay;
import dev.platen.pcl.internal.state.Environment;
import dev.platen.pcl.internal.state.LogicalPage;
import dev.platen.pcl.internal.state.PageSize;
import dev.platen.pcl.internal.state.PclCode;
import dev.platen.pcl.internal.state.PrintContext;
import dev.platen.pcl.internal.style.FontSelector;
import dev.platen.pcl.internal.style.Underline;
import java.util.Optional;

/** Ends pages: on command, when the paper changes, and when a line feed passes the bottom (chapters 4 to 6). */
public record PageControl(
        PrintContext context,
        FontSelector fonts,
        Underline underline,
        PageLayout layout,
        PclCursor cursor,
        RasterGraphics raster,
        HpglMode hpgl,
        Macros macros,
        Overlay overlay) {
    /** Text that is cut off even on this is lost to a window, whatever the paper. */
    private static final Box ENDLESS_PAPER = new Box(-1e12, -1e12, 1e12, 1e12);

    /** Prints the page with its overlay, even if it is blank. An overlay cannot end the page that it is part of. */
    public void eject() {
        raster.end();
        underline.draw();
        if (overlay.isRunning()) {
            return;
        }
        macros.checkPageLimit();
        // Raster data is a picture of the page as it is fed, so a turned drawing beside it is only a part of the page.
        Rotation drawn = context.finestRaster > 0 ? Rotation.NONE : hpgl.pageTurn();
        overlay.print();
        fonts.recoverText();
        context.device.setSheet(layout.sheet());
        if (drawn != Rotation.NONE) {
            turnUpright(drawn);
        }
        reportLosses();
        context.device.eject();
        context.finestRaster = 0;
        layout.turnTo(!context.backSide);
    }

    /** A plot that RO has turned reads upright when the page is turned back, unless its text says otherwise. */
    private void turnUpright(Rotation drawn) {
        Sheet sheet = context.device.sheet();
        Rotation turned = sheet.upright().plus(drawn);
        PageText text = PageText.of(context.device.marks());
        if (text.uprightGlyphs(turned) >= text.uprightGlyphs(sheet.upright())) {
            context.device.setSheet(sheet.withUpright(turned));
        }
    }

    private void reportLosses() {
        Environment env = context.env;
        if (env.customPaper && env.customSize() == null && env.page.size().equals(PageSize.LETTER)) {
            env.customPaper = false;
            context.report(
                    PclCode.INVALID_PARAMETER,
                    "the job chooses custom paper and gives no size; Letter is used, and --paper chooses another");
        }
        PageText text = PageText.of(context.device.marks());
        Optional<String> cut = text.firstCutOff(context.device.sheet().bounds());
        if (cut.isEmpty()) {
            return;
        }
        String message = "the text \"" + cut.get() + "\" passes the edge of the paper, the picture frame or an IW"
                + " window; it is cut off there. " + PclCode.LARGER_PAPER + ", or move the text";
        if (cut.equals(text.firstCutOff(ENDLESS_PAPER))) {
            context.report(PclCode.TEXT_CLIPPED, message);
        } else {
            context.reportCut(PclCode.TEXT_CLIPPED, context.offset, message);
        }
    }

    public void ejectIfMarked() {
        raster.end();
        if (context.isMarked()) {
            eject();
        }
        underline.discard();
    }

    /** Ends the page if it has marks, and homes the cursor, as every command does that chooses another sheet. */
    public void startSheet() {
        ejectIfMarked();
        cursor.home();
    }

    public void setSize(PageSize size) {
        changeTo(LogicalPage.of(context.defaults.adjusted(size), context.env.page.orientation()));
    }

    /** Starts a page with another logical page, which also turns the overlay off. */
    public void changeTo(LogicalPage page) {
        ejectIfMarked();
        overlay.disable();
        context.env.page = page;
        layout.setUp();
        cursor.startFloating();
        if (!overlay.isRunning()) {
            hpgl.frameChanged();
        }
    }

    /** Moves down. Past the text area, or past the paper if perforation skip is off, the next page starts. */
    public void feed(double lines) {
        Environment env = context.env;
        Box margins = env.margins;
        double lineHeight = context.lineHeight();
        double y = cursor.y() + lines * lineHeight;
        if (y > (env.perforationSkip ? margins.bottom() : env.page.height()) + Environment.TOLERANCE) {
            eject();
            y = (env.perforationSkip ? margins.top() : 0) + PclCursor.FIRST_BASELINE * lineHeight;
        }
        cursor.moveToY(y);
    }

    /** A carriage return and a line feed, whatever the line termination. */
    public void newLine() {
        cursor.toMargin();
        feed(1);
    }
}
