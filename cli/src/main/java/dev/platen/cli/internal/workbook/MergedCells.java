package dev.platen.cli.internal.workbook;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import javax.xml.stream.XMLStreamException;

/** Gives the value of cells that are merged down a column to each of their rows. The file holds it only in the first. */
public final class MergedCells {
    private record CellRange(CellReference first, int lastRow) {}

    private record OpenRange(int column, int lastRow, SheetCell value) {}

    private final Queue<CellRange> ahead =
            new PriorityQueue<>(Comparator.comparingInt(range -> range.first().row()));
    private final List<OpenRange> open = new ArrayList<>();

    MergedCells(XmlPart sheet) throws XMLStreamException {
        while (sheet.next("mergeCell")) {
            String[] corners = sheet.attribute("ref").split(":", 2);
            ahead.add(new CellRange(
                    CellReference.parse(corners[0]),
                    CellReference.parse(corners[corners.length - 1]).row()));
        }
    }

    /**
     * Completes the next row. A row with nothing of its own stays empty: it only makes the row above it taller.
     *
     * @param row comes after the rows that were completed before
     */
    public SheetRow complete(SheetRow row) {
        open.removeIf(range -> range.lastRow() < row.number());
        List<SheetCell> cells = new ArrayList<>(row.cells());
        if (cells.stream().anyMatch(cell -> !cell.equals(SheetCell.EMPTY))) {
            open.forEach(range -> SheetReader.put(cells, range.column(), range.value()));
        }
        while (!ahead.isEmpty() && ahead.element().first().row() <= row.number()) {
            CellRange range = ahead.remove();
            int column = range.first().column();
            if (range.first().row() == row.number() && column < cells.size()) {
                open.add(new OpenRange(column, range.lastRow(), cells.get(column)));
            }
        }
        return new SheetRow(row.number(), cells, row.hidden());
    }
}
