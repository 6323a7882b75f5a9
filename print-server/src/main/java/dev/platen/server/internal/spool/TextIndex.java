package dev.platen.server.internal.spool;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.BitSet;
import java.util.function.Predicate;

/** Finds jobs by what they printed. The texts of small jobs are repeated in one file, which is quick to scan. */
final class TextIndex {
    /** Enough for a full page. A longer text costs more to scan than its own file costs to open. */
    private static final long MAX_INDEXED_BYTES = 16_384;

    private static final int CHUNK_CHARS = 1 << 14;

    private final IndexFile lines;

    TextIndex(IndexFile lines) {
        this.lines = lines;
    }

    void add(SpooledJob job) throws IOException {
        Path file = job.file(SpooledJob.TEXT);
        if (job.pages() > 0 && Files.exists(file) && Files.size(file) <= MAX_INDEXED_BYTES) {
            lines.append(job.id(), fold(new String(Files.readAllBytes(file), StandardCharsets.UTF_8)));
        }
    }

    /** A test for the jobs that print a phrase. No job that is tested has a number below {@code firstId}. */
    Predicate<SpooledJob> printing(String phrase, long firstId, Runnable onJobWithoutText) throws IOException {
        String wanted = fold(phrase);
        BitSet indexed = new BitSet();
        BitSet found = new BitSet();
        lines.read((id, text) -> {
            if (id >= firstId && id - firstId < Integer.MAX_VALUE) {
                indexed.set((int) (id - firstId));
                found.set((int) (id - firstId), text.contains(wanted));
            }
        });
        return job -> {
            int bit = (int) Math.min(job.id() - firstId, Integer.MAX_VALUE);
            return job.pages() > 0
                    && (indexed.get(bit)
                            ? found.get(bit)
                            : contains(job.file(SpooledJob.TEXT), wanted, onJobWithoutText));
        };
    }

    private static boolean contains(Path file, String wanted, Runnable onMissing) {
        try (Reader text = new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8)) {
            char[] chunk = new char[CHUNK_CHARS];
            String window = "";
            for (int count = text.read(chunk); count >= 0; count = text.read(chunk)) {
                String overlap = window.substring(Math.max(0, window.length() - wanted.length()));
                window = overlap + fold(new String(chunk, 0, count));
                if (window.contains(wanted)) {
                    return true;
                }
            }
            return false;
        } catch (NoSuchFileException noTextWasKept) {
            onMissing.run();
            return false;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Text without case and without blanks, since the gaps on a page are distances and not characters. */
    private static String fold(String text) {
        StringBuilder folded = new StringBuilder(text.length());
        Normalizer.normalize(text, Normalizer.Form.NFKC)
                .codePoints()
                .filter(c -> !Character.isWhitespace(c) && !Character.isISOControl(c))
                .forEach(c -> folded.appendCodePoint(Character.toLowerCase(Character.toUpperCase(c))));
        return folded.toString();
    }
}
