package dev.platen.pgl.internal.create;

import dev.platen.pgl.internal.barcode.BarcodeDefinition;
import dev.platen.pgl.internal.barcode.BarcodeSetup;
import dev.platen.pgl.internal.barcode.BarcodeWarnings;
import dev.platen.pgl.internal.barcode.FieldKind;
import dev.platen.pgl.internal.form.BarcodeStamp;
import dev.platen.pgl.internal.form.Content;
import dev.platen.pgl.internal.form.ElementKind;
import dev.platen.pgl.internal.form.Position;
import dev.platen.pgl.internal.form.StepMask;
import dev.platen.pgl.internal.syntax.Line;
import dev.platen.pgl.internal.syntax.Parameters;
import dev.platen.pgl.internal.syntax.PglException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A BARCODE block: a line of parameters, perhaps a line of data, and perhaps a PDF line. */
final class BarcodeBlock {
    private static final int SYNTAX_ERROR = 91;
    private static final int BAD_DATA = 96;

    private BarcodeBlock() {}

    static void register(FormCommands table) {
        table.block("BARCODE", "Bar Code", (draft, opening, block) -> {
            // The manuals allow one symbol to a block, but nothing is lost by printing more.
            Line line = block.next();
            while (line != null) {
                line = readSymbol(draft, line, block);
            }
        });
    }

    /** Adds the symbol that starts on a line, and gives the line after it. */
    private static @Nullable Line readSymbol(Draft draft, Line first, Block block) throws PglException {
        List<String> options =
                new ArrayList<>(List.of(withoutComment(first.text()).split(";", -1)));
        String tagMarker = takeTagMarker(options);
        BarcodeDefinition definition = parse(draft, String.join(";", options));
        Parameters syntax = new Parameters(first.text(), SYNTAX_ERROR);
        Position position = draft.position(definition.startRow(), definition.startColumn(), syntax);
        Content content =
                definition.kind().hasDataLine() ? readData(draft, definition, block) : slot(definition, syntax);
        Line next = block.next();
        if (next != null
                && !definition.kind().hasDataLine()
                && !Character.isLetter(next.text().charAt(0))) {
            draft.warn("a dynamic barcode takes its data in Execute mode; this line is left out");
            next = block.next();
        }
        if (next != null && BarcodeDefinition.isReadableLine(next.text())) {
            definition = definition.withReadableLine(withoutComment(next.text()), warnings(draft));
            next = block.next();
        }
        draft.add(ElementKind.BARCODE, new BarcodeStamp(definition), content, position, first.location(), tagMarker);
        return next;
    }

    /** Removes {@code RFREADc}, which concerns the data and not the symbol, and gives its marker or nothing. */
    private static String takeTagMarker(List<String> options) {
        for (int i = 0; i < options.size(); i++) {
            String marker = TagCommands.marker(options.get(i).trim());
            if (!marker.isEmpty()) {
                options.remove(i);
                return marker;
            }
        }
        return "";
    }

    private static BarcodeDefinition parse(Draft draft, String line) throws PglException {
        Scale scale = draft.scale();
        BarcodeSetup setup = new BarcodeSetup(
                scale.inDots() ? scale.columns().dot() : draft.printerDot(),
                scale.inDots() ? scale.rows().dot() : draft.printerDot(),
                draft.printerDot(),
                draft.workshop().barcodePanel(),
                draft.workshop().settings());
        return BarcodeDefinition.parse(line, setup, warnings(draft));
    }

    private static Content readData(Draft draft, BarcodeDefinition definition, Block block) throws PglException {
        boolean incremental = definition.kind() == FieldKind.INCREMENTAL;
        Line line = definition.allowsLineBreaks() ? block.nextMultiLine(incremental) : block.next();
        Parameters data = new Parameters(line == null ? "" : line.text(), SYNTAX_ERROR);
        if (line == null || BarcodeDefinition.isReadableLine(line.text())) {
            throw data.malformed("the barcode has neither a line of data nor a BFn field");
        }
        return draft.value(incremental ? StepMask.read(data) : null, data, BAD_DATA);
    }

    private static Content slot(BarcodeDefinition definition, Parameters syntax) throws PglException {
        int number = syntax.integer("the n of BFn", Integer.toString(definition.fieldNumber()), 0, Content.Slot.MOST);
        String prefix = definition.kind() == FieldKind.DYNAMIC_INCREMENTAL ? "IBF" : "BF";
        return new Content.Slot(prefix + number, definition.fieldLength(), false);
    }

    /** The names of some types hold a slash, so a comment can start only after the first parameter. */
    private static String withoutComment(String text) {
        int afterType = Math.max(0, text.indexOf(';'));
        return text.substring(0, afterType) + Parameters.withoutComment(text.substring(afterType));
    }

    private static BarcodeWarnings warnings(Draft draft) {
        return new BarcodeStamp.Warnings(draft.workshop(), draft.location());
    }
}
