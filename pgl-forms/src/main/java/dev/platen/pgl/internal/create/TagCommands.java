package dev.platen.pgl.internal.create;

import dev.platen.pgl.internal.form.Content;
import dev.platen.pgl.internal.form.ElementKind;
import dev.platen.pgl.internal.form.Position;
import dev.platen.pgl.internal.form.Tag;
import dev.platen.pgl.internal.form.TagStamp;
import dev.platen.pgl.internal.syntax.Line;
import dev.platen.pgl.internal.syntax.Parameters;
import dev.platen.pgl.internal.syntax.PglException;
import dev.platen.pgl.internal.text.Encoding;
import java.util.List;
import java.util.Locale;

/** The RFID commands. They draw nothing, so a line that cannot be understood is only a warning. */
final class TagCommands {
    private static final String READ_OPTION = "RFREAD";
    private static final int MAX_FIELD_BITS = 8192;

    /** The offset of RFWTAG and RFRTAG counts the words of a tag's memory. */
    private static final int WORD_BITS = 16;

    /** Reads one line of a block, whose field starts at a bit of a bank and has a length. */
    private interface FieldReader {
        void read(Draft draft, String bank, int offset, int bits, Parameters line) throws PglException;
    }

    private TagCommands() {}

    static void register(FormCommands table) {
        table.block(
                "RFWTAG",
                "Write RFID Tag",
                (draft, line, block) -> readBlock(draft, line, block, TagCommands::fieldToWrite));
        table.block(
                "RFRTAG",
                "Read RFID Tag",
                (draft, line, block) -> readBlock(draft, line, block, TagCommands::fieldToRead));
        table.line("RFWRITE", "Write RFID Tag (legacy)", (draft, line) -> {
            try {
                legacyWrite(draft, line.arguments(PglException.UNNUMBERED));
            } catch (PglException e) {
                warn(draft, e);
            }
        });
        table.line("VERIFY", "Report RFID Data", (draft, line) -> {});
    }

    /** The c of an option {@code RFREADc} of ALPHA or BARCODE, or nothing if the option is another. */
    static String marker(String option) {
        boolean reads = option.length() == READ_OPTION.length() + 1
                && option.toUpperCase(Locale.ROOT).startsWith(READ_OPTION);
        return reads ? option.substring(READ_OPTION.length()) : "";
    }

    /** {@code RFWTAG;[LOCKn;]size[;offset][;bank]}, or the same for RFRTAG. Each field starts where the last has ended. */
    private static void readBlock(Draft draft, Line opening, Block block, FieldReader reader) {
        String bank = Tag.USUAL_BANK;
        int offset = 0;
        boolean pastSize = false;
        for (Parameters parameters = opening.arguments(PglException.UNNUMBERED); parameters.hasNext(); ) {
            boolean word = parameters.atOption();
            String parameter = parameters.keyword();
            if (pastSize && word) {
                bank = parameter;
            } else if (pastSize) {
                offset = WORD_BITS * Math.min(Tag.MAX_BITS, Math.max(0, Parameters.digits(parameter)));
            }
            pastSize |= !word;
        }
        for (Line line; (line = block.next()) != null; ) {
            try {
                Parameters field = new Parameters(line.text(), PglException.UNNUMBERED);
                int bits = field.integer("the length in bits", 1, MAX_FIELD_BITS);
                if (offset + bits > Tag.MAX_BITS) {
                    throw field.malformed("no tag holds more than " + Tag.MAX_BITS + " bits");
                }
                offset += bits;
                reader.read(draft, bank, offset - bits, bits, field);
            } catch (PglException e) {
                warn(draft, e);
            }
        }
    }

    /** {@code bits;[I;|DFn;|IDFn;]format[;STEP...][;data]}. */
    private static void fieldToWrite(Draft draft, String bank, int offset, int bits, Parameters line)
            throws PglException {
        String word = line.keyword();
        boolean dynamic = Parameters.suffix(word, "DF") >= 0 || Parameters.suffix(word, "IDF") >= 0;
        boolean incremental = word.equals("I");
        TagStamp stamp = new TagStamp(bank, offset, bits, format(dynamic || incremental ? line.keyword() : word, line));
        Content content = dynamic
                ? new Content.Slot(word, stamp.length(), false)
                : draft.value(incremental ? stamp.readCounter(line) : null, line, PglException.UNNUMBERED);
        draft.add(ElementKind.RFWTAG, stamp, content, Position.ORIGIN);
    }

    /** {@code bits;DFn;format}. */
    private static void fieldToRead(Draft draft, String bank, int offset, int bits, Parameters line)
            throws PglException {
        int number = Parameters.suffix(line.keyword(), "DF");
        if (number < 0) {
            throw line.malformed("a field that is read needs a name such as DF1");
        }
        Content name = new Content.Value("DF" + number, Encoding.UNKNOWN, null, draft.location());
        draft.add(
                ElementKind.RFRTAG,
                new TagStamp(bank, offset, bits, format(line.keyword(), line)),
                name,
                Position.ORIGIN);
    }

    /** {@code RFWRITE;[HEX;][EPCm;][RFn;L;][LOCK;]ATp;[data]}, in which p counts bytes from 1. */
    private static void legacyWrite(Draft draft, Parameters line) throws PglException {
        String format = "S";
        Content.Slot slot = null;
        int position = 0;
        while (position == 0 && line.atOption()) {
            String option = line.keyword();
            String value = Parameters.afterLeadingWord(option);
            switch (Parameters.leadingWord(option)) {
                case "HEX" -> format = format.equals("S") ? "H" : format;
                case "EPC" -> format = TagStamp.EPC_NUMBER + line.integer("the m of EPCm", value, 0, 3);
                case "RF" ->
                    slot = new Content.Slot(
                            "RF" + line.integer("the n of RFn", value, 0, Content.Slot.MOST),
                            line.integer("the length L", 1, Content.Slot.MOST),
                            false);
                case "AT" -> position = Math.max(1, line.integer("the p of ATp", value, 0, Content.Slot.MOST));
                case "LOCK" -> {}
                default -> throw line.malformed(Line.quote(option) + " is not an option of RFWRITE");
            }
        }
        Content content = slot != null ? slot : draft.value(null, line, PglException.UNNUMBERED);
        int length =
                slot != null ? slot.length() : ((Content.Value) content).bytes().length();
        int bits = Math.min(MAX_FIELD_BITS, length * (format.equals("S") ? Byte.SIZE : Byte.SIZE / 2));
        TagStamp stamp = format.startsWith(TagStamp.EPC_NUMBER)
                ? new TagStamp(Tag.USUAL_BANK, 0, TagStamp.EPC_NUMBER_BITS, format)
                : new TagStamp(Tag.USUAL_BANK, Byte.SIZE * Math.max(0, position - 1), bits, format);
        draft.add(ElementKind.RFWTAG, stamp, content, Position.ORIGIN);
    }

    private static String format(String written, Parameters line) throws PglException {
        if (!List.of("B", "D", "H", "S").contains(written)) {
            throw line.malformed("the format must be B, D, H or S, not " + Line.quote(written));
        }
        return written;
    }

    private static void warn(Draft draft, PglException fault) {
        draft.warn(fault.fault() + "; the RFID field is left out");
    }
}
