package dev.platen.pdf;

import dev.platen.pdf.internal.foreign.PdfInterpreter;
import dev.platen.pdf.internal.foreign.PdfLimit;
import dev.platen.setting.DialectLimit;
import dev.platen.spi.Dialect;
import dev.platen.spi.Interpreter;
import dev.platen.spi.JobContext;
import java.util.List;

/** The {@code pdf} dialect, which takes the pages of a PDF that is a part of a job. */
public final class PdfDialect implements Dialect {
    /** Creates the dialect. {@link java.util.ServiceLoader} calls this. */
    public PdfDialect() {}

    @Override
    public String name() {
        return PdfInterpreter.DIALECT;
    }

    @Override
    public boolean answersTo(String pjlName) {
        return pjlName.equals("PDF");
    }

    @Override
    public Interpreter open(JobContext job) {
        return new PdfInterpreter(job);
    }

    @Override
    public List<DialectLimit> limits() {
        return List.of(PdfLimit.MEMORY);
    }
}
