package dev.platen.cli.internal.workbook;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/**
 * A place such as {@code B7}.
 *
 * @param column from 0
 * @param row from 1
 */
record CellReference(int column, int row) {
    private static final Pattern SYNTAX = Pattern.compile("([A-Z]{1,3})(\\d{1,9})");
    private static final int LETTERS = 26;

    static CellReference parse(String text) throws XMLStreamException {
        Matcher parts = SYNTAX.matcher(text);
        if (!parts.matches()) {
            throw new XMLStreamException("'" + text + "' is not the place of a cell");
        }
        int column = parts.group(1).chars().reduce(0, (sum, letter) -> sum * LETTERS + letter - 'A' + 1);
        return new CellReference(column - 1, Integer.parseInt(parts.group(2)));
    }
}
