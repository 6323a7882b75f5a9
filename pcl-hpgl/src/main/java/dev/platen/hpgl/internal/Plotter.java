package dev.platen.hpgl.internal;

import dev.platen.hp.internal.EmbeddedPlotter;
import dev.platen.hp.internal.PlotterHost;
import dev.platen.hpgl.internal.syntax.DeviceControl;
import dev.platen.hpgl.internal.syntax.HpglCode;
import dev.platen.hpgl.internal.syntax.Mnemonic;
import dev.platen.hpgl.internal.syntax.Parameters;
import dev.platen.page.Rotation;
import dev.platen.spi.CommandException;
import dev.platen.spi.JobContext;
import dev.platen.spi.JobInput;
import org.jspecify.annotations.Nullable;

/**
 * Runs HP-GL/2 on the job's device. It never ejects a page itself, and leaves the device's frame and cursor alone; it
 * changes the device's pen and paint, and lifts the clip when it stops.
 */
public final class Plotter implements EmbeddedPlotter {
    private static final int LONGEST_TRACE = 120;

    private final JobContext job;
    private final PlotterHost host;
    private final @Nullable Media media;
    private @Nullable PlotterState state;
    /** Whether the state dates from inside a macro call, before which there was none. */
    private boolean stale;

    private boolean usesSemicolons;
    private long strayEnd = -1;

    /** HP-GL/2 as a printer has it. It asks the host for nothing until it is entered. */
    public Plotter(JobContext job, PlotterHost host) {
        this(job, host, null);
    }

    /** With media to handle, a plotter in its own right, which also knows the commands of HP-GL/1. */
    public Plotter(JobContext job, PlotterHost host, @Nullable Media media) {
        this.job = job;
        this.host = host;
        this.media = media;
    }

    @Override
    public void reset() {
        state = null;
        stale = false;
    }

    @Override
    public Runnable save() {
        return state == null || stale ? () -> stale = true : state.save();
    }

    @Override
    public void startOverlay() {
        if (state != null) {
            state.coordinates.setScale(null);
            state.labels.setDefaults();
            state.relative = false;
        }
    }

    @Override
    public void frameChanged() {
        if (state != null) {
            plotSizeChanged();
            state.home();
        }
    }

    @Override
    public void plotSizeChanged() {
        if (state != null) {
            state.defaultFrame();
        }
    }

    @Override
    public void enter() {
        state().followHost();
        if (stale) {
            stale = false;
            state().initialize();
        }
    }

    @Override
    public void enterAt(double sheetX, double sheetY) {
        enter();
        state().carriage.placeOnSheet(sheetX, sheetY);
    }

    @Override
    public void run(JobInput input) {
        PlotterState gl = state();
        Parameters in = new Parameters(input);
        for (int b = input.peek(); b != JobInput.END; b = input.peek()) {
            if (Mnemonic.isLetter(b) && Mnemonic.isLetter(input.peek(1))) {
                execute(gl, in);
            } else if (b == Parameters.ESC) {
                if (!skipDeviceControl(input)) {
                    break;
                }
            } else if (b <= ' ' || b == ';' || b == ',') {
                input.read();
                if (media != null) {
                    media.terminated();
                }
            } else if (job.shouldHandBack(input)) {
                break;
            } else {
                skipStray(input);
            }
        }
        gl.carriage.flush();
        job.device().setClip(null);
    }

    @Override
    public double penX() {
        return state().carriage.sheetX();
    }

    @Override
    public double penY() {
        return state().carriage.sheetY();
    }

    @Override
    public Rotation pageTurn() {
        return page().turn();
    }

    /** What has been drawn on the page in progress. */
    public DrawnPage page() {
        return state == null ? new DrawnPage() : state.ink.page();
    }

    private PlotterState state() {
        if (state == null) {
            state = new PlotterState(job, host, media);
        }
        return state;
    }

    private void execute(PlotterState gl, Parameters in) {
        JobInput input = in.input();
        gl.commandOffset = input.offset();
        String upcoming = job.isTracing() ? upcoming(input) : null;
        int mnemonic = Mnemonic.of(input.read(), input.read());
        CommandTable.Command command = CommandTable.ALL.get(mnemonic);
        if (command == null) {
            gl.report(HpglCode.UNKNOWN_COMMAND, Mnemonic.spelling(mnemonic) + " is not a known command; skipped");
        } else {
            if (!job.device().hasMarks() && Mnemonic.draws(command.mnemonic())) {
                job.noteContent(gl.commandOffset);
            }
            carryOut(command, gl, in);
        }
        in.skipRest();
        if (upcoming != null) {
            String text = upcoming.substring(0, (int) Math.min(upcoming.length(), input.offset() - gl.commandOffset));
            job.trace(gl.commandOffset, text.strip(), command == null ? "Unknown" : command.name());
        }
        checkEnd(gl, in, mnemonic);
    }

    private static void carryOut(CommandTable.Command command, PlotterState gl, Parameters in) {
        if (command.line() != CommandTable.Line.CONTINUES) {
            gl.carriage.flush();
        }
        if (command.line() == CommandTable.Line.RESTARTS) {
            gl.lines.clearResidue();
        }
        if (command.support() == CommandTable.Support.PLOT_FILES && !gl.isPlotter()) {
            gl.report(HpglCode.PLOTTER_COMMAND, command.mnemonic() + " is for plotters only; ignored");
            return;
        }
        try {
            command.handler().run(gl, in);
        } catch (CommandException e) {
            if (in.input().peek() == JobInput.END) {
                in.markUnfinished();
            } else {
                gl.report(HpglCode.INVALID_PARAMETER, command.mnemonic() + ": " + e.getMessage() + "; ignored");
            }
        }
    }

    /** Semicolons are optional, so a missing last one shows a cut only in a job that has been using them. */
    private void checkEnd(PlotterState gl, Parameters in, int mnemonic) {
        int next = in.input().peek();
        if (next == JobInput.END && (in.isUnfinished() || (usesSemicolons && in.endsInNumber()))) {
            gl.report(
                    HpglCode.TRUNCATED,
                    "the job ends inside " + Mnemonic.spelling(mnemonic) + "; what there is of it is carried out");
        }
        usesSemicolons = next == ';';
    }

    private boolean skipDeviceControl(JobInput input) {
        int length = DeviceControl.length(input, 0);
        if (length > 0 && job.isTracing()) {
            job.trace(input.offset(), upcoming(input).substring(0, Math.min(length, LONGEST_TRACE)), "Device Control");
        }
        return input.skip(length) > 0;
    }

    private void skipStray(JobInput input) {
        long offset = input.offset();
        if (Mnemonic.isLetter(input.read()) && input.peek() == JobInput.END) {
            job.report(HpglCode.TRUNCATED, offset, 0, "the job ends inside a mnemonic; skipped");
        } else if (offset != strayEnd) {
            job.report(HpglCode.STRAY_BYTES, offset, 0, "these bytes belong to no command; skipped");
        }
        strayEnd = input.offset();
    }

    private static String upcoming(JobInput input) {
        StringBuilder text = new StringBuilder();
        while (text.length() < LONGEST_TRACE && input.peek(text.length()) != JobInput.END) {
            text.append((char) input.peek(text.length()));
        }
        return text.toString();
    }
}
