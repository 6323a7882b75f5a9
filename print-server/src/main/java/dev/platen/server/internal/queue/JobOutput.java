package dev.platen.server.internal.queue;

import dev.platen.Diagnostic;
import dev.platen.JobCode;
import dev.platen.JobRefusedException;
import dev.platen.JobSource;
import dev.platen.PdfOptions;
import dev.platen.Platen;
import dev.platen.arrange.Arrangement;
import dev.platen.arrange.SplitDocument;
import dev.platen.arrange.SplitRule;
import dev.platen.arrange.SplitWriter;
import dev.platen.page.Mark;
import dev.platen.page.Page;
import dev.platen.page.Sheet;
import dev.platen.page.Units;
import dev.platen.server.internal.spool.DocumentList;
import dev.platen.server.internal.spool.DurableFiles;
import dev.platen.server.internal.spool.SpooledJob;
import dev.platen.spi.PageWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files that a job's pages go to: its PDF, its thumbnail, its text for searches, the file to forward and its documents. */
public final class JobOutput implements PageWriter {
    /** Each label is followed by a command that says how many copies to print. */
    public static final String FORWARD_ZPL = "job.zpl";

    /** A printer need not heed the copies that a PDF asks for, so this one holds each page as often as it is wanted. */
    public static final String FORWARD_PDF = "forward.pdf";

    /** The PDF of a smaller job is written in less time than it takes to start threads for it. */
    private static final long MIN_PARALLEL_BYTES = 1 << 16;

    private static final String NOT_DRAWABLE = "pdf.not-drawable";
    private static final int THUMBNAIL_PIXELS = 1000;
    private static final int MIN_DPI = 10;
    private static final int MAX_THUMBNAIL_DPI = 203;

    private final SpooledJob job;
    private final Platen platen;
    private final @Nullable String forwardName;
    private final PageWriter pdf;
    private final JobFile text;
    private final @Nullable PageWriter forward;
    private final @Nullable PageWriter split;
    private final List<PageWriter> files;
    private final List<SplitDocument> splitDocuments = new ArrayList<>();

    JobOutput(SpooledJob job, Platen platen, Arrangement arrangement, @Nullable String forwardName) throws IOException {
        this.job = job;
        this.platen = platen;
        this.forwardName = forwardName;
        Platen engine = job.ticket().bytes() < MIN_PARALLEL_BYTES ? onOneThread(platen) : platen;
        this.pdf = open(SpooledJob.PDF, engine, arrangement);
        this.text = new JobFile(job.file(SpooledJob.TEXT), platen);
        // A printer cannot ask for a password.
        Platen plain = platen.with(platen.outputOptions().withPdf(PdfOptions.DEFAULT));
        this.forward = forwardName == null ? null : open(forwardName, plain, arrangement);
        SplitRule rule = arrangement.split();
        this.split = rule == null
                ? null
                : new SplitWriter(rule, document -> {
                    splitDocuments.add(document);
                    return open(DocumentList.fileOf(document), engine, arrangement);
                });
        this.files =
                Stream.of(pdf, text, forward, split).filter(Objects::nonNull).toList();
    }

    private PageWriter open(String name, Platen engine, Arrangement arrangement) throws IOException {
        return arrangement.laidOut(new JobFile(job.file(name), engine), engine.outputOptions());
    }

    private static Platen onOneThread(Platen platen) {
        return platen.with(platen.outputOptions().withThreads(1));
    }

    /** The documents that a report lists. */
    List<String> documents() {
        return Stream.concat(
                        Stream.of(SpooledJob.PDF, forwardName).filter(Objects::nonNull),
                        splitDocuments.stream().map(DocumentList::fileOf))
                .toList();
    }

    /** The file that a folder gets: the job's PDF, or the list of its documents. */
    String delivered() {
        return split == null ? SpooledJob.PDF : DocumentList.FILE;
    }

    @Override
    public void write(Page page) throws IOException {
        checkWanted();
        pdf.write(page);
        if (split != null) {
            split.write(page);
        }
        text.write(page);
        for (Mark.Barcode barcode : page.find(Mark.Barcode.class)) {
            text.appendLine(barcode.symbol().data());
        }
        if (page.number() == 1) {
            writeThumbnail(page);
        }
        if (forward != null) {
            boolean repeatsPages = FORWARD_PDF.equals(forwardName);
            for (int copy = repeatsPages ? Math.max(1, page.sheet().copies()) : 1; copy > 0; copy--) {
                checkWanted();
                forward.write(repeatsPages ? singleCopy(page) : page);
            }
        }
    }

    @Override
    public void addSource(String fileName, JobSource source) {
        pdf.addSource(fileName, source);
        if (split != null) {
            split.addSource(fileName, source);
        }
    }

    private void checkWanted() {
        if (job.outcome().isPresent() || Thread.currentThread().isInterrupted()) {
            throw new JobRefusedException(JobCode.INTERRUPTED, "the job was stopped");
        }
    }

    private static Page singleCopy(Page page) {
        Sheet sheet = page.sheet();
        Sheet one = new Sheet(sheet.width(), sheet.height(), sheet.upright(), sheet.resolution(), 1, sheet.duplex());
        return new Page(page.number(), one, page.marks(), page.dialect(), page.jobName());
    }

    private void writeThumbnail(Page page) throws IOException {
        double inches = Math.max(page.sheet().width(), page.sheet().height()) / Units.INCH;
        int dpi = (int) Math.max(MIN_DPI, Math.min(MAX_THUMBNAIL_DPI, THUMBNAIL_PIXELS / inches));
        Platen small = onOneThread(platen.with(platen.outputOptions().withDpi(dpi)));
        try (JobFile png = new JobFile(job.file(SpooledJob.THUMBNAIL), small)) {
            png.write(page);
            png.finish();
        } catch (JobRefusedException e) {
            // A page of a PDF can be kept even if it cannot be drawn, so the job only goes without its thumbnail.
            if (!e.diagnostic().code().equals(NOT_DRAWABLE)) {
                throw e;
            }
        }
    }

    @Override
    public void finish() throws IOException {
        for (PageWriter file : files) {
            file.finish();
        }
        if (!splitDocuments.isEmpty()) {
            Files.write(job.file(DocumentList.FILE), DurableFiles.toJson(DocumentList.of(splitDocuments)));
        }
    }

    @Override
    public List<Diagnostic> warnings() {
        return files.stream()
                .flatMap(file -> file.warnings().stream())
                .distinct()
                .toList();
    }

    @Override
    public void close() {
        files.forEach(PageWriter::close);
    }
}
