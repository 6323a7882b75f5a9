package dev.platen.spi;

import dev.platen.JobListener;
import dev.platen.JobSource;
import dev.platen.page.Page;
import java.io.IOException;

/** Hands a writer all that it needs of a job: the pages, and where they come from. */
public class WritingListener implements JobListener {
    /** What a job that came from no file is called as an attachment. */
    public static final String UNNAMED_JOB = "job.prn";

    private final PageWriter writer;
    private final String fileName;

    /** A listener for a job that has this name as an attachment. The caller still finishes the writer. */
    public WritingListener(PageWriter writer, String fileName) {
        this.writer = writer;
        this.fileName = fileName;
    }

    @Override
    public void source(JobSource source) {
        writer.addSource(fileName, source);
    }

    @Override
    public void page(Page page) throws IOException {
        writer.write(page);
    }
}
