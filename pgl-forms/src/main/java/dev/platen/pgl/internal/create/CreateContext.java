package dev.platen.pgl.internal.create;

import dev.platen.Limits;
import dev.platen.pgl.internal.state.Panel;
import dev.platen.pgl.internal.stream.LineReader;
import dev.platen.pgl.internal.syntax.Reporter;
import dev.platen.pgl.internal.text.FontFinder;
import dev.platen.spi.JobContext;

/** The parts of the printer that forms, logos and other definitions are read with. */
public record CreateContext(JobContext job, LineReader lines, FontFinder fonts, Panel panel, Reporter reporter) {
    Limits limits() {
        return job.settings().limits();
    }
}
