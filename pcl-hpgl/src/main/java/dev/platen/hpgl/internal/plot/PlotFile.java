package dev.platen.hpgl.internal.plot;

import dev.platen.hp.internal.PictureFrame;
import dev.platen.hp.internal.PlotterHost;
import dev.platen.hp.internal.color.Palette;
import dev.platen.hp.internal.font.PrinterFonts;
import dev.platen.hp.internal.pattern.Pattern;
import dev.platen.hp.internal.pattern.Shades;
import dev.platen.hp.internal.raster.Compression;
import dev.platen.hp.internal.syntax.Command;
import dev.platen.hp.internal.syntax.EscapeReader;
import dev.platen.hpgl.internal.Media;
import dev.platen.hpgl.internal.Plotter;
import dev.platen.hpgl.internal.syntax.HpglCode;
import dev.platen.hpgl.internal.syntax.Parameters;
import dev.platen.page.Paint;
import dev.platen.page.Texture;
import dev.platen.page.Transform;
import dev.platen.spi.CommandException;
import dev.platen.spi.JobContext;
import dev.platen.spi.JobInput;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** A plotter at work on a file: it passes between HP-GL/2 and HP RTL, and hands each drawing to {@link PageFitter}. */
final class PlotFile implements PlotterHost, Media {
    private static final int TEXTURE_ONLY = 240;

    private final JobContext job;
    private final Plotter plotter;
    private final PrinterFonts fonts;
    private PlotSize size;
    private Rtl rtl;
    private boolean inRtl;
    private boolean usesRtl;
    private LongSupplier reached = () -> 0;
    private @Nullable PlotBoundaries boundaries;
    private long offset;
    private long labelOffset;

    PlotFile(JobContext job) {
        this.job = job;
        this.plotter = new Plotter(job, this, this);
        this.fonts = new PrinterFonts(job.settings(), (code, message) -> job.report(code, labelOffset, 0, message));
        this.size = PlotSize.of(job);
        this.rtl = new Rtl(job, () -> offset, size);
    }

    void run(JobInput input) {
        reached = input::offset;
        boundaries = new PlotBoundaries(job.stream(), job.device(), input);
        long start = input.offset();
        if (input.skip(PlotDetector.start(input)) > 0) {
            job.report(HpglCode.STRAY_BYTES, start, 0, "the bytes before the plot belong to no command; skipped");
        }
        EscapeReader escapes = new EscapeReader(input);
        while (input.peek() != JobInput.END) {
            offset = input.offset();
            if (input.peek() == Parameters.ESC && input.peek(1) != '.') {
                if (endsPlot(input)) {
                    break;
                }
                escape(escapes);
            } else if (inRtl) {
                if (job.shouldHandBack(input)) {
                    break;
                }
                betweenEscapes(input);
            } else if (!plot(input, escapes)) {
                break;
            }
        }
        advance();
    }

    /** Runs HP-GL/2 up to an escape, and tells whether the input is still this dialect's. */
    private boolean plot(JobInput input, EscapeReader escapes) {
        plotter.run(input);
        if (input.offset() == offset && input.peek() == Parameters.ESC) {
            escape(escapes);
            return true;
        }
        return input.peek() == Parameters.ESC;
    }

    /** PCL has the same escapes as HP RTL, so only a reset that no plot follows can start a PCL job. */
    private boolean endsPlot(JobInput input) {
        if (!input.matches(0, PlotDetector.RESET)) {
            return input.atUniversalExit();
        }
        boolean blank = !job.device().hasMarks() && !rtl.isInRaster();
        boolean rtlFollows = (blank || usesRtl) && (input.matches(2, "\u001b*") || input.matches(2, "\u001b%"));
        return !rtlFollows
                && !PlotDetector.onlyResetsRemain(input)
                && !PlotDetector.startsNext(input)
                && job.shouldHandBack(input);
    }

    private void betweenEscapes(JobInput input) {
        int b = input.read();
        if (b == '\f') {
            advance();
        } else if (b > ' ') {
            job.noteContent(offset);
            job.report(
                    HpglCode.STRAY_BYTES,
                    offset,
                    0,
                    "HP RTL prints no text; skipped. --dialect pcl reads the job as PCL");
            while (input.peek() >= ' ') {
                input.read();
            }
        }
    }

    private void escape(EscapeReader escapes) {
        escapes.start();
        while (escapes.next()) {
            Command command = escapes.command();
            RtlCommands.Entry entry = RtlCommands.find(command.key());
            if (job.isTracing()) {
                job.trace(offset, command.text(), entry == null ? "Unknown" : entry.name());
            }
            try {
                if (entry == null) {
                    job.report(
                            HpglCode.UNKNOWN_COMMAND,
                            offset,
                            0,
                            command.text() + " is not a command of HP RTL; skipped");
                } else {
                    entry.handler().run(this, command);
                }
            } catch (CommandException e) {
                job.report(HpglCode.INVALID_PARAMETER, offset, 0, command.text() + ": " + e.getMessage() + "; ignored");
            }
        }
        if (escapes.ending() == EscapeReader.Ending.CUT_SHORT) {
            job.report(HpglCode.TRUNCATED, offset, 0, "the job ends inside an escape; what there is of it is used");
        } else if (escapes.ending() == EscapeReader.Ending.MALFORMED) {
            job.report(HpglCode.STRAY_BYTES, offset, 0, "the escape sequence is malformed; skipped");
        }
    }

    void setCompression(int method) {
        rtl.compression = Compression.of(method);
        if (rtl.compression == Compression.UNSUPPORTED) {
            job.report(
                    HpglCode.UNSUPPORTED_DATA,
                    offset,
                    0,
                    "compression method " + method + " is not supported; its raster rows are left out");
        }
    }

    Rtl rtl() {
        return rtl;
    }

    void enterRtl(boolean atPen) {
        if (atPen && !inRtl) {
            rtl.moveToSheet(plotter.penX(), plotter.penY());
        }
        inRtl = true;
        usesRtl = true;
    }

    void enterHpgl(boolean atCursor) {
        rtl.endRaster();
        if (atCursor && inRtl) {
            plotter.enterAt(rtl.sheetX(), rtl.sheetY());
        }
        inRtl = false;
    }

    void reset() {
        advance();
        size = PlotSize.of(job);
        rtl = new Rtl(job, () -> offset, size);
        plotter.reset();
        inRtl = false;
    }

    @Override
    public void setPlotSize(double length, double width) {
        size = length > 0 ? new PlotSize(length, width) : PlotSize.of(job);
        rtl.setPlotSize(size);
    }

    @Override
    public void advance() {
        rtl.endRaster();
        if (job.device().hasMarks()) {
            int turns = rtl.opensPage() ? size.rasterTurns() : plotter.page().openingTurns();
            new PageFitter(job, reached.getAsLong())
                    .eject(size, turns, plotter.page().isWindowedToFrame());
        }
        rtl.startPage();
    }

    @Override
    public void terminated() {
        if (boundaries != null) {
            boundaries.terminated();
        }
    }

    @Override
    public PictureFrame frame() {
        return size.frame();
    }

    @Override
    public PrinterFonts fonts(long commandOffset) {
        labelOffset = commandOffset;
        return fonts;
    }

    @Override
    public Palette palette() {
        return rtl.palette;
    }

    @Override
    public void setPalette(Palette palette) {
        rtl.palette = palette;
    }

    @Override
    public @Nullable Texture pattern(PatternKind kind, int number, int rgb, Transform anchor) {
        if (kind == PatternKind.SHADE) {
            return Shades.of(number, rgb);
        }
        Pattern pattern = kind == PatternKind.CROSS_HATCH ? Pattern.crossHatch(number) : rtl.pattern(number);
        return pattern == null ? null : pattern.texture(anchor, rgb);
    }

    /**
     * On a plotter the pen's colour is the source of an operation, where a printer makes it the texture. So an
     * operation that leaves the texture out has the two change places.
     */
    @Override
    public int logicalOperation() {
        int operation = rtl.operation;
        if (operation >> 4 == (operation & 0xF)) {
            operation = (operation >> 2 & 3) * 0x50 | (operation & 3) * 0x05;
        }
        return operation == TEXTURE_ONLY ? Paint.NORMAL : operation;
    }

    @Override
    public void setLogicalOperation(int operation) {
        rtl.operation = operation;
    }
}
