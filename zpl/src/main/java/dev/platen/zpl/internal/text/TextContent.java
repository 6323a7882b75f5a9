package dev.platen.zpl.internal.text;

import dev.platen.form.Field;
import dev.platen.page.Rotation;
import dev.platen.spi.text.VisualOrder;
import dev.platen.zpl.internal.field.Canvas;
import dev.platen.zpl.internal.field.Drawing;
import dev.platen.zpl.internal.field.FieldContent;
import dev.platen.zpl.internal.field.FieldData;
import dev.platen.zpl.internal.font.SizedFont;
import dev.platen.zpl.internal.syntax.ZplCode;
import java.util.List;
import java.util.Optional;

/**
 * A field that shows its data as text.
 *
 * @param isBidirectional whether text that reads from right to left is turned round, as {@code ^PA} can ask
 */
public record TextContent(SizedFont font, Rotation rotation, TextLayout layout, boolean isBidirectional)
        implements FieldContent {
    @Override
    public Drawing layOut(FieldData data, Canvas canvas) {
        String text = data.text(canvas.reporter());
        VisualOrder.scriptThatNeedsShaping(text)
                .ifPresent(
                        script -> canvas.reporter()
                                .report(
                                        ZplCode.UNSHAPED_SCRIPT,
                                        script
                                                + " letters must be joined or reordered, which Platen cannot do; each prints on its own"));
        TextLayout.Arrangement arranged =
                layout.arrange(text, data.characterSet().backslash(), font, canvas.reporter());
        return new Drawing(rotation, arranged.width(), arranged.height(), arranged.baseline(), () -> {
            for (TextLayout.Line line : arranged.lines()) {
                String shown = isBidirectional ? VisualOrder.of(line.text()) : line.text();
                font.print(canvas, shown, line.x(), line.baseline(), line.wordGap());
            }
        });
    }

    @Override
    public Optional<Field.Kind> dataKind() {
        return Optional.of(Field.Kind.TEXT);
    }

    @Override
    public String dataFor(String value) {
        List<String> lines = value.lines().map(line -> line.replace('\t', ' ')).toList();
        if (isBidirectional
                || lines.stream().allMatch(line -> VisualOrder.of(line).equals(line))) {
            return layout.escape(lines);
        }
        // A paragraph that was turned round before it is wrapped would have its last words on the first line.
        return layout.escape(
                layout.wrap(lines, font).stream().map(VisualOrder::of).toList());
    }
}
