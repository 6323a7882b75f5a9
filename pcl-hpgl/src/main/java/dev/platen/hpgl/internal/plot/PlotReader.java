package dev.platen.hpgl.internal.plot;

import dev.platen.hp.internal.syntax.EscapeReader;
import dev.platen.hpgl.internal.syntax.HpglCode;
import dev.platen.spi.JobContext;
import dev.platen.spi.JobInput;

/** Reads a plot file. It passes commands to HP-GL/2 and escapes to HP RTL, and notices where the plot ends. */
final class PlotReader {
    private final JobContext job;
    private final JobInput input;
    private final PlotFile file;
    private final EscapeReader escapes;
    private final PlotBoundaries boundaries;

    PlotReader(JobContext job, JobInput input, PlotFile file) {
        this.job = job;
        this.input = input;
        this.file = file;
        this.escapes = new EscapeReader(input);
        this.boundaries = new PlotBoundaries(job.stream(), job.device(), input);
    }

    /** Reads until the input ends or another language takes over, and ends the page. */
    void run() {
        long start = input.offset();
        if (input.skip(PlotDetector.start(input)) > 0) {
            job.report(HpglCode.STRAY_BYTES, start, "the bytes before the plot belong to no command; they are skipped");
        }
        while (input.peek() != JobInput.END) {
            if (input.peek() == JobInput.ESC && input.peek(1) != '.') {
                if (endsPlot()) {
                    break;
                }
                readEscape();
            } else if (file.inRtl) {
                if (job.shouldHandBack(input)) {
                    break;
                }
                readBetweenEscapes();
            } else if (!readHpgl()) {
                break;
            }
        }
        file.endPage();
    }

    /** Runs HP-GL/2 up to an escape, and tells whether the input is still this dialect's. */
    private boolean readHpgl() {
        long start = input.offset();
        file.plotter.run(input, boundaries::terminated);
        if (input.offset() == start && input.peek() == JobInput.ESC) {
            readEscape();
            return true;
        }
        return input.peek() == JobInput.ESC;
    }

    /** PCL has the same escapes as HP RTL, so only a reset that no plot follows can start a PCL job. */
    private boolean endsPlot() {
        if (!input.matches(0, PlotDetector.RESET)) {
            return input.atUniversalExit();
        }
        boolean blank = !job.device().hasMarks() && !file.rtl.isInRaster();
        boolean rtlFollows = (blank || file.usesRtl) && (input.matches(2, "\u001b*") || input.matches(2, "\u001b%"));
        return !rtlFollows
                && !PlotDetector.onlyResetsRemain(input)
                && !PlotDetector.startsNext(input)
                && job.shouldHandBack(input);
    }

    private void readBetweenEscapes() {
        long start = input.offset();
        int b = input.read();
        if (b == '\f') {
            file.endPage();
        } else if (b > ' ') {
            job.noteContent(start);
            job.report(
                    HpglCode.STRAY_BYTES,
                    start,
                    "HP RTL prints no text, so this text is skipped; --dialect pcl reads the job as PCL");
            while (input.peek() >= ' ') {
                input.read();
            }
        }
    }

    private void readEscape() {
        long start = input.offset();
        escapes.start();
        while (escapes.next()) {
            RtlCommands.TABLE.execute(file, escapes.command(), job);
        }
        if (escapes.ending() == EscapeReader.Ending.CUT_SHORT) {
            job.report(
                    HpglCode.TRUNCATED, start, "the job ends inside an escape sequence; the part that arrived is used");
        } else if (escapes.ending() == EscapeReader.Ending.MALFORMED) {
            job.report(HpglCode.STRAY_BYTES, start, "the escape sequence is malformed; it is skipped");
        }
    }
}
