package dev.platen.cli.internal.batch;

import dev.platen.Diagnostic;
import dev.platen.JobStatus;
import dev.platen.arrange.SplitOutput;
import dev.platen.arrange.SplitRule;
import dev.platen.cli.internal.job.JobOutcome;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Plans a batch that splits its jobs. The names of a job's documents are known only once it has been read, so each
 * document is recorded as an output of its own, with the number of documents that make the job whole.
 *
 * @param names the pattern of the documents' names without an extension, or empty to name them after their job
 */
record SplitPlanner(OutputFolder folder, OriginLog log, SplitRule rule, String names) {
    /** In each task, the output is the pattern of the job's names. */
    List<BatchTask> plan(List<BatchInput> inputs, boolean skipsExisting) {
        Map<String, List<OutputOrigin>> byInput = new HashMap<>();
        for (OutputOrigin origin : skipsExisting ? log.all() : List.<OutputOrigin>of()) {
            byInput.computeIfAbsent(origin.input(), key -> new ArrayList<>()).add(origin);
        }
        List<BatchTask> tasks = new ArrayList<>();
        for (BatchInput input : inputs) {
            tasks.add(task(input, byInput.getOrDefault(input.place().toString(), List.of())));
        }
        return tasks;
    }

    /** Lets a job replace the documents that were made from it before, and records its new ones. */
    SplitOutput.Owner owner(BatchInput input, String digest, JobOutcome outcome) {
        return new SplitOutput.Owner() {
            @Override
            public boolean owns(Path file) {
                return log.of(folder.outputAt(file))
                        .filter(origin -> isFrom(origin, input, digest))
                        .isPresent();
            }

            @Override
            public void record(List<List<Path>> documents, List<Diagnostic> warnings) {
                List<Diagnostic> all = new ArrayList<>(outcome.diagnostics());
                all.addAll(warnings);
                OutputOrigin.Status status = OutputOrigin.Status.of(JobStatus.of(all));
                String place = input.place().toString();
                log.add(documents.stream()
                        .map(files -> new OutputOrigin(
                                folder.outputAt(files.get(0)),
                                place,
                                digest,
                                files.size(),
                                status,
                                split(),
                                documents.size()))
                        .toList());
            }
        };
    }

    private BatchTask task(BatchInput input, List<OutputOrigin> recorded) {
        String digest = recorded.isEmpty() ? "" : input.digest();
        List<OutputOrigin> whole = recorded.stream()
                .filter(origin -> isFrom(origin, input, digest))
                .filter(origin -> folder.existing(origin.output()).size() >= origin.files())
                .toList();
        if (whole.isEmpty() || whole.stream().anyMatch(origin -> origin.documents() > whole.size())) {
            return new BatchTask(input, namesFor(input), null, List.of());
        }
        List<Path> files = whole.stream()
                .flatMap(origin -> folder.existing(origin.output()).stream())
                .toList();
        return new BatchTask(input, namesFor(input), whole.get(0), files);
    }

    private String namesFor(BatchInput input) {
        String stem = input.stem().substring(input.stem().lastIndexOf(File.separatorChar) + 1);
        return names.isEmpty() ? stem.replace("{", "{{") : names;
    }

    /** The folder that a job's pattern starts in. It is the job's own subfolder, unless the user gave the names. */
    Path folderFor(BatchInput input) {
        return names.isEmpty() ? folder.path().resolve(input.place()).resolveSibling("") : folder.path();
    }

    /** The folders that the user's names start with, up to the first field. */
    String fixedFolders() {
        return names.substring(0, names.lastIndexOf('/', (names + "{").indexOf('{')) + 1);
    }

    private boolean isFrom(OutputOrigin origin, BatchInput input, String digest) {
        return !digest.isEmpty()
                && origin.digest().equals(digest)
                && origin.input().equals(input.place().toString())
                && origin.split().equals(split())
                && origin.output().endsWith(folder.extension());
    }

    private String split() {
        return rule + (names.isEmpty() ? "" : " as " + names);
    }
}
