package dev.platen.zpl.internal.label;

import dev.platen.device.Cursor;
import dev.platen.device.Device;
import dev.platen.form.Field;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Marks;
import dev.platen.page.Paint;
import dev.platen.page.Transform;
import dev.platen.spi.CommandException;
import dev.platen.zpl.internal.field.Canvas;
import dev.platen.zpl.internal.field.Drawing;
import dev.platen.zpl.internal.field.FieldData;
import dev.platen.zpl.internal.field.LabelField;
import dev.platen.zpl.internal.syntax.Reporter;
import dev.platen.zpl.internal.syntax.ZplCode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws the fields of one label in order, and remembers where the last text ended. */
public final class FieldPainter {
    private final LabelPage page;
    private final Device device;
    private Transform textEnd = Transform.IDENTITY;

    public FieldPainter(LabelPage page, Device device) {
        this.page = page;
        this.device = device;
    }

    /**
     * The marks of a field on the sheet. Text and barcodes without data have none.
     *
     * @throws CommandException if the field cannot show the data
     */
    public List<Mark> paint(LabelField field, @Nullable FieldData data, Reporter reporter) {
        Field.Kind kind = field.content().dataKind().orElse(null);
        if (data == null && kind != null) {
            return List.of();
        }
        if (data != null && data.bytes().length() > FieldData.MAX_BYTES) {
            throw new CommandException(
                    "the data is longer than " + FieldData.MAX_BYTES + " bytes, and far more than a printer takes");
        }
        Canvas canvas = new Canvas(device, page.dot(), reporter);
        Drawing drawing = field.content().layOut(data == null ? FieldData.EMPTY : data, canvas);
        Transform toLabel = field.origin().place(drawing, page.dot(), textEnd);
        List<Mark> marks;
        device.beginCapture();
        try {
            device.setFrame(toLabel.then(page.toSheet()));
            device.setPaint(field.isReversed() ? Paint.INVERSE : Paint.BLACK);
            device.cursor().moveTo(0, drawing.baseline() * page.dot());
            drawing.painter().run();
        } finally {
            marks = device.endCapture();
        }
        if (kind == Field.Kind.TEXT) {
            Cursor cursor = device.cursor();
            textEnd = Transform.translation(toLabel.x(cursor.x(), cursor.y()), toLabel.y(cursor.x(), cursor.y()));
        }
        Box bounds = Marks.bounds(marks);
        page.checkEdges(marks, bounds, reporter);
        return page.clipped(marks, bounds);
    }

    /** As {@link #paint}, but a field that cannot show its data is reported and left out. */
    public List<Mark> paintOrReport(LabelField field, @Nullable FieldData data, Reporter reporter) {
        try {
            return paint(field, data, reporter);
        } catch (CommandException e) {
            reporter.report(e.codeOr(ZplCode.FIELD_DATA), e.getMessage() + "; the field is left out");
            return List.of();
        }
    }
}
