package dev.platen.hpgl.internal.label;

import dev.platen.hpgl.internal.syntax.HpglCode;
import dev.platen.hpgl.internal.syntax.Instruction;
import dev.platen.spi.JobContext;
import dev.platen.spi.JobInput;
import dev.platen.spi.text.TextDecoder;

/** Reads the characters of LB, BL and SM, as LM and DT say. */
final class LabelReader {
    static final int END = -1;

    /** Marks a Unicode character, as against a code in the font's symbol set. */
    static final int DECODED = 1 << 24;

    private final JobContext job;
    private final boolean plotFile;
    private final TextDecoder decoder;
    private boolean ended;
    private boolean lacksTerminator;
    private long start;

    /** The input is known to have no such terminator before this offset. */
    private long searchedTo;

    private int searchedFor;

    /** A plot file may be in a text encoding, and may have lost its control codes on the way. */
    LabelReader(JobContext job, boolean plotFile) {
        this.job = job;
        this.plotFile = plotFile;
        this.decoder = new TextDecoder(job.textEncoding().orElse(null));
    }

    /** Starts on the label that is next. */
    void open(Instruction in, LabelStyle style) {
        ended = false;
        start = in.input().offset();
        if (plotFile) {
            decoder.lookAhead(in.input());
        }
        lacksTerminator = plotFile && !hasTerminator(in.input(), style.terminator);
    }

    /**
     * The next character, or {@link #END}.
     *
     * @param designated whether the job has chosen a symbol set, so that no encoding need be guessed
     */
    int next(Instruction in, LabelStyle style, boolean designated) {
        JobInput input = in.input();
        if (ended) {
            return END;
        }
        boolean inEncoding = plotFile
                && !style.isTwoByte()
                && (!designated || decoder.stated().isPresent());
        if (inEncoding && TextDecoder.isNeeded(input) && input.peek() != style.terminator) {
            int character = decoder.read(input);
            decoder.report(job, start);
            return DECODED | character;
        }
        int code = lacksTerminator && looksEnded(input) ? END : character(input, style);
        if (code == END && input.peek() == JobInput.END) {
            in.markUnfinished();
        } else if (code == END) {
            String where = input.peek() == JobInput.ESC ? "at the escape" : "with its line or at the next command";
            job.report(HpglCode.UNTERMINATED_LABEL, start, "the label has no terminator; it ends " + where);
        }
        ended = code == style.terminator;
        return ended && !style.printsTerminator ? END : code;
    }

    /** One character of one or two bytes, or {@link #END} if the input ends or leaves HP-GL/2 first. */
    static int character(JobInput input, LabelStyle style) {
        int first = nextByte(input);
        if (first == END || !style.isTwoByte()) {
            return first;
        }
        int second = nextByte(input);
        return second == END ? END : first << 8 | second;
    }

    /** A reset or a change of language counts wherever it falls. Any other ESC is just a byte. */
    private static int nextByte(JobInput input) {
        if (input.peek() == JobInput.ESC) {
            int third = input.peek(2);
            boolean changesLanguage =
                    input.peek(1) == '%' && (third == '-' || third == 'A' || (third >= '0' && third <= '3'));
            if (changesLanguage || input.peek(1) == 'E') {
                return END;
            }
        }
        return input.read();
    }

    private static boolean looksEnded(JobInput input) {
        int b = input.peek();
        return b == '\r' || b == '\n' || (b == ';' && (input.peek(1) < ' ' || Character.isUpperCase(input.peek(1))));
    }

    private boolean hasTerminator(JobInput input, int terminator) {
        int ahead = terminator == searchedFor ? (int) Math.max(0, searchedTo - input.offset()) : 0;
        while (input.peek(ahead) != terminator && input.peek(ahead) != JobInput.END) {
            ahead++;
        }
        searchedFor = terminator;
        searchedTo = input.offset() + ahead;
        return input.peek(ahead) == terminator;
    }
}
