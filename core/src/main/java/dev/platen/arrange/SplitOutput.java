package dev.platen.arrange;

import dev.platen.Diagnostic;
import dev.platen.JobSource;
import dev.platen.Platen;
import dev.platen.internal.file.Staging;
import dev.platen.page.Page;
import dev.platen.spi.PageWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Writes each document to a file of its own. No file bears its name before {@link #finish()}, and none replaces another:
 * if {@code inv-17.pdf} is taken, the document becomes {@code inv-17~2.pdf}.
 *
 * <p>In the pattern of the names, <code>{1}</code> and so on are the rule's groups, <code>{n}</code> counts the
 * documents, and <code>{{</code> is a brace. A pattern with no field gets one before its extension.
 */
public final class SplitOutput implements PageWriter {
    /** A caller's record of which files it made from which job. With one, a job may replace its own earlier files. */
    public interface Owner {
        /** Whether a file that exists is an earlier version of the same output. */
        boolean owns(Path file);

        /** Is told the files of each document, and all the warnings, just before the files take their names. */
        void record(List<List<Path>> documents, List<Diagnostic> warnings);
    }

    private static final Owner NOBODY = new Owner() {
        @Override
        public boolean owns(Path file) {
            return false;
        }

        @Override
        public void record(List<List<Path>> documents, List<Diagnostic> warnings) {}
    };

    /** A document, and how many files had been written before it. */
    private record Started(SplitDocument document, int filesBefore) {}

    private final Staging staging = new Staging();
    private final DocumentNames names;
    private final SplitWriter writer;
    private final List<Started> started = new ArrayList<>();
    private final List<Diagnostic> warnings = new ArrayList<>();
    private List<Path> files = List.of();
    private int fileCount;

    /**
     * Starts writing. The folders before the first field must exist, and those from there on are made.
     *
     * @param pattern such as <code>inv-{1}.pdf</code>, resolved against {@code folder}
     * @throws IllegalArgumentException if the arrangement does not split, or the pattern names a group that it lacks
     */
    public SplitOutput(Platen platen, Arrangement arrangement, String format, Path folder, Path pattern) {
        SplitRule rule = arrangement.split();
        if (rule == null) {
            throw new IllegalArgumentException("the arrangement has no rule to split by");
        }
        arrangement.check(platen.outputOptions());
        this.names =
                new DocumentNames(folder, pattern, rule, Platen.format(format).isFilePerPage());
        this.writer = new SplitWriter(rule, document -> {
            started.add(new Started(document, fileCount));
            PageWriter pages = platen.writer(format, () -> {
                fileCount++;
                return staging.openUnnamed(names.folder());
            });
            return arrangement.laidOut(pages, platen.outputOptions());
        });
    }

    @Override
    public void write(Page page) throws IOException {
        writer.write(page);
    }

    @Override
    public void addSource(String fileName, JobSource source) {
        writer.addSource(fileName, source);
    }

    /** Completes the files, waits until they are on the disk, and gives them their names. After a failure none has one. */
    @Override
    public void finish() throws IOException {
        finish(NOBODY);
    }

    /** As {@link #finish()}, but a file that the owner owns is replaced. */
    public void finish(Owner owner) throws IOException {
        writer.finish();
        warnings.addAll(writer.warnings());
        List<List<Path>> documents = chooseNames(owner);
        List<Path> all = documents.stream().flatMap(List::stream).toList();
        Set<Path> replaced = new HashSet<>(
                all.stream().filter(file -> exists(file) && owner.owns(file)).toList());
        owner.record(documents, warnings());
        staging.commitAs(all, replaced);
        files = all;
    }

    /** The files that {@link #finish()} has written, in page order. */
    public List<Path> files() {
        return files;
    }

    @Override
    public List<Diagnostic> warnings() {
        return List.copyOf(warnings);
    }

    /** As {@link dev.platen.FileOutput#discard()}. */
    public void discard() {
        staging.discard();
    }

    /** Deletes whatever has not been finished. */
    @Override
    public void close() {
        try (staging) {
            writer.close();
        }
    }

    private List<List<Path>> chooseNames(Owner owner) {
        Map<String, Integer> lastChoices = new HashMap<>();
        Set<String> taken = new HashSet<>();
        List<List<Path>> documents = new ArrayList<>();
        int renamed = 0;
        String example = "";
        for (int i = 0; i < started.size(); i++) {
            SplitDocument document = started.get(i).document();
            int end = i + 1 < started.size() ? started.get(i + 1).filesBefore() : fileCount;
            int count = end - started.get(i).filesBefore();
            Path usual = names.name(document, 1);
            List<Path> chosen;
            do {
                chosen = names.files(names.name(document, lastChoices.merge(key(usual), 1, Integer::sum)), count);
            } while (chosen.stream()
                    .anyMatch(file -> taken.contains(key(file)) || (exists(file) && !owner.owns(file))));
            chosen.forEach(file -> taken.add(key(file)));
            documents.add(chosen);
            if (lastChoices.getOrDefault(key(usual), 1) > 1 && renamed++ == 0) {
                example = "the name " + names.files(usual, count).get(0) + " is taken, so document " + document.number()
                        + " is " + chosen.get(0);
            }
        }
        if (renamed > 0) {
            warnings.add(ArrangeCode.RENAMED.with(example + (renamed > 1 ? " (and " + (renamed - 1) + " more)" : "")));
        }
        return documents;
    }

    /** Names are compared in lower case, as some file systems do. */
    private static String key(Path file) {
        return file.toString().toLowerCase(Locale.ROOT);
    }

    private static boolean exists(Path file) {
        return Files.exists(file, LinkOption.NOFOLLOW_LINKS);
    }
}
