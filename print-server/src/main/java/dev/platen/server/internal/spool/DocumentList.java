package dev.platen.server.internal.spool;

import dev.platen.arrange.SplitDocument;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * The documents that a job was split into, as they are kept in the job's folder.
 *
 * @param groups the {@linkplain SplitDocument#groups groups} of each document, in order
 */
public record DocumentList(List<List<String>> groups) {
    public static final String FILE = "documents.json";

    public static DocumentList of(List<SplitDocument> documents) {
        return new DocumentList(documents.stream().map(SplitDocument::groups).toList());
    }

    public List<SplitDocument> documents() {
        return IntStream.range(0, groups.size())
                .mapToObj(i -> new SplitDocument(i + 1, groups.get(i)))
                .toList();
    }

    /** The name of a document's PDF in the job's folder. */
    public static String fileOf(SplitDocument document) {
        return String.format(Locale.ROOT, "document-%04d.pdf", document.number());
    }
}
