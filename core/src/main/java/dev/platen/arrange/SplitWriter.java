package dev.platen.arrange;

import dev.platen.Diagnostic;
import dev.platen.JobSource;
import dev.platen.page.Page;
import dev.platen.spi.PageWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives the pages of each document to a writer of its own. Only one of those is open at a time. */
public final class SplitWriter implements PageWriter {
    /** Where the documents go. */
    @FunctionalInterface
    public interface Opener {
        /** Opens the writer of the next document. It is finished and closed when that document ends. */
        PageWriter open(SplitDocument document) throws IOException;
    }

    private record NamedSource(String fileName, JobSource source) {}

    private final SplitRule rule;
    private final Opener opener;
    private final Set<Diagnostic> warnings = new LinkedHashSet<>();
    private @Nullable NamedSource source;
    private @Nullable PageWriter current;
    private List<String> currentGroups = List.of();
    private int documents;
    private int unmatchedPages;
    private boolean hasMatched;

    /** Starts splitting. No document is opened before the first page comes. */
    public SplitWriter(SplitRule rule, Opener opener) {
        this.rule = rule;
        this.opener = opener;
    }

    @Override
    public void write(Page page) throws IOException {
        Optional<List<String>> match = rule.match(page);
        PageWriter writer = current;
        if (writer == null || (match.isPresent() && startsDocument(match.get()))) {
            writer = start(match.orElse(List.of()));
        }
        hasMatched |= match.isPresent();
        unmatchedPages += hasMatched ? 0 : 1;
        writer.write(page);
    }

    /** A document takes its author and date from the job in which it starts. */
    @Override
    public void addSource(String fileName, JobSource job) {
        source = new NamedSource(fileName, job);
    }

    @Override
    public void finish() throws IOException {
        endDocument();
        if (unmatchedPages > 0) {
            String pages = !hasMatched
                    ? "no page matches"
                    : unmatchedPages == 1
                            ? "the first page does not match"
                            : "the first " + unmatchedPages + " pages do not match";
            warnings.add(ArrangeCode.UNMATCHED.with(pages + " the split pattern '" + rule + "', so the first document"
                    + " has no value; the format text shows what is searched"));
        }
    }

    @Override
    public List<Diagnostic> warnings() {
        return new ArrayList<>(warnings);
    }

    @Override
    public void close() {
        if (current != null) {
            current.close();
            current = null;
        }
    }

    private boolean startsDocument(List<String> groups) {
        return currentGroups.isEmpty() || !groups.get(0).equals(currentGroups.get(0));
    }

    private PageWriter start(List<String> groups) throws IOException {
        endDocument();
        PageWriter writer = opener.open(new SplitDocument(++documents, groups));
        current = writer;
        currentGroups = groups;
        if (source != null) {
            writer.addSource(source.fileName(), source.source());
        }
        return writer;
    }

    private void endDocument() throws IOException {
        if (current != null) {
            current.finish();
            warnings.addAll(current.warnings());
            close();
        }
    }
}
