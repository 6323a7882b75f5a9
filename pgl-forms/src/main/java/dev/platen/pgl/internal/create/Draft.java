package dev.platen.pgl.internal.create;

import dev.platen.Limit;
import dev.platen.pgl.internal.form.Content;
import dev.platen.pgl.internal.form.Counter;
import dev.platen.pgl.internal.form.Duplication;
import dev.platen.pgl.internal.form.Element;
import dev.platen.pgl.internal.form.ElementKind;
import dev.platen.pgl.internal.form.FormDefinition;
import dev.platen.pgl.internal.form.FormDefinition.LengthRule;
import dev.platen.pgl.internal.form.Position;
import dev.platen.pgl.internal.form.Stamp;
import dev.platen.pgl.internal.form.TagStamp;
import dev.platen.pgl.internal.syntax.Line;
import dev.platen.pgl.internal.syntax.Location;
import dev.platen.pgl.internal.syntax.Parameters;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.pgl.internal.syntax.PglException;
import dev.platen.pgl.internal.text.FontSelection;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A form while it is being created: its elements so far, and the scale, font and duplication for the next. */
final class Draft {
    private final Workshop workshop;
    private final List<Element> elements = new ArrayList<>();
    private final StringBuilder source = new StringBuilder();
    private final FontSelection font;
    private final Element pageNumberHome;
    private Scale scale = Scale.DEFAULT;
    private Duplication copies = Duplication.SINGLE;
    private LengthRule lengthRule = LengthRule.DEFAULT;
    private double length;
    private int resolution;
    private Location location = Location.NONE;

    Draft(Workshop workshop) {
        this.workshop = workshop;
        this.font = new FontSelection(workshop.fonts(), workshop);
        this.resolution = workshop.resolution();
        this.pageNumberHome = new Element(
                ElementKind.PAGE,
                AlphaLine.pageNumber(this, "1"),
                Content.Slot.PAGE_NUMBER,
                Position.ORIGIN,
                Duplication.SINGLE,
                Location.NONE,
                "");
    }

    Workshop workshop() {
        return workshop;
    }

    FontSelection font() {
        return font;
    }

    Scale scale() {
        return scale;
    }

    /** A scale does not change the print head. It only suggests which one it is where no setting says. */
    void setScale(Scale scale) {
        this.scale = scale;
        resolution = workshop.resolution() == 0 && scale.resolution() > 0 ? scale.resolution() : resolution;
    }

    Duplication copies() {
        return copies;
    }

    void setCopies(Duplication copies) {
        workshop.settings().limits().check(Limit.DUPLICATES, (long) copies.across() * copies.down());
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
        return location;
    }

    /** Notes a line as part of the form's source, and as the one that diagnostics point to. */
    void keep(Line line) {
        location = line.location();
        keep(line.text());
    }

    void keep(String text) {
        source.append(text).append("\r\n");
        workshop.settings().limits().check(Limit.FORM_MEMORY, FormDefinition.size(source.length(), elements.size()));
    }

    void warn(String message) {
        workshop.report(PglCode.PARAMETER_IGNORED, location, message);
    }

    /** The point at which a row and a column cross. */
    Position position(String row, String column, Parameters line) throws PglException {
        double y = onForm("row", scale.rows().edge("SR", row, line));
        double x = onForm("column", scale.columns().edge("SC", column, line));
        return new Position(x, y, scale.columns().dot(), scale.rows().dot());
    }

    /** Reads the delimited data at the end of a line. */
    Content.Value value(@Nullable Counter counter, Parameters line, int unclosedError) throws PglException {
        String data = line.delimited(unclosedError);
        line.ignoreRest(workshop, location);
        if (counter != null) {
            counter.step().check(data, workshop, location);
        }
        return new Content.Value(data, workshop.encoding(), counter, location);
    }

    void add(ElementKind kind, Stamp stamp, Content content, Position position) {
        add(kind, stamp, content, position, location, "");
    }

    void add(ElementKind kind, Stamp stamp, Content content, Position position, Location definedAt, String tagMarker) {
        Duplication duplicates = stamp instanceof TagStamp ? Duplication.SINGLE : copies;
        elements.add(new Element(kind, stamp, content, position, duplicates, definedAt, tagMarker));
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
                workshop.encoding(),
                workshop.barcodePanel(),
                source.toString());
    }

    private double onForm(String axis, double edge) {
        if (edge < 0) {
            warn(axis + "s count from 1, not 0; " + axis + " 1 is used");
        }
        return Math.max(0, edge);
    }
}
