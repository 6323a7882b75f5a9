package dev.platen.pgl.internal.form;

import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.pgl.internal.syntax.PglException;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The RFID tag of one copy of a form. There is no real tag, so only what the form itself writes can be read back. The
 * form's commands are carried out when the first value is asked for, since most forms never ask.
 */
public final class Tag {
    /** The memory bank of a command that names none. */
    public static final String USUAL_BANK = "EPC";

    /** More than any tag holds, in bits. It bounds the memory that a job can claim. */
    public static final int MAX_BITS = 65_536;

    /** What follows the marker of RFREAD: {@code position,length[,format];}, counted in bytes from 1. */
    private static final String REFERENCE = "0*([1-9]\\d{0,3}),0*([1-9]\\d{0,2})(?:,(\\d{1,9}))?;";

    private record Bank(BitSet ones, BitSet written) {}

    private final List<Element> commands;
    private final FormData data;
    private final Map<String, Bank> banks = new HashMap<>();
    private final Map<String, String> fields = new HashMap<>();
    private boolean hasRunCommands;

    /** The tag after these RFWTAG and RFRTAG elements, in the order of definition. */
    Tag(List<Element> commands, FormData data) {
        this.commands = commands;
        this.data = data;
    }

    /** The value of an RFID field such as {@code DF2}, which the form has written or read. */
    String field(String name) {
        runCommands();
        return known(fields.get(name), name);
    }

    /** Data with the bytes of the tag in place of each reference that starts with a marker, if there is a marker. */
    String expand(String text, String marker) {
        if (marker.isEmpty()) {
            return text;
        }
        runCommands();
        Matcher reference = Pattern.compile(Pattern.quote(marker) + REFERENCE).matcher(text);
        StringBuilder expanded = new StringBuilder();
        while (reference.find()) {
            boolean hexadecimal = reference.group(3) != null && Integer.parseInt(reference.group(3)) != 0;
            TagField bytes = new TagField(
                    USUAL_BANK,
                    Byte.SIZE * (Integer.parseInt(reference.group(1)) - 1),
                    Byte.SIZE * Integer.parseInt(reference.group(2)),
                    hexadecimal ? "H" : "S");
            reference.appendReplacement(expanded, Matcher.quoteReplacement(known(read(bytes), reference.group())));
        }
        return reference.appendTail(expanded).toString();
    }

    private void runCommands() {
        if (hasRunCommands) {
            return;
        }
        hasRunCommands = true;
        for (Element command : commands) {
            TagField field = (TagField) command.painter();
            Content.Value value = data.value(command.content());
            if (value != null && command.kind() == ElementKind.RFRTAG) {
                fields.compute(value.bytes(), (name, earlier) -> read(field));
            } else if (value != null) {
                String written = FormLayout.data(command, value, data.formsCounted(command.content()));
                write(field, field.number(written));
                if (command.content() instanceof Content.Slot slot) {
                    fields.put(slot.name().replace("IDF", "DF"), written);
                }
            }
        }
    }

    private void write(TagField field, @Nullable BigInteger number) {
        Bank bank = banks.computeIfAbsent(field.bank(), name -> new Bank(new BitSet(), new BitSet()));
        bank.written().set(field.offset(), field.offset() + field.bits(), number != null);
        for (int bit = 0; number != null && bit < field.bits(); bit++) {
            bank.ones().set(field.offset() + bit, number.testBit(field.bits() - 1 - bit));
        }
    }

    private @Nullable String read(TagField field) {
        Bank bank = banks.get(field.bank());
        if (bank == null || bank.written().nextClearBit(field.offset()) < field.offset() + field.bits()) {
            return null;
        }
        StringBuilder binary = new StringBuilder();
        for (int bit = 0; bit < field.bits(); bit++) {
            binary.append(bank.ones().get(field.offset() + bit) ? '1' : '0');
        }
        return field.text(new BigInteger(binary.toString(), 2));
    }

    private static String known(@Nullable String value, String reference) {
        if (value == null) {
            throw new PglException(
                    PglCode.TAG_UNKNOWN,
                    reference + " stands for RFID data that this form has not written, and only a real tag holds");
        }
        return value;
    }
}
