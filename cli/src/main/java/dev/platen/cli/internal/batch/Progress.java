package dev.platen.cli.internal.batch;

import dev.platen.cli.internal.shell.Console;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** A progress bar that stays under the messages on a terminal, and is gone at the end. */
final class Progress implements AutoCloseable {
    private static final int COLUMNS = 72;
    private static final int REDRAW_MILLISECONDS = 200;

    private final Console console;
    private final ProgressBar bar;

    Progress(int jobs, Console console) {
        this.console = console;
        this.bar = new ProgressBarBuilder()
                .setTaskName("Rendering")
                .setInitialMax(jobs)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(REDRAW_MILLISECONDS)
                .continuousUpdate()
                .setConsumer(new DelegatingProgressBarConsumer(console::setStatus, COLUMNS))
                .build();
    }

    void step() {
        bar.step();
    }

    @Override
    public void close() {
        bar.close();
        console.setStatus("");
    }
}
