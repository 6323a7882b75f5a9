package dev.platen.cli.internal.batch;

import dev.platen.cli.internal.job.JobOutcome;
import java.nio.file.Path;
import java.util.List;

/**
 * What a batch made of one input.
 *
 * @param pages how many pages this run wrote
 * @param skipped whether its outputs were there already
 */
record BatchResult(JobOutcome outcome, int pages, List<Path> outputs, boolean skipped) {}
