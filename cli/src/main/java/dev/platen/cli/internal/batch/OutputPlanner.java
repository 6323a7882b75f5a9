package dev.platen.cli.internal.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Names the outputs of a batch, so that none replaces an input or the output of another job, from this run or an
 * earlier one. Names are compared in lower case, as some file systems do.
 */
final class OutputPlanner {
    private final OutputFolder folder;
    private final OriginLog log;
    private final boolean skipsExisting;
    private final int firstPage;
    private final Set<String> taken = new HashSet<>();
    private final Set<Path> inputFiles = new HashSet<>();
    private final Map<String, Integer> stemCounts = new HashMap<>();
    private final Map<String, Integer> lastNumbers = new HashMap<>();

    /**
     * Starts a plan.
     *
     * @param firstPage the first page that is wanted of each job
     */
    OutputPlanner(OutputFolder folder, OriginLog log, boolean skipsExisting, int firstPage) {
        this.folder = folder;
        this.log = log;
        this.skipsExisting = skipsExisting;
        this.firstPage = firstPage;
    }

    /** Gives each job the name that it had before, or else a free one. */
    List<BatchTask> plan(List<BatchInput> inputs) {
        for (BatchInput input : inputs) {
            taken.add(folder.outputOf(input.file()));
            inputFiles.add(BatchInput.identity(input.file()));
            stemCounts.merge(OutputOrigin.key(input.stem()), 1, Integer::sum);
        }
        Map<String, List<OutputOrigin>> byInput = new HashMap<>();
        for (OutputOrigin origin : log.all()) {
            if (origin.split().isEmpty() && origin.output().endsWith(folder.extension())) {
                byInput.computeIfAbsent(origin.input(), key -> new ArrayList<>(1))
                        .add(origin);
            }
        }
        // The jobs that come again claim their names first, before a new job can find one of them free.
        List<Optional<BatchTask>> known = new ArrayList<>();
        for (BatchInput input : inputs) {
            known.add(again(input, byInput.getOrDefault(input.place().toString(), List.of())));
        }
        List<BatchTask> tasks = new ArrayList<>();
        for (int i = 0; i < inputs.size(); i++) {
            BatchInput input = inputs.get(i);
            tasks.add(known.get(i).orElseGet(() -> firstTime(input)));
        }
        return tasks;
    }

    /** Tells which of these inputs an earlier run wrote: by the record or, when a run is resumed, by their names. */
    Predicate<BatchInput> outputsAmong(List<BatchInput> inputs) {
        Set<String> unrecorded = new HashSet<>();
        for (BatchInput input : skipsExisting ? inputs : List.<BatchInput>of()) {
            if (folder.outputOf(input.file()).isEmpty()) {
                unrecorded.add(OutputOrigin.key(input.stem() + folder.extension()));
                unrecorded.add(OutputOrigin.key(input.place() + folder.extension()));
            }
        }
        return input -> {
            String output = folder.outputOf(input.file());
            return !output.isEmpty() && (log.of(output).isPresent() || unrecorded.contains(output));
        };
    }

    private Optional<BatchTask> again(BatchInput input, List<OutputOrigin> origins) {
        String digest = origins.isEmpty() ? "" : input.digest();
        for (OutputOrigin origin : origins) {
            // The record is only a file in the folder, and must not be able to send an output elsewhere.
            boolean same = !digest.isEmpty() && origin.digest().equals(digest) && isNameFor(input, origin.output());
            List<Path> files = same ? folder.existing(origin.output()) : List.of();
            boolean skips = skipsExisting && files.size() >= origin.files();
            if (same && (skips || origin.status() != OutputOrigin.Status.ASSUMED) && claim(origin.output())) {
                return Optional.of(new BatchTask(input, origin.output(), origin, skips ? files : List.of()));
            }
        }
        return Optional.empty();
    }

    private boolean isNameFor(BatchInput input, String output) {
        String name = output.substring(0, output.length() - folder.extension().length());
        String place = input.place().toString();
        return name.equals(input.stem())
                || (name.startsWith(place) && name.substring(place.length()).matches("(~\\d+)?"));
    }

    /** Finds a free name. For {@code a.pcl} it tries {@code a}, then {@code a.pcl}, and then that with a number. */
    private BatchTask firstTime(BatchInput input) {
        String place = input.place().toString();
        Optional<BatchTask> task = stemCount(input.stem()) == 1 ? attempt(input, input.stem()) : Optional.empty();
        for (String name = place; task.isEmpty(); ) {
            boolean isAStem = stemCount(name) == 1;
            task = isAStem ? Optional.empty() : attempt(input, name);
            if (task.isEmpty()) {
                name = place + "~" + (lastNumbers.merge(OutputOrigin.key(place), 1, Integer::sum) + 1);
            }
        }
        return task.get();
    }

    private Optional<BatchTask> attempt(BatchInput input, String name) {
        String output = name + folder.extension();
        List<Path> files = folder.existing(output);
        boolean usable = files.isEmpty() || (skipsExisting && mayBeOutputOf(input, output, files));
        return usable && claim(output) ? Optional.of(new BatchTask(input, output, null, files)) : Optional.empty();
    }

    /**
     * Whether files with no record, such as those of release 0.1.0, can be the whole output of this input. They cannot
     * if they are older than it is. A job's first page is the last to get its name.
     */
    private boolean mayBeOutputOf(BatchInput input, String output, List<Path> files) {
        Path first = folder.file(output, firstPage);
        return log.of(output).isEmpty() && files.contains(first) && input.predates(first);
    }

    /** A link in the output folder may lead to an input under any name. */
    private boolean claim(String output) {
        return taken.add(OutputOrigin.key(output))
                && !inputFiles.contains(BatchInput.identity(folder.file(output, firstPage)));
    }

    private int stemCount(String name) {
        return stemCounts.getOrDefault(OutputOrigin.key(name), 0);
    }
}
