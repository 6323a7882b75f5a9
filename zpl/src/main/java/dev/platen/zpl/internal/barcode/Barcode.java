package dev.platen.zpl.internal.barcode;

import dev.platen.barcode.BarcodeDataException;
import dev.platen.barcode.Symbol;
import dev.platen.barcode.Symbology;
import dev.platen.form.Field;
import dev.platen.page.Mark;
import dev.platen.page.Rotation;
import dev.platen.page.Transform;
import dev.platen.spi.CommandException;
import dev.platen.zpl.internal.field.Canvas;
import dev.platen.zpl.internal.field.Drawing;
import dev.platen.zpl.internal.field.FieldContent;
import dev.platen.zpl.internal.field.FieldData;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * A barcode as the content of a field.
 *
 * @param detail its type, as a form's list of fields shows it
 * @param quoting makes field data of a form's value, so that nothing in the value acts as an escape
 */
record Barcode(String detail, Layout layout, UnaryOperator<String> quoting) implements FieldContent {
    /** Encodes and measures data that has one byte to a character, and is not empty. */
    @FunctionalInterface
    interface Layout {
        Drawing layOut(String data, Canvas canvas) throws BarcodeDataException;
    }

    Barcode(Symbology symbology, Layout layout) {
        this(symbology.id(), layout, UnaryOperator.identity());
    }

    /** A kind of barcode that Platen cannot draw. Its data must not print as text. */
    static Barcode unsupported(String name) {
        Layout refusal = (data, canvas) -> {
            throw new CommandException(name + " is not supported");
        };
        return new Barcode(name, refusal, UnaryOperator.identity());
    }

    /** A symbol that fills its field. */
    static Drawing drawing(Symbol symbol, Rotation rotation, Canvas canvas) {
        double height = symbol.shape().height() / canvas.dot();
        return new Drawing(
                rotation,
                symbol.shape().width() / canvas.dot(),
                height,
                height,
                () -> canvas.add(new Mark.Barcode(
                        symbol, Transform.IDENTITY, canvas.device().paint())));
    }

    Barcode quotedBy(UnaryOperator<String> newQuoting) {
        return new Barcode(detail, layout, newQuoting);
    }

    @Override
    public Drawing layOut(FieldData data, Canvas canvas) {
        try {
            return data.bytes().isEmpty() ? Drawing.NOTHING : layout.layOut(data.bytes(), canvas);
        } catch (BarcodeDataException e) {
            throw new CommandException(String.valueOf(e.getMessage()));
        }
    }

    @Override
    public Optional<Field.Kind> dataKind() {
        return Optional.of(Field.Kind.BARCODE);
    }

    @Override
    public String dataFor(String value) {
        return value.isEmpty() ? value : quoting.apply(value);
    }
}
