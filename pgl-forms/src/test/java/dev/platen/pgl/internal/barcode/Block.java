package dev.platen.pgl.internal.barcode;

import dev.platen.Settings;
import dev.platen.barcode.Symbol;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Marks;
import dev.platen.page.Units;
import dev.platen.pgl.internal.syntax.PglException;
import java.util.ArrayList;
import java.util.List;

/** A BARCODE block drawn for a printer of 300 dpi whose scale is in its own dots. Lengths come back in those dots. */
record Block(DrawnBarcode drawn, List<BarcodeCode> warnings) {
    private static final double DOT = Units.dot(300);
    private static final BarcodeSetup SETUP = new BarcodeSetup(DOT, DOT, DOT, BarcodePanel.FACTORY, Settings.DEFAULT);

    static BarcodeDefinition define(String parameterLine) throws PglException {
        return BarcodeDefinition.parse(parameterLine, SETUP, (code, message) -> {});
    }

    static Block draw(String parameterLine, String data, String... pdfLines) throws PglException {
        List<BarcodeCode> warnings = new ArrayList<>();
        BarcodeWarnings collector = (code, message) -> warnings.add(code);
        BarcodeDefinition definition = BarcodeDefinition.parse(parameterLine, SETUP, collector);
        if (pdfLines.length == 0) {
            definition = definition.withoutReadableLine(collector);
        }
        for (String line : pdfLines) {
            definition = definition.withReadableLine(line, collector);
        }
        return new Block(definition.draw(data, collector), warnings);
    }

    Symbol symbol() {
        return Marks.find(drawn.marks(), Mark.Barcode.class).get(0).symbol();
    }

    /** The left, top, right and bottom of the bars. */
    List<Integer> bars() {
        return dots(Marks.find(drawn.marks(), Mark.Barcode.class).get(0).bounds());
    }

    int width() {
        return dots(symbol().shape().width());
    }

    List<Mark.Text> textMarks() {
        return Marks.find(drawn.marks(), Mark.Text.class);
    }

    List<String> texts() {
        return textMarks().stream().map(Mark.Text::text).toList();
    }

    /** Where the baseline of the readable line starts. */
    List<Integer> textStart() {
        return List.of(
                dots(textMarks().get(0).placement().e()),
                dots(textMarks().get(0).placement().f()));
    }

    static List<Integer> dots(Box box) {
        return List.of(dots(box.left()), dots(box.top()), dots(box.right()), dots(box.bottom()));
    }

    static int dots(double length) {
        return (int) Math.round(length / DOT);
    }
}
