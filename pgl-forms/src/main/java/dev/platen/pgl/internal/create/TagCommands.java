package dev.platen.pgl.internal.create;

import dev.platen.pgl.internal.form.Content;
import dev.platen.pgl.internal.form.ElementKind;
import dev.platen.pgl.internal.form.Position;
import dev.platen.pgl.internal.form.TagStamp;
import dev.platen.pgl.internal.syntax.Line;
import dev.platen.pgl.internal.syntax.Parameters;
import dev.platen.pgl.internal.syntax.PglException;

/** The RFID commands. They draw nothing, so a line that cannot be understood is only a warning. */
final class TagCommands {
    private static final String USUAL_BANK = "EPC";
    private static final int MOST_BITS = 8192;

    private TagCommands() {}

    static void register(FormCommands table) {
        table.block("RFWTAG", "Write RFID Tag", TagCommands::write);
        table.block("RFRTAG", "Read RFID Tag", (draft, line, block) -> {});
        table.line("RFWRITE", "Write RFID Tag (legacy)", (draft, line) -> {});
        table.line("VERIFY", "Report RFID Data", (draft, line) -> {});
    }

    /** {@code RFWTAG;[LOCKn;]size[;offset][;bank]}. */
    private static void write(Draft draft, Line opening, Block block) {
        String bank = USUAL_BANK;
        boolean pastSize = false;
        for (Parameters parameters = opening.arguments(PglException.UNNUMBERED); parameters.hasNext(); ) {
            boolean word = parameters.atOption();
            String parameter = parameters.keyword();
            bank = word && pastSize ? parameter : bank;
            pastSize |= !word;
        }
        for (Line line; (line = block.next()) != null; ) {
            try {
                readField(draft, bank, new Parameters(line.text(), PglException.UNNUMBERED));
            } catch (PglException e) {
                draft.warn(e.fault() + "; the RFID field is left out");
            }
        }
    }

    /** {@code bits;[I;|DFn;|IDFn;]format[;STEP...][;data]}. */
    private static void readField(Draft draft, String bank, Parameters line) throws PglException {
        int bits = line.integer("the length in bits", 1, MOST_BITS);
        String word = line.keyword();
        boolean dynamic = Parameters.suffix(word, "DF") >= 0 || Parameters.suffix(word, "IDF") >= 0;
        boolean incremental = word.equals("I");
        TagStamp stamp = new TagStamp(bank, bits, dynamic || incremental ? line.keyword() : word);
        Content content = dynamic
                ? new Content.Slot(word, stamp.length(), false)
                : draft.value(incremental ? stamp.readCounter(line) : null, line, PglException.UNNUMBERED);
        draft.add(ElementKind.RFWTAG, stamp, content, Position.ORIGIN);
    }
}
