package dev.platen.pcl.internal;

import dev.platen.hp.internal.EmbeddedPlotter;
import dev.platen.hp.internal.PictureFrame;
import dev.platen.hp.internal.PlotterHost;
import dev.platen.hp.internal.color.Palette;
import dev.platen.hp.internal.font.PrinterFonts;
import dev.platen.hp.internal.syntax.EscapeReader;
import dev.platen.page.Box;
import dev.platen.page.Rotation;
import dev.platen.page.Texture;
import dev.platen.page.Transform;
import dev.platen.spi.JobInput;
import org.jspecify.annotations.Nullable;

/** HP-GL/2 inside PCL (chapter 18). The plotter is made when a job first enters it. */
final class HpglMode implements PlotterHost {
    private final Printer pcl;
    private @Nullable EmbeddedPlotter plotter;
    private final EmbeddedPlotter.Factory plotters;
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

    HpglMode(Printer pcl, EmbeddedPlotter.Factory plotters) {
        this.plotters = plotters;
        this.pcl = pcl;
    }

    boolean isEntered() {
        return entered;
    }

    /** Runs a macro and undoes its changes to HP-GL/2's state. An overlay starts in PCL, even from inside HP-GL/2. */
    void call(Runnable macro, boolean overlay) {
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

    private void use() {
        uses++;
        if (call != null && call.restore == null && plotter != null) {
            call.restore = plotter.save();
            if (call.overlay) {
                plotter.startOverlay();
            }
        }
    }

    /** A count that grows whenever the plotter's state may have changed. */
    long uses() {
        return uses;
    }

    /** The further turn that makes the page in progress read upright, if it is a plot that RO has turned. */
    Rotation pageTurn() {
        return plotter == null ? Rotation.NONE : plotter.pageTurn();
    }

    void enter(boolean atCursor) {
        if (plotter == null) {
            plotter = plotters.create(pcl.job, this);
        }
        pcl.underline.draw();
        entered = true;
        use();
        if (atCursor) {
            Transform frame = pcl.device.frame();
            plotter.enterAt(frame.x(pcl.cursor.x(), pcl.cursor.y()), frame.y(pcl.cursor.x(), pcl.cursor.y()));
        } else {
            plotter.enter();
        }
        pcl.device.setClip(null);
        pcl.ink.update();
    }

    /** Runs HP-GL/2 up to the next escape, and says whether PCL goes on rather than another language. */
    boolean run(JobInput input) {
        use();
        if (plotter != null) {
            plotter.run(input);
        }
        pcl.ink.update();
        return input.peek() == EscapeReader.ESC || input.peek() == JobInput.END;
    }

    void leave(boolean atPen) {
        if (entered && atPen && plotter != null) {
            pcl.cursor.place(pcl.device.frame().inverse(), plotter.penX(), plotter.penY());
        }
        entered = false;
    }

    void reset() {
        entered = false;
        use();
        if (plotter != null) {
            plotter.reset();
        }
    }

    void frameChanged() {
        use();
        if (plotter != null) {
            plotter.frameChanged();
        }
    }

    void plotSizeChanged() {
        use();
        if (plotter != null) {
            plotter.plotSizeChanged();
        }
    }

    /** The print direction does not turn HP-GL/2. */
    @Override
    public PictureFrame frame() {
        Environment env = pcl.env;
        Box frame = env.pictureFrame;
        Box area = env.page().area();
        Transform toSheet = pcl.page.toSheet(Rotation.NONE);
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
        return pcl.fonts.at(commandOffset);
    }

    @Override
    public Palette palette() {
        return pcl.env.palette;
    }

    @Override
    public void setPalette(Palette palette) {
        pcl.env.palette = palette;
    }

    @Override
    public @Nullable Texture pattern(PatternKind kind, int number, int rgb, Transform anchor) {
        FillType type = switch (kind) {
            case SHADE -> FillType.SHADE;
            case CROSS_HATCH -> FillType.CROSS_HATCH;
            case USER_DEFINED -> FillType.USER_DEFINED;
        };
        return pcl.ink.texture(type, number, rgb, anchor);
    }

    @Override
    public int logicalOperation() {
        return pcl.env.logicalOperation;
    }

    @Override
    public void setLogicalOperation(int operation) {
        pcl.env.logicalOperation = operation;
    }
}
