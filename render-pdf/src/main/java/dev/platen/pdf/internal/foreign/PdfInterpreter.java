package dev.platen.pdf.internal.foreign;

import dev.platen.JobCode;
import dev.platen.JobRefusedException;
import dev.platen.PrinterMemory;
import dev.platen.spi.Interpreter;
import dev.platen.spi.JobContext;
import dev.platen.spi.JobInput;
import java.io.ByteArrayOutputStream;
import java.util.List;

/** Finds a PDF in a job. It is opened for every job, so it names no class of PDFBox. */
public final class PdfInterpreter implements Interpreter {
    public static final String DIALECT = "pdf";

    private static final String HEADER = "%PDF-";

    private final JobContext job;

    public PdfInterpreter(JobContext job) {
        this.job = job;
    }

    @Override
    public Fit detect(JobInput input) {
        return input.matches(blanks(input), HEADER) ? Fit.CERTAIN : Fit.NO;
    }

    @Override
    public boolean takesOver(JobInput input) {
        return false;
    }

    /** A PDF does not state its length, so it lasts until a universal exit, as it does in a printer. */
    @Override
    public void run(JobInput input) {
        boolean startsFile = input.offset() == 0;
        input.skip(blanks(input));
        long offset = input.offset();
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        long maxSize = job.settings().limits().get(PdfLimit.MEMORY);
        while (input.peek() != JobInput.END && !input.atUniversalExit()) {
            int next = input.read();
            if (pdf.size() < maxSize) {
                pdf.write(next);
            }
        }
        if (startsFile && !input.atUniversalExit() && job.settings().dialect().isEmpty()) {
            // A folder of jobs often holds the PDFs that were made from them, which must not pass for jobs.
            throw new JobRefusedException(
                    JobCode.UNSUPPORTED_LANGUAGE,
                    "the job is PDF, which Platen reads only inside a print job or with --dialect pdf");
        }
        job.settings().limits().check(PdfLimit.MEMORY, input.offset() - offset);
        job.trace(offset, HEADER, "PDF Document");
        boolean moreMayCome = job.stream().isBeingCut() && !input.atUniversalExit();
        if (!moreMayCome) {
            new PdfPart(job, offset).print(pdf.toByteArray());
        }
    }

    @Override
    public void reset() {}

    @Override
    public List<PrinterMemory.Item> memory(boolean withTemporary) {
        return List.of();
    }

    private static int blanks(JobInput input) {
        int count = 0;
        while (Character.isWhitespace(input.peek(count))) {
            count++;
        }
        return count;
    }
}
