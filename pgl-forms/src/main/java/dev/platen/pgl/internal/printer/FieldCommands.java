package dev.platen.pgl.internal.printer;

import dev.platen.pgl.internal.form.Content;
import dev.platen.pgl.internal.form.Counter;
import dev.platen.pgl.internal.form.Element;
import dev.platen.pgl.internal.form.ElementKind;
import dev.platen.pgl.internal.form.StepMask;
import dev.platen.pgl.internal.form.TagStamp;
import dev.platen.pgl.internal.stream.Command;
import dev.platen.pgl.internal.syntax.Line;
import dev.platen.pgl.internal.syntax.Parameters;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.pgl.internal.syntax.PglException;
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

    static void register(CommandTable table) {
        for (Command command : Command.values()) {
            if (command.scope() == Command.Scope.FIELD) {
                table.on(command, (printer, line) -> fill(printer, command, line));
            }
        }
        table.on(Command.REPEAT, FieldCommands::repeat);
    }

    private static void fill(Printer printer, Command command, Line line) throws PglException {
        Execution execution = execution(printer, line);
        if (execution == null) {
            return;
        }
        Parameters parameters = new Parameters(line.text(), PglException.UNNUMBERED);
        String number = Parameters.afterLeadingWord(parameters.next());
        String wanted = command.name() + parameters.integer("the field number", number, 0, Content.Slot.MOST);
        Map<String, List<Element>> fields = execution.layout().form().fields();
        // An incremental field takes plain data too, and the other way round.
        String field =
                fields.containsKey(wanted) ? wanted : command.isIncremental() ? wanted.substring(1) : "I" + wanted;
        List<Element> elements = fields.get(field);
        if (elements == null) {
            throw new PglException(
                    PglCode.UNKNOWN_FIELD,
                    "form " + Line.quote(execution.layout().form().name()) + " has no field " + wanted);
        }
        Matcher tagField = TAG_FIELD.matcher(parameters.rest());
        if (tagField.matches() && elements.get(0).kind() != ElementKind.RFWTAG) {
            execution.fill(field, Content.Value.ofTagField("DF" + tagField.group(1), line.location()));
            return;
        }
        Counter counter = command.isIncremental() ? counter(elements.get(0), parameters) : null;
        String data = parameters.delimited(wanted.contains("BF") ? BARCODE_UNCLOSED : TEXT_UNCLOSED);
        parameters.ignoreRest(printer, line.location());
        if (counter != null) {
            counter.step().check(data, printer, line.location());
        }
        execution.fill(field, new Content.Value(data, printer.encoding(), counter, line.location()));
    }

    private static Counter counter(Element element, Parameters line) throws PglException {
        return element.stamp() instanceof TagStamp tag ? tag.readCounter(line) : StepMask.read(line);
    }

    private static void repeat(Printer printer, Line line) throws PglException {
        Execution execution = execution(printer, line);
        if (execution != null) {
            Parameters parameters = line.arguments(PglException.UNNUMBERED);
            execution.setRepeat(ExecuteOptions.count(
                    "REPEAT", parameters.next(), parameters, printer.settings().limits()));
        }
    }

    /** The form that is being executed, or null if that has failed and the failure has been reported. */
    private static @Nullable Execution execution(Printer printer, Line line) throws PglException {
        if (printer.execution() == null && !printer.isDataOrphaned()) {
            throw new PglException(PglCode.WRONG_MODE, line.keyword() + " needs an EXECUTE command before it");
        }
        return printer.execution();
    }
}
