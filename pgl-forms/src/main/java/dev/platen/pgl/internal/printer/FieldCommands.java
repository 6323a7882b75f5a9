package dev.platen.pgl.internal.printer;

import dev.platen.pgl.internal.execute.ExecuteOptions;
import dev.platen.pgl.internal.execute.Execution;
import dev.platen.pgl.internal.form.Content;
import dev.platen.pgl.internal.form.Counter;
import dev.platen.pgl.internal.form.Element;
import dev.platen.pgl.internal.form.ElementKind;
import dev.platen.pgl.internal.form.StepMask;
import dev.platen.pgl.internal.form.TagField;
import dev.platen.pgl.internal.syntax.Line;
import dev.platen.pgl.internal.syntax.Parameters;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.pgl.internal.syntax.PglException;
import dev.platen.pgl.internal.syntax.Quote;
import dev.platen.spi.CommandTable;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The commands of Execute mode, which give data to the form. */
final class FieldCommands {
    private static final int TEXT_UNCLOSED = 40;
    private static final int BARCODE_UNCLOSED = 96;

    /** {@code <DFm>} in place of the data, and perhaps a comment. */
    private static final Pattern TAG_FIELD = Pattern.compile("(?i)<I?DF0*(\\d+)>[;\\s]*(/.*)?");

    private FieldCommands() {}

    static void register(CommandTable<Printer, Line> table) {
        CommandTable.Handler<Printer, Line> fill = FieldCommands::fill;
        table.on("AF", "Dynamic Alphanumeric Data", fill);
        table.on("BF", "Dynamic Bar Code Data", fill);
        table.on("GF", "Dynamic Logo", fill);
        table.on("DF", "Dynamic RFID Data", fill);
        table.on("RF", "Dynamic RFID Data (legacy)", fill);
        table.on("IAF", "Incremental Alphanumeric Data", fill);
        table.on("IBF", "Incremental Bar Code Data", fill);
        table.on("IDF", "Incremental RFID Data", fill);
        table.on("REPEAT", "Repeat", FieldCommands::repeat);
    }

    private static void fill(Printer printer, Line line) {
        Execution execution = execution(printer);
        if (execution == null) {
            return;
        }
        Parameters parameters = new Parameters(line.content());
        String number = Parameters.afterLeadingWord(parameters.next());
        String wanted = line.key() + parameters.integer("the field number", number, 0, Content.Slot.MAX_NUMBER);
        boolean incremental = line.key().startsWith("I");
        Map<String, List<Element>> fields = execution.layout.form.fields();
        // An incremental field takes plain data too, and the other way round.
        String field = fields.containsKey(wanted) ? wanted : incremental ? wanted.substring(1) : "I" + wanted;
        List<Element> elements = fields.get(field);
        if (elements == null) {
            throw new PglException(
                    PglCode.UNKNOWN_FIELD,
                    "form " + Quote.of(execution.layout.form.name()) + " has no field " + wanted);
        }
        String data = parameters.rest();
        Matcher tagField = data.startsWith("<") ? TAG_FIELD.matcher(data) : null;
        if (tagField != null && tagField.matches() && elements.get(0).kind() != ElementKind.RFWTAG) {
            execution.fill(field, Content.Value.ofTagField("DF" + tagField.group(1), line.location()));
            return;
        }
        Counter counter = incremental ? counter(elements.get(0), parameters) : null;
        int unclosedError = wanted.contains("BF") ? BARCODE_UNCLOSED : TEXT_UNCLOSED;
        execution.fill(
                field,
                Content.Value.read(
                        parameters,
                        unclosedError,
                        counter,
                        printer.panel.encoding(),
                        printer.reporter,
                        line.location()));
    }

    private static Counter counter(Element element, Parameters line) {
        return element.painter() instanceof TagField tag ? tag.readCounter(line) : StepMask.read(line);
    }

    private static void repeat(Printer printer, Line line) {
        Execution execution = execution(printer);
        if (execution != null) {
            Parameters parameters = line.arguments();
            execution.repeat = ExecuteOptions.count(
                    "REPEAT", parameters.next(), parameters, printer.settings().limits());
        }
    }

    /** The form that is being executed, or null if that has failed and the failure has been reported. */
    private static @Nullable Execution execution(Printer printer) {
        if (printer.execution() == null && !printer.dataIsOrphaned) {
            throw new PglException(PglCode.WRONG_MODE, "no EXECUTE command has come before it");
        }
        return printer.execution();
    }
}
