package dev.platen.pcl.internal.graphics;

import dev.platen.device.Cursor;
import dev.platen.hp.internal.EmbeddedPlotter;
import dev.platen.hp.internal.PictureFrame;
import dev.platen.hp.internal.PlotterHost;
import dev.platen.hp.internal.color.Palette;
import dev.platen.hp.internal.font.PrinterFonts;
import dev.platen.page.Box;
import dev.platen.page.Rotation;
import dev.platen.page.Texture;
import dev.platen.page.Transform;
import dev.platen.pcl.internal.layout.PclCursor;
import dev.platen.pcl.internal.state.Environment;
import dev.platen.pcl.internal.state.FillType;
import dev.platen.pcl.internal.state.PrintContext;
import dev.platen.pcl.internal.style.FontSelector;
import dev.platen.pcl.internal.style.PrintModel;
import dev.platen.pcl.internal.style.Underline;
import dev.platen.spi.JobInput;
import org.jspecify.annotations.Nullable;

/** HP-GL/2 inside PCL (chapter 18). The plotter is made when a job first enters it. */
public final class HpglMode implements PlotterHost {
    private final PrintContext context;
    private final FontSelector fonts;
    private final Underline underline;
    private final PrintModel printModel;
    private final PclCursor cursor;
    private final EmbeddedPlotter.Factory plotters;
    private @Nullable EmbeddedPlotter plotter;
    private boolean entered;
    private long uses;
    private @Nullable Call call;

    /** A called macro or an overlay. Few of them use HP-GL/2, so its state is saved only when one does. */
    private static final class Call {
        final boolean overlay;

        @Nullable
        Runnable restore;

        Call(boolean overlay) {
            this.overlay = overlay;
        }
    }

    public HpglMode(
            PrintContext context,
            FontSelector fonts,
            Underline underline,
            PrintModel printModel,
            PclCursor cursor,
            EmbeddedPlotter.Factory plotters) {
        this.context = context;
        this.fonts = fonts;
        this.underline = underline;
        this.printModel = printModel;
        this.cursor = cursor;
        this.plotters = plotters;
    }

    public boolean isEntered() {
        return entered;
    }

    /** Runs a macro and undoes its changes to HP-GL/2's state. An overlay starts in PCL, even from inside HP-GL/2. */
    public void call(Runnable macro, boolean overlay) {
        Call outer = call;
        Call own = new Call(overlay);
        boolean wasEntered = entered;
        call = own;
        entered &= !overlay;
        macro.run();
        call = outer;
        if (own.restore != null) {
            own.restore.run();
        }
        entered = overlay ? wasEntered : entered;
    }

    private void noteUse() {
        uses++;
        if (call != null && call.restore == null && plotter != null) {
            call.restore = plotter.save();
            if (call.overlay) {
                plotter.startOverlay();
            }
        }
    }

    /** A count that grows whenever the plotter's state may have changed. */
    public long uses() {
        return uses;
    }

    /** The further turn that makes the page in progress read upright, if it is a plot that RO has turned. */
    public Rotation pageTurn() {
        return plotter == null ? Rotation.NONE : plotter.pageTurn();
    }

    public void enter(boolean atCursor) {
        if (plotter == null) {
            plotter = plotters.create(context.job, this);
        }
        underline.draw();
        entered = true;
        noteUse();
        if (atCursor) {
            plotter.enterAt(context.device.cursor());
        } else {
            plotter.enter();
        }
        context.device.setClip(null);
        printModel.update();
    }

    /** Runs HP-GL/2 up to the next escape, and says whether PCL goes on rather than another language. */
    public boolean run(JobInput input) {
        noteUse();
        if (plotter != null) {
            plotter.run(input);
        }
        printModel.update();
        return input.peek() == JobInput.ESC || input.peek() == JobInput.END;
    }

    public void leave(boolean atPen) {
        if (entered && atPen && plotter != null) {
            Cursor pen = plotter.pen();
            cursor.place(context.device.frame().inverse(), pen.sheetX(), pen.sheetY());
        }
        entered = false;
    }

    public void reset() {
        entered = false;
        noteUse();
        if (plotter != null) {
            plotter.reset();
        }
    }

    public void frameChanged() {
        noteUse();
        if (plotter != null) {
            plotter.frameChanged();
        }
    }

    public void plotSizeChanged() {
        noteUse();
        if (plotter != null) {
            plotter.plotSizeChanged();
        }
    }

    /** The print direction does not turn HP-GL/2. */
    @Override
    public PictureFrame frame() {
        Environment env = context.env;
        Box frame = env.pictureFrame;
        Box area = env.page.area();
        Transform toSheet = context.toSheet(Rotation.NONE);
        return new PictureFrame(
                new Transform(1, 0, 0, -1, frame.left(), frame.bottom()).then(toSheet),
                frame.width(),
                frame.height(),
                env.plotWidth > 0 ? env.plotWidth : frame.width(),
                env.plotHeight > 0 ? env.plotHeight : frame.height(),
                toSheet.bounds(frame.intersection(new Box(0, 0, area.width(), area.height()))));
    }

    @Override
    public PrinterFonts fonts(long commandOffset) {
        context.offset = commandOffset;
        return fonts.all();
    }

    @Override
    public Palette palette() {
        return context.env.palette;
    }

    @Override
    public void setPalette(Palette palette) {
        context.env.palette = palette;
    }

    @Override
    public @Nullable Texture userPattern(int id, int rgb, Transform anchor) {
        return printModel.texture(FillType.USER_DEFINED, id, rgb, anchor);
    }

    @Override
    public int logicalOperation() {
        return context.env.logicalOperation;
    }

    @Override
    public void setLogicalOperation(int operation) {
        context.env.logicalOperation = operation;
    }
}
