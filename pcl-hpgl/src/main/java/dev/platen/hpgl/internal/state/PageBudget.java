package dev.platen.hpgl.internal.state;

import dev.platen.Limit;
import dev.platen.spi.JobContext;
import java.util.function.LongConsumer;

/** Adds up what a page demands under one limit, and starts again with each page. */
public final class PageBudget implements LongConsumer {
    private final JobContext job;
    private final Limit limit;
    private long page;
    private long spent;

    PageBudget(JobContext job, Limit limit) {
        this.job = job;
        this.limit = limit;
    }

    @Override
    public void accept(long amount) {
        if (page != job.device().pagesEjected()) {
            page = job.device().pagesEjected();
            spent = 0;
        }
        spent += amount;
        job.settings().limits().check(limit, spent);
    }
}
