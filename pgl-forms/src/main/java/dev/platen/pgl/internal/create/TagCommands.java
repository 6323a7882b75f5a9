package dev.platen.pgl.internal.create;

import dev.platen.pgl.internal.form.Content;
import dev.platen.pgl.internal.form.ElementKind;
import dev.platen.pgl.internal.form.Position;
import dev.platen.pgl.internal.form.Tag;
import dev.platen.pgl.internal.form.TagField;
import dev.platen.pgl.internal.syntax.Line;
import dev.platen.pgl.internal.syntax.Parameters;
import dev.platen.pgl.internal.syntax.PglException;
import dev.platen.pgl.internal.syntax.Quote;
import dev.platen.pgl.internal.text.Encoding;
import dev.platen.spi.CommandTable;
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
        void read(FormBuilder form, String bank, int offset, int bits, Parameters line);
    }

    private TagCommands() {}

    static void register(CommandTable<FormBuilder, Line> table) {
        table.on("RFWTAG", "Write RFID Tag", (form, line) -> readBlock(form, line, TagCommands::fieldToWrite));
        table.on("RFRTAG", "Read RFID Tag", (form, line) -> readBlock(form, line, TagCommands::fieldToRead));
        table.on("RFWRITE", "Write RFID Tag (legacy)", (form, line) -> {
            try {
                legacyWrite(form, line.arguments());
            } catch (PglException e) {
                warn(form, e);
            }
        });
        table.accept("VERIFY", "Report RFID Data");
    }

    /** The c of an option {@code RFREADc} of ALPHA or BARCODE, or nothing if the option is another. */
    static String marker(String option) {
        boolean reads = option.length() == READ_OPTION.length() + 1
                && option.toUpperCase(Locale.ROOT).startsWith(READ_OPTION);
        return reads ? option.substring(READ_OPTION.length()) : "";
    }

    /**
     * {@code RFWTAG;[LOCKn;]size[;offset][;bank]}, or the same for RFRTAG. Each field starts where the last has ended.
     */
    private static void readBlock(FormBuilder form, Line opening, FieldReader reader) {
        String bank = Tag.USUAL_BANK;
        int offset = 0;
        boolean pastSize = false;
        for (Parameters parameters = opening.arguments(); parameters.hasNext(); ) {
            boolean word = parameters.atOption();
            String parameter = parameters.keyword();
            if (pastSize && word) {
                bank = parameter;
            } else if (pastSize) {
                offset = WORD_BITS * Math.min(Tag.MAX_BITS, Math.max(0, Parameters.digits(parameter)));
            }
            pastSize |= !word;
        }
        form.lines().openBlock(opening);
        for (Line line; (line = form.lines().nextInBlock()) != null; ) {
            try {
                Parameters field = new Parameters(line.content());
                int bits = field.integer("the length in bits", 1, MAX_FIELD_BITS);
                if (offset + bits > Tag.MAX_BITS) {
                    throw field.malformed("no tag holds more than " + Tag.MAX_BITS + " bits");
                }
                offset += bits;
                reader.read(form, bank, offset - bits, bits, field);
            } catch (PglException e) {
                warn(form, e);
            }
        }
    }

    /** {@code bits;[I;|DFn;|IDFn;]format[;STEP...][;data]}. */
    private static void fieldToWrite(FormBuilder form, String bank, int offset, int bits, Parameters line) {
        String word = line.keyword();
        boolean dynamic = Parameters.suffix(word, "DF") >= 0 || Parameters.suffix(word, "IDF") >= 0;
        boolean incremental = word.equals("I");
        TagField field = new TagField(bank, offset, bits, format(dynamic || incremental ? line.keyword() : word, line));
        Content content = dynamic
                ? new Content.Slot(word, field.length(), false)
                : form.value(incremental ? field.readCounter(line) : null, line, PglException.UNNUMBERED);
        form.add(ElementKind.RFWTAG, field, content, Position.ORIGIN);
    }

    /** {@code bits;DFn;format}. */
    private static void fieldToRead(FormBuilder form, String bank, int offset, int bits, Parameters line) {
        int number = Parameters.suffix(line.keyword(), "DF");
        if (number < 0) {
            throw line.malformed("a field that is read needs a name such as DF1");
        }
        Content name = new Content.Value("DF" + number, Encoding.UNKNOWN, null, form.location());
        form.add(
                ElementKind.RFRTAG,
                new TagField(bank, offset, bits, format(line.keyword(), line)),
                name,
                Position.ORIGIN);
    }

    /** {@code RFWRITE;[HEX;][EPCm;][RFn;L;][LOCK;]ATp;[data]}, in which p counts bytes from 1. */
    private static void legacyWrite(FormBuilder form, Parameters line) {
        String format = "S";
        Content.Slot slot = null;
        int position = 0;
        while (position == 0 && line.atOption()) {
            String option = line.keyword();
            String value = Parameters.afterLeadingWord(option);
            switch (Parameters.leadingWord(option)) {
                case "HEX" -> format = format.equals("S") ? "H" : format;
                case "EPC" -> format = TagField.EPC_NUMBER + line.integer("the m of EPCm", value, 0, 3);
                case "RF" ->
                    slot = new Content.Slot(
                            "RF" + line.integer("the n of RFn", value, 0, Content.Slot.MAX_NUMBER),
                            line.integer("the length L", 1, Content.Slot.MAX_LENGTH),
                            false);
                case "AT" -> position = Math.max(1, line.integer("the p of ATp", value, 0, Content.Slot.MAX_NUMBER));
                case "LOCK" -> {}
                default -> throw line.malformed(Quote.of(option) + " is not an option of RFWRITE");
            }
        }
        Content content = slot != null ? slot : form.value(null, line, PglException.UNNUMBERED);
        int length =
                slot != null ? slot.length() : ((Content.Value) content).bytes().length();
        int bits = Math.min(MAX_FIELD_BITS, length * (format.equals("S") ? Byte.SIZE : Byte.SIZE / 2));
        TagField field = format.startsWith(TagField.EPC_NUMBER)
                ? new TagField(Tag.USUAL_BANK, 0, TagField.EPC_NUMBER_BITS, format)
                : new TagField(Tag.USUAL_BANK, Byte.SIZE * Math.max(0, position - 1), bits, format);
        form.add(ElementKind.RFWTAG, field, content, Position.ORIGIN);
    }

    private static String format(String written, Parameters line) {
        if (!List.of("B", "D", "H", "S").contains(written)) {
            throw line.malformed("the format must be B, D, H or S, not " + Quote.of(written));
        }
        return written;
    }

    private static void warn(FormBuilder form, PglException fault) {
        form.warn(fault.fault() + "; the RFID field is left out");
    }
}
