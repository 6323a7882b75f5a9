package dev.platen.server.internal.http;

import dev.platen.Paper;
import dev.platen.arrange.LabelPlacer;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Outline;
import dev.platen.page.Page;
import dev.platen.page.Paint;
import dev.platen.page.Pen;
import dev.platen.page.Rotation;
import dev.platen.page.Sheet;
import dev.platen.page.Transform;
import dev.platen.page.Units;
import dev.platen.spi.PageWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Labels in a grid on sheets of paper, as Labelary's headers for PDF ask.
 *
 * @param paper or null for a sheet as large as the grid
 * @param across where the grid stands on the sheet: left, right, center or justify
 * @param down likewise: top, bottom, center or justify
 * @param border none, solid or dashed
 */
record LabelSheets(
        @Nullable Paper paper, int columns, int rows, String across, String down, String border, Rotation turn) {
    private static final Pattern GRID = Pattern.compile("([1-9]\\d?)[xX]([1-9]\\d?)");
    private static final Pen BORDER_PEN = new Pen(Units.INCH / 144, Pen.Cap.BUTT, Pen.Join.MITER, 2);
    private static final double DASH = Units.INCH / 16;

    /** Bounds the marks that the border of a huge label takes. */
    private static final int MAX_DASHES_PER_SIDE = 200;

    /**
     * The layout in a request's headers, if they ask for one.
     *
     * @throws IllegalArgumentException if they name no known paper
     */
    static Optional<LabelSheets> askedFor(Exchange exchange, Rotation turn) {
        String size = exchange.header("X-Page-Size");
        String layout = exchange.header("X-Page-Layout");
        String border = exchange.choice("X-Label-Border", "none", "solid", "dashed");
        if (size == null && layout == null && border.equals("none")) {
            return Optional.empty();
        }
        Matcher grid = GRID.matcher(layout == null ? "1x1" : layout);
        if (!grid.matches()) {
            throw HttpError.badRequest("X-Page-Layout must be columns by rows, such as 2x3, not '" + layout + "'");
        }
        Paper paper = size == null ? null : Paper.parse(size);
        boolean isLandscape =
                exchange.choice("X-Page-Orientation", "portrait", "landscape").equals("landscape");
        return Optional.of(new LabelSheets(
                paper != null && isLandscape ? new Paper(paper.height(), paper.width()) : paper,
                Integer.parseInt(grid.group(1)),
                Integer.parseInt(grid.group(2)),
                exchange.choice("X-Page-Align", "justify", "left", "right", "center"),
                exchange.choice("X-Page-Vertical-Align", "justify", "top", "bottom", "center"),
                border,
                turn));
    }

    /** A writer of labels that gives each full sheet to another, which stays the caller's to close. */
    PageWriter writingTo(PageWriter sheets) {
        return new PageWriter() {
            private final List<Page> labels = new ArrayList<>();
            private final LabelPlacer placer = new LabelPlacer();
            private int written;

            @Override
            public void write(Page label) throws IOException {
                labels.add(label);
                if (labels.size() == columns * rows) {
                    flush();
                }
            }

            @Override
            public void finish() throws IOException {
                flush();
                sheets.finish();
            }

            @Override
            public void close() {}

            private void flush() throws IOException {
                if (!labels.isEmpty()) {
                    sheets.write(sheet(++written, labels, placer));
                    labels.clear();
                }
            }
        };
    }

    /** A grid that does not fit makes the sheet grow in proportion, so that no barcode is scaled or cut. */
    private Page sheet(int number, List<Page> labels, LabelPlacer placer) {
        Page first = labels.get(0);
        Box label = first.sheet().bounds();
        Transform turned = turn.ofBox(label.width(), label.height());
        Box cell = turned.bounds(label);
        Paper wanted = paper != null ? paper : new Paper(columns * cell.width(), rows * cell.height());
        double growth =
                Math.max(1, Math.max(columns * cell.width() / wanted.width(), rows * cell.height() / wanted.height()));
        Sheet sheet = Sheet.of(growth * wanted.width(), growth * wanted.height());
        List<Mark> marks = new ArrayList<>();
        for (int i = 0; i < labels.size(); i++) {
            Transform place = turned.moved(
                    offset(across, i % columns, columns, cell.width(), sheet.width()),
                    offset(down, i / columns, rows, cell.height(), sheet.height()));
            marks.addAll(placer.place(labels.get(i), label, place));
            if (!border.equals("none")) {
                marks.add(new Mark.Stroke(borderOf(place.bounds(label)), BORDER_PEN, Paint.BLACK));
            }
        }
        return new Page(number, sheet, marks, first.dialect(), first.jobName());
    }

    private static double offset(String alignment, int place, int count, double cell, double side) {
        double spare = side - count * cell;
        double before = switch (alignment) {
            case "left", "top" -> 0;
            case "right", "bottom" -> spare;
            case "center" -> spare / 2;
            default -> (place + 1) * spare / (count + 1);
        };
        return before + place * cell;
    }

    private Outline borderOf(Box box) {
        if (border.equals("solid")) {
            return Outline.of(box);
        }
        Outline.Builder dashes = Outline.builder();
        double dash = Math.max(DASH, Math.max(box.width(), box.height()) / (2 * MAX_DASHES_PER_SIDE));
        for (double x = box.left(); x < box.right(); x += 2 * dash) {
            double end = Math.min(x + dash, box.right());
            dashes.moveTo(x, box.top()).lineTo(end, box.top());
            dashes.moveTo(x, box.bottom()).lineTo(end, box.bottom());
        }
        for (double y = box.top(); y < box.bottom(); y += 2 * dash) {
            double end = Math.min(y + dash, box.bottom());
            dashes.moveTo(box.left(), y).lineTo(box.left(), end);
            dashes.moveTo(box.right(), y).lineTo(box.right(), end);
        }
        return dashes.build();
    }
}
