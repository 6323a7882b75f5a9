package dev.platen.pgl.internal.create;

import dev.platen.pgl.internal.stream.LineReader;
import dev.platen.pgl.internal.syntax.Line;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.pgl.internal.syntax.PglException;
import org.jspecify.annotations.Nullable;

/** The lines that follow a keyword, up to STOP. If that is missing, the block ends at the next command. */
final class Block {
    private static final int STOP_MISSING = 67;

    private final Draft draft;
    private final Line opening;
    private final LineReader lines;
    private boolean ended;
    private @Nullable Line nextCommand;

    Block(Draft draft, Line opening) {
        this.draft = draft;
        this.opening = opening;
        this.lines = draft.workshop().lines();
    }

    /** The next line, or null at the end of the block. */
    @Nullable
    Line next() {
        return ended ? null : accept(lines.blockLine());
    }

    /** The next line as the data of a barcode, which may run over several lines. */
    @Nullable
    Line nextMultiLine(boolean incremental) {
        return ended ? null : accept(lines.multiLineData(incremental));
    }

    /** Obeys each line that is left. A faulty one is reported and left out. */
    void forEachLine(FormCommands.LineHandler handler) {
        for (Line line; (line = next()) != null; ) {
            try {
                handler.obey(draft, line);
            } catch (PglException e) {
                e.reportTo(draft.workshop(), line.location(), "the line is left out");
            }
        }
    }

    /** Passes over the rest of the block, and gives the command that has ended it in place of STOP, if one has. */
    @Nullable
    Line close() {
        forEachLine((form, line) -> {});
        return nextCommand;
    }

    private @Nullable Line accept(@Nullable Line line) {
        String keyword = line == null ? "" : line.keyword();
        if (line != null && !keyword.equals("STOP") && !keyword.equals("END") && FormCommands.find(keyword) == null) {
            draft.keep(line);
            return line;
        }
        ended = true;
        draft.keep("STOP");
        if (!keyword.equals("STOP")) {
            nextCommand = line;
            new PglException(PglCode.UNTERMINATED, STOP_MISSING, opening.keyword() + " has no STOP")
                    .reportTo(draft.workshop(), opening.location(), "the block ends with its last line");
        }
        return null;
    }
}
