package dev.platen.hpgl.internal.state;

import dev.platen.Limit;
import dev.platen.Limits;
import dev.platen.device.Device;
import dev.platen.spi.JobContext;
import java.util.function.LongConsumer;

/** Adds up what a page demands under one limit, and starts again with each page. */
public final class PageBudget implements LongConsumer {
    private final Device device;
    private final Limits limits;
    private final Limit limit;
    private long page;
    private long spent;

    PageBudget(JobContext job, Limit limit) {
        this.device = job.device();
        this.limits = job.settings().limits();
        this.limit = limit;
    }

    @Override
    public void accept(long amount) {
        if (page != device.pagesEjected()) {
            page = device.pagesEjected();
            spent = 0;
        }
        spent += amount;
        limits.check(limit, spent);
    }
}
