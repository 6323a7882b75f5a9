package dev.platen.inspect;

import dev.platen.JobListener;
import dev.platen.JobRefusedException;
import dev.platen.Platen;
import dev.platen.internal.job.Services;
import dev.platen.page.Page;
import dev.platen.spi.Token;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Splits a job into tokens for an editor. The job is read as it is for printing, so the interpreters decide which
 * language is where and what each command is called. {@link dev.platen.spi.Dialect#tokens} then splits each command.
 */
public final class Tokenizer {
    /** Enough to tell commands apart, and as far as a combined escape sequence is traced as it is written. */
    private static final int COMPARED_CHARACTERS = 3;

    private record Traced(String dialect, List<String> names) {}

    private final String source;
    private final NavigableMap<Integer, Traced> commands = new TreeMap<>();

    private Tokenizer(byte[] job) {
        this.source = new String(job, StandardCharsets.ISO_8859_1);
    }

    /**
     * The tokens of a job in order, without overlaps. A job that is refused has tokens as far as it was read. Commands
     * that had to be converted first, as from UTF-16 or EBCDIC, have none.
     */
    public static List<Token> tokenize(Platen platen, byte[] job) throws IOException {
        Tokenizer tokenizer = new Tokenizer(job);
        try {
            platen.read(new ByteArrayInputStream(job), tokenizer.new Trace());
        } catch (JobRefusedException e) {
            // What was traced before the refusal still holds, and an inspection gives the reason.
        }
        return tokenizer.tokens();
    }

    private List<Token> tokens() {
        List<Token> tokens = new ArrayList<>();
        for (Map.Entry<Integer, Traced> command : commands.entrySet()) {
            int start = command.getKey();
            Integer next = commands.higherKey(start);
            String text = source.substring(start, next == null ? source.length() : next);
            Traced traced = command.getValue();
            List<Token> pieces = traced.dialect().equals("pjl")
                    ? PjlTokens.of(traced.names().get(0), text)
                    : Services.dialect(traced.dialect()).tokens(traced.names(), text);
            pieces.forEach(piece -> tokens.add(piece.movedBy(start)));
        }
        return tokens;
    }

    /** A command from printer memory, or from a job that was converted, has an offset into other bytes than these. */
    private boolean standsAt(long offset, String traced) {
        String written = traced.replaceFirst("^ESC ?", "\033");
        int length = Math.min(COMPARED_CHARACTERS, written.length());
        return offset < source.length() && source.regionMatches(true, (int) offset, written, 0, length);
    }

    private final class Trace implements JobListener {
        private long latest = -1;
        private List<String> names = new ArrayList<>();

        @Override
        public void page(Page page) {}

        @Override
        public boolean tracesCommands() {
            return true;
        }

        /** A macro's commands come again each time that it runs; the first time counts. */
        @Override
        public void command(String dialect, long offset, String text, String name) {
            if (offset != latest) {
                latest = offset;
                names = new ArrayList<>();
                if (standsAt(offset, text)) {
                    commands.putIfAbsent((int) offset, new Traced(dialect, names));
                }
            }
            names.add(name);
        }
    }
}
