package dev.platen.pgl.internal.create;

import dev.platen.pgl.internal.barcode.BarcodeDefinition;
import dev.platen.pgl.internal.barcode.BarcodeSetup;
import dev.platen.pgl.internal.barcode.BarcodeWarnings;
import dev.platen.pgl.internal.barcode.FieldKind;
import dev.platen.pgl.internal.form.BarcodePainter;
import dev.platen.pgl.internal.form.Content;
import dev.platen.pgl.internal.form.ElementKind;
import dev.platen.pgl.internal.form.Position;
import dev.platen.pgl.internal.form.StepMask;
import dev.platen.pgl.internal.syntax.Line;
import dev.platen.pgl.internal.syntax.Parameters;
import dev.platen.pgl.internal.syntax.PglException;
import dev.platen.spi.CommandTable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A BARCODE block: a line of parameters, perhaps a line of data, and perhaps a PDF line. */
final class BarcodeBlock {
    private static final int SYNTAX_ERROR = 91;
    private static final int BAD_DATA = 96;

    private BarcodeBlock() {}

    static void register(CommandTable<FormBuilder, Line> table) {
        table.on("BARCODE", "Bar Code", BarcodeBlock::read);
    }

    private static void read(FormBuilder form, Line command) {
        form.lines().openBlock(command);
        try {
            // The manuals allow one symbol to a block, but nothing is lost by printing more.
            Line line = form.lines().nextInBlock();
            while (line != null) {
                line = readSymbol(form, line);
            }
        } catch (PglException e) {
            e.reportTo(form.context.reporter(), form.location(), "the BARCODE block is left out");
        }
    }

    /** Adds the symbol that starts on a line, and gives the line after it. */
    private static @Nullable Line readSymbol(FormBuilder form, Line first) {
        List<String> options =
                new ArrayList<>(List.of(withoutComment(first.content()).split(";", -1)));
        String tagMarker = takeTagMarker(options);
        BarcodeDefinition definition = parse(form, String.join(";", options));
        Parameters syntax = new Parameters(first.content(), SYNTAX_ERROR);
        Position position = form.position(definition.startRow(), definition.startColumn(), syntax);
        Content content = definition.kind().hasDataLine() ? readData(form, definition) : slot(definition, syntax);
        Line next = form.lines().nextInBlock();
        if (next != null
                && !definition.kind().hasDataLine()
                && !Character.isLetter(next.content().charAt(0))) {
            form.warn("a dynamic barcode takes its data in Execute mode; this line is left out");
            next = form.lines().nextInBlock();
        }
        if (next != null && BarcodeDefinition.isReadableLine(next.content())) {
            definition = definition.withReadableLine(withoutComment(next.content()), warnings(form));
            next = form.lines().nextInBlock();
        } else {
            definition = definition.withoutReadableLine(warnings(form));
        }
        form.add(ElementKind.BARCODE, new BarcodePainter(definition), content, position, first.location(), tagMarker);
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

    private static BarcodeDefinition parse(FormBuilder form, String line) {
        Scale scale = form.scale();
        BarcodeSetup setup = new BarcodeSetup(
                scale.inDots() ? scale.columns().dot() : form.printerDot(),
                scale.inDots() ? scale.rows().dot() : form.printerDot(),
                form.printerDot(),
                form.context.panel().barcodes,
                form.context.job().settings());
        return BarcodeDefinition.parse(line, setup, warnings(form));
    }

    private static Content readData(FormBuilder form, BarcodeDefinition definition) {
        boolean incremental = definition.kind() == FieldKind.INCREMENTAL;
        Line line = definition.allowsLineBreaks()
                ? form.lines().nextMultiLine(incremental)
                : form.lines().nextInBlock();
        Parameters data = new Parameters(line == null ? "" : line.content(), SYNTAX_ERROR);
        if (line == null || BarcodeDefinition.isReadableLine(line.content())) {
            throw data.malformed("the barcode has neither a line of data nor a BFn field");
        }
        return form.value(incremental ? StepMask.read(data) : null, data, BAD_DATA);
    }

    private static Content slot(BarcodeDefinition definition, Parameters syntax) {
        int number =
                syntax.integer("the n of BFn", Integer.toString(definition.fieldNumber()), 0, Content.Slot.MAX_NUMBER);
        String prefix = definition.kind() == FieldKind.DYNAMIC_INCREMENTAL ? "IBF" : "BF";
        return new Content.Slot(prefix + number, definition.fieldLength(), false);
    }

    /** The names of some types hold a slash, so a comment can start only after the first parameter. */
    private static String withoutComment(String text) {
        int afterType = Math.max(0, text.indexOf(';'));
        return text.substring(0, afterType) + Parameters.withoutComment(text.substring(afterType));
    }

    private static BarcodeWarnings warnings(FormBuilder form) {
        return BarcodeWarnings.to(form.context.reporter(), form.location());
    }
}
