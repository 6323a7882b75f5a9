package dev.platen.pgl.internal.create;

import dev.platen.Limit;
import dev.platen.page.Rotation;
import dev.platen.pgl.internal.form.Content;
import dev.platen.pgl.internal.form.Counter;
import dev.platen.pgl.internal.form.Duplication;
import dev.platen.pgl.internal.form.Element;
import dev.platen.pgl.internal.form.ElementKind;
import dev.platen.pgl.internal.form.FormDefinition;
import dev.platen.pgl.internal.form.FormDefinition.LengthRule;
import dev.platen.pgl.internal.form.Painter;
import dev.platen.pgl.internal.form.Position;
import dev.platen.pgl.internal.form.TagField;
import dev.platen.pgl.internal.form.TextPainter;
import dev.platen.pgl.internal.syntax.Line;
import dev.platen.pgl.internal.syntax.Location;
import dev.platen.pgl.internal.syntax.Parameters;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.pgl.internal.syntax.PglException;
import dev.platen.pgl.internal.text.CharacterSet;
import dev.platen.pgl.internal.text.FontSelection;
import dev.platen.pgl.internal.text.TextFont;
import dev.platen.pgl.internal.text.TextSize;
import dev.platen.pgl.internal.text.Typeface;
import dev.platen.spi.CommandTable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A form while it is being created: its elements so far, and the scale, font and duplication for the next. */
final class FormBuilder {
    final CreateContext context;
    private final List<Element> elements = new ArrayList<>();
    private final FormLines lines;
    final FontSelection font;
    private final Element pageNumberHome;
    private Scale scale = Scale.DEFAULT;
    private Duplication copies = Duplication.SINGLE;
    private LengthRule lengthRule = LengthRule.DEFAULT;
    private double length;
    private int resolution;

    FormBuilder(CreateContext context, FormLines lines) {
        this.lines = lines;
        this.context = context;
        this.font = new FontSelection(context.fonts(), context.reporter());
        this.resolution = context.panel().resolution;
        this.pageNumberHome = new Element(
                ElementKind.PAGE,
                pageNumberPainter("1"),
                Content.Slot.PAGE_NUMBER,
                Position.ORIGIN,
                Duplication.SINGLE,
                Location.NONE,
                "");
    }

    /** Makes the handler of a block with one element on each line. A faulty line is reported and left out. */
    static CommandTable.Handler<FormBuilder, Line> forEachLine(CommandTable.Handler<FormBuilder, Line> handler) {
        return (form, command) -> {
            form.lines.openBlock(command);
            for (Line line; (line = form.lines.nextInBlock()) != null; ) {
                try {
                    handler.run(form, line);
                } catch (PglException e) {
                    e.reportTo(form.context.reporter(), line.location(), "the line is left out");
                }
            }
        };
    }

    FormLines lines() {
        return lines;
    }

    Scale scale() {
        return scale;
    }

    /** A scale does not change the print head. It only suggests which one it is where no setting says. */
    void setScale(Scale scale) {
        this.scale = scale;
        resolution = context.panel().resolution == 0 && scale.resolution() > 0 ? scale.resolution() : resolution;
    }

    Duplication copies() {
        return copies;
    }

    void setCopies(Duplication copies) {
        context.limits().check(Limit.DUPLICATES, (long) copies.across() * copies.down());
        this.copies = copies;
    }

    void setLength(LengthRule rule, double newLength) {
        lengthRule = rule;
        length = newLength;
    }

    double printerDot() {
        return FormDefinition.printerDot(resolution);
    }

    /** Where the line that was read last stands in the job. */
    Location location() {
        return lines.location();
    }

    /** Draws the page number on a row, in standard text. */
    TextPainter pageNumberPainter(String row) {
        TextFont standard = font.textFont(Typeface.STANDARD, TextSize.expanded(0, 0), false, 0);
        return new TextPainter(standard, CharacterSet.ASCII, Rotation.NONE, scale.baseline(row), Set.of(), 0);
    }

    void warn(String message) {
        context.reporter().report(PglCode.PARAMETER_IGNORED, location(), message);
    }

    /** Reads a row and a column, and gives the point at which they cross. */
    Position readPosition(Parameters line) {
        return position(line.next(), line.next(), line);
    }

    /** The point at which a row and a column cross. */
    Position position(String row, String column, Parameters line) {
        double y = onForm("row", scale.rows().edge("SR", row, line));
        double x = onForm("column", scale.columns().edge("SC", column, line));
        return new Position(x, y, scale.columns().dot(), scale.rows().dot());
    }

    /** Reads the delimited data at the end of a line. */
    Content.Value value(@Nullable Counter counter, Parameters line, int unclosedError) {
        return Content.Value.read(
                line, unclosedError, counter, context.panel().encoding(), context.reporter(), location());
    }

    void add(ElementKind kind, Painter painter, Content content, Position position) {
        add(kind, painter, content, position, location(), "");
    }

    void add(
            ElementKind kind,
            Painter painter,
            Content content,
            Position position,
            Location definedAt,
            String tagMarker) {
        Duplication duplicates = painter instanceof TagField ? Duplication.SINGLE : copies;
        elements.add(new Element(kind, painter, content, position, duplicates, definedAt, tagMarker));
        context.limits().check(Limit.FORM_MEMORY, FormDefinition.size(lines.source.length(), elements.size()));
    }

    FormDefinition finish(String name, int sfcc) {
        Map<String, List<Element>> fields = new LinkedHashMap<>();
        for (Element element : elements) {
            if (element.content() instanceof Content.Slot slot && element.kind() != ElementKind.PAGE) {
                fields.computeIfAbsent(slot.name(), field -> new ArrayList<>(1)).add(element);
            }
        }
        return new FormDefinition(
                name,
                lengthRule,
                length,
                resolution,
                elements,
                fields,
                pageNumberHome,
                sfcc,
                context.panel().encoding(),
                context.panel().barcodes,
                context.panel().stock().plain(),
                lines.source.toString());
    }

    private double onForm(String axis, double edge) {
        if (edge < 0) {
            warn(axis + "s count from 1, not 0; " + axis + " 1 is used");
        }
        return Math.max(0, edge);
    }
}
