package dev.platen.cli.internal.workbook;

import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/**
 * Reads the rows of one worksheet.
 *
 * @param uncalculated whether the workbook asks whoever opens it to work out every formula
 */
record SheetReader(XmlPart part, List<String> strings, List<CellFormatter> styles, boolean uncalculated) {
    void read(Predicate<SheetRow> more) throws XMLStreamException {
        for (int number = 1; part.next("row"); number++) {
            SheetRow row;
            try {
                number = integer("r", number);
                boolean hidden = part.flag("hidden");
                row = new SheetRow(number, cells(), hidden);
            } catch (NumberFormatException | IndexOutOfBoundsException | DateTimeParseException e) {
                throw new XMLStreamException("a cell of row " + number + " cannot be read", e);
            }
            if (!more.test(row)) {
                return;
            }
        }
    }

    /** Sets a cell, and fills any gap before it. */
    static void put(List<SheetCell> cells, int column, SheetCell cell) {
        while (cells.size() <= column) {
            cells.add(SheetCell.EMPTY);
        }
        cells.set(column, cell);
    }

    private List<SheetCell> cells() throws XMLStreamException {
        List<SheetCell> cells = new ArrayList<>();
        for (int row = part.depth(); part.nextWithin(row); ) {
            if (part.is("c")) {
                String place = part.attribute("r");
                put(
                        cells,
                        place.isEmpty()
                                ? cells.size()
                                : CellReference.parse(place).column(),
                        cell());
            }
        }
        return cells;
    }

    private SheetCell cell() throws XMLStreamException {
        String type = part.attribute("t");
        CellFormatter style = styles.get(integer("s", 0));
        String value = null;
        boolean formula = false;
        for (int cell = part.depth(); part.nextWithin(cell); ) {
            if (part.is("v")) {
                value = part.text();
            } else if (part.is("is")) {
                value = part.richText();
            } else {
                formula |= part.is("f");
            }
        }
        return formula && !isResult(type, value)
                ? new SheetCell("", SheetCell.Doubt.NO_RESULT)
                : shown(type, value, style);
    }

    /**
     * Programs that write formulas without working them out leave the value out or empty, or write 0 and ask for a
     * calculation. Only text can be empty.
     */
    private boolean isResult(String type, @Nullable String value) {
        return value != null && (value.isEmpty() ? type.equals("str") : !(uncalculated && value.equals("0")));
    }

    private SheetCell shown(String type, @Nullable String value, CellFormatter style) {
        if (value == null || value.isEmpty()) {
            return SheetCell.EMPTY;
        }
        return switch (type) {
            case "s" -> style.text(strings.get(Integer.parseInt(value.strip())));
            case "str", "inlineStr" -> style.text(value);
            case "b" -> SheetCell.of(value.equals("1") || value.equals("true") ? "TRUE" : "FALSE");
            case "e" -> SheetCell.of(value);
            case "d" -> style.isoDate(value);
            default -> style.number(Double.parseDouble(value));
        };
    }

    private int integer(String attribute, int ifAbsent) {
        return part.attribute(attribute).isEmpty() ? ifAbsent : Integer.parseInt(part.attribute(attribute));
    }
}
