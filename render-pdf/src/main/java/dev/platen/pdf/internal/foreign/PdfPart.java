package dev.platen.pdf.internal.foreign;

import dev.platen.DiagnosticCode;
import dev.platen.device.Device;
import dev.platen.page.Mark;
import dev.platen.page.Rotation;
import dev.platen.page.Sheet;
import dev.platen.spi.JobContext;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import org.apache.pdfbox.pdmodel.PDPage;
import org.jspecify.annotations.Nullable;

/** Prints the pages of one PDF in a job, and reports what is wrong with it. */
final class PdfPart {
    private static final String END_MARKER = "%%EOF";

    private final JobContext job;
    private final long offset;
    private final Set<String> reported = new HashSet<>();

    PdfPart(JobContext job, long offset) {
        this.job = job;
        this.offset = offset;
    }

    void print(byte[] bytes) {
        ForeignDocument document = open(bytes);
        if (document == null) {
            return;
        }
        checkEnd(bytes);
        Sheet loaded = job.device().sheet();
        int number = 0;
        for (PDPage source : document.pages()) {
            ForeignPage page = read(document, source, ++number);
            if (page != null) {
                print(page);
            }
        }
        job.device().setSheet(loaded);
        document.damage().ifPresent(this::reportDamage);
    }

    private @Nullable ForeignDocument open(byte[] bytes) {
        try {
            return ForeignDocument.open(bytes, job.settings().limits());
        } catch (CheckingParser.EncryptedException e) {
            report(PdfCode.ENCRYPTED, "the PDF is encrypted; skipped");
        } catch (IOException | RuntimeException | StackOverflowError | OutOfMemoryError e) {
            report(PdfCode.DAMAGED, "the PDF cannot be read (" + Failures.reason(e) + "); skipped");
        }
        return null;
    }

    private @Nullable ForeignPage read(ForeignDocument document, PDPage source, int number) {
        try {
            return new ForeignPage(document, source, number);
        } catch (IOException | RuntimeException | StackOverflowError | OutOfMemoryError e) {
            report(
                    PdfCode.DAMAGED,
                    "page " + number + " of the PDF cannot be read (" + Failures.reason(e) + "); skipped");
            return null;
        }
    }

    private void print(ForeignPage page) {
        for (String font : page.missingFonts()) {
            report(PdfCode.FONT_MISSING, "the PDF does not hold its font " + font + "; another stands in for it");
        }
        Device device = job.device();
        int copies = job.pjl("COPIES")
                .or(() -> job.pjl("QTY"))
                .filter(count -> count.matches("[1-9]\\d{0,3}"))
                .map(Integer::parseInt)
                .orElse(1);
        device.setSheet(new Sheet(
                page.bounds().width(), page.bounds().height(), Rotation.NONE, 0, copies, Sheet.Duplex.SIMPLEX));
        for (Mark mark : page.marks()) {
            device.add(mark);
        }
        device.eject();
    }

    /** A reader passes over whatever follows the last end marker, but here that may be the rest of the job. */
    private void checkEnd(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        int end = text.lastIndexOf(END_MARKER);
        if (end < 0) {
            reportDamage("it is cut short");
        } else if (text.substring(end + END_MARKER.length()).chars().anyMatch(c -> c > ' ')) {
            report(PdfCode.TRAILING_DATA, "more follows the end of the PDF, with no universal exit between; skipped");
        }
    }

    private void reportDamage(String fault) {
        if (reported.add(PdfCode.DAMAGED.id())) {
            report(PdfCode.DAMAGED, "the PDF is damaged (" + fault + "); content may be missing from its pages");
        }
    }

    private void report(DiagnosticCode code, String message) {
        if (reported.add(message)) {
            job.report(code, offset, message);
        }
    }
}
