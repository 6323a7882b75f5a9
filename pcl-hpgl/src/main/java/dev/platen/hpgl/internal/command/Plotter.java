package dev.platen.hpgl.internal.command;

import dev.platen.device.Cursor;
import dev.platen.hp.internal.EmbeddedPlotter;
import dev.platen.hp.internal.PlotterHost;
import dev.platen.hpgl.internal.state.DrawnPage;
import dev.platen.hpgl.internal.syntax.DeviceControl;
import dev.platen.hpgl.internal.syntax.HpglCode;
import dev.platen.hpgl.internal.syntax.Instruction;
import dev.platen.hpgl.internal.syntax.Mnemonic;
import dev.platen.page.Rotation;
import dev.platen.spi.CommandTable;
import dev.platen.spi.JobContext;
import dev.platen.spi.JobInput;
import org.jspecify.annotations.Nullable;

/**
 * Reads HP-GL/2 and runs it on the job's device. While it runs, the pen is the device's cursor; afterwards the device
 * has its earlier cursor and frame back. It changes the device's pen and paint, lifts the clip, and never ejects a
 * page.
 */
public final class Plotter implements EmbeddedPlotter {
    /** A trace shows no more of a command than this, since one command may hold a whole drawing. */
    private static final int MAX_TRACE_LENGTH = 120;

    private final JobContext job;
    private final PlotterHost host;
    private final @Nullable PaperHandler paper;
    private @Nullable PlotterState state;
    /** Whether the state dates from inside a macro call, before which there was none. */
    private boolean stale;

    private boolean usesSemicolons;
    private long strayEnd = -1;

    /** HP-GL/2 as a printer has it. It asks the host for nothing until it is entered. */
    public Plotter(JobContext job, PlotterHost host) {
        this(job, host, null);
    }

    /** With a paper handler, this is a plotter in its own right, which also knows the commands of HP-GL/1. */
    public Plotter(JobContext job, PlotterHost host, @Nullable PaperHandler paper) {
        this.job = job;
        this.host = host;
        this.paper = paper;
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
            state.defaultLabels();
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
    public void enterAt(Cursor position) {
        enter();
        state().pen.placeOnSheet(position.sheetX(), position.sheetY());
    }

    @Override
    public void run(JobInput input) {
        run(input, () -> {});
    }

    /** Runs commands as {@link #run(JobInput)} does, and calls back after each byte that separates two of them. */
    public void run(JobInput input, Runnable afterSeparator) {
        PlotterState gl = state();
        Cursor hostCursor = job.device().useCursor(pen());
        try {
            runCommands(gl, input, afterSeparator);
            gl.pen.flush();
        } finally {
            job.device().useCursor(hostCursor);
        }
        job.device().setClip(null);
    }

    @Override
    public Cursor pen() {
        return state().coordinates.cursor();
    }

    @Override
    public Rotation pageTurn() {
        return page().turn();
    }

    /** What has been drawn on the page in progress. */
    public DrawnPage page() {
        return state == null ? new DrawnPage() : state.painter.page();
    }

    private PlotterState state() {
        if (state == null) {
            state = new PlotterState(job, host, paper);
        }
        return state;
    }

    private void runCommands(PlotterState gl, JobInput input, Runnable afterSeparator) {
        Instruction in = new Instruction(input);
        for (int b = input.peek(); b != JobInput.END; b = input.peek()) {
            if (Mnemonic.isLetter(b) && Mnemonic.isLetter(input.peek(1))) {
                execute(gl, in);
            } else if (b == JobInput.ESC) {
                if (!skipDeviceControl(input)) {
                    return;
                }
            } else if (b <= ' ' || b == ';' || b == ',') {
                input.read();
                afterSeparator.run();
            } else if (job.shouldHandBack(input)) {
                return;
            } else {
                skipStray(input);
            }
        }
    }

    /** Only its handler knows where a command ends, so a command is traced after it has run. */
    private void execute(PlotterState gl, Instruction in) {
        JobInput input = in.input();
        String upcoming = job.isTracing() ? upcoming(input) : null;
        in.readMnemonic();
        gl.commandOffset = in.offset();
        HpglCommands.TABLE.run(gl, in, job);
        in.skipRest();
        if (upcoming != null) {
            String text = upcoming.substring(0, (int) Math.min(upcoming.length(), input.offset() - in.offset()));
            CommandTable.Entry<?, ?> entry = HpglCommands.TABLE.find(in.key());
            job.trace(in.offset(), text.strip(), entry == null ? "Unknown" : entry.name());
        }
        checkEnd(gl, in);
    }

    /** Semicolons are optional, so a missing last one shows a cut only in a job that has been using them. */
    private void checkEnd(PlotterState gl, Instruction in) {
        int next = in.input().peek();
        if (next == JobInput.END && (in.isUnfinished() || (usesSemicolons && in.endsInNumber()))) {
            gl.report(HpglCode.TRUNCATED, "the job ends inside " + in.key() + "; the part that arrived is carried out");
        }
        usesSemicolons = next == ';';
    }

    private boolean skipDeviceControl(JobInput input) {
        int length = DeviceControl.length(input, 0);
        if (length > 0 && job.isTracing()) {
            job.trace(
                    input.offset(), upcoming(input).substring(0, Math.min(length, MAX_TRACE_LENGTH)), "Device Control");
        }
        return input.skip(length) > 0;
    }

    private void skipStray(JobInput input) {
        long offset = input.offset();
        if (Mnemonic.isLetter(input.read()) && input.peek() == JobInput.END) {
            job.report(
                    HpglCode.TRUNCATED,
                    offset,
                    "the job ends after the first letter of a command; that letter is skipped");
        } else if (offset != strayEnd) {
            job.report(HpglCode.STRAY_BYTES, offset, "these bytes belong to no command; they are skipped");
        }
        strayEnd = input.offset();
    }

    private static String upcoming(JobInput input) {
        StringBuilder text = new StringBuilder();
        while (text.length() < MAX_TRACE_LENGTH && input.peek(text.length()) != JobInput.END) {
            text.append((char) input.peek(text.length()));
        }
        return text.toString();
    }
}
