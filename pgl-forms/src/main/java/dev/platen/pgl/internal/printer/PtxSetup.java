package dev.platen.pgl.internal.printer;

import dev.platen.Limit;
import dev.platen.page.Units;
import dev.platen.pgl.internal.form.Stock;
import dev.platen.pgl.internal.state.Panel;
import dev.platen.pgl.internal.syntax.Line;
import dev.platen.pgl.internal.syntax.Location;
import dev.platen.pgl.internal.syntax.Parameters;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.pgl.internal.syntax.PglException;
import dev.platen.pgl.internal.syntax.Quote;
import dev.platen.pgl.internal.text.Encoding;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** One block from {@code !PTX_SETUP} to {@code PTX_END}. It belongs to no one language, and acts in every mode. */
final class PtxSetup {
    private static final String START = "PTX_SETUP";
    private static final String END = "PTX_END";
    private static final List<String> CATEGORIES =
            List.of("ENGINE-", "CONFIG-", "FILE_IO-", "DISK_IO-", "PRINTJOB-", "FORMAT-", "TEST_CHK-");

    private static final double THOUSANDTH = Units.INCH / 1000;

    // The ranges of the ENGINE items, in thousandths of an inch.
    private static final int MAX_SIZE = 999_999;
    private static final int MAX_SHIFT = 1000;
    private static final int MAX_SHIFT_DOWN = 6000;

    private final Printer printer;
    private final List<byte[]> filesToRun = new ArrayList<>();
    private String category = "";
    private String capture = "";
    private boolean fontFollows;

    PtxSetup(Printer printer) {
        this.printer = printer;
    }

    void read() {
        Line first = printer.lines.restOfLine();
        printer.job.trace(first.offset(), first.text(), "Printer Setup");
        boolean ended = obey(
                first.content().substring(Math.min(first.content().length(), START.length() + 1)), first.location());
        for (Line line; !ended && (line = printer.lines.blockLine()) != null; ) {
            printer.job.trace(line.offset(), line.text(), "Printer Setup");
            ended = obey(line.content(), line.location());
        }
        if (!ended) {
            printer.reporter.report(
                    PglCode.UNTERMINATED, first.location(), START + " has no " + END + "; it ends with its last line");
        } else if (fontFollows || !capture.isEmpty()) {
            readFile(first.location());
        }
        for (int i = filesToRun.size() - 1; i >= 0; i--) {
            printer.source.run(filesToRun.get(i));
        }
    }

    /** Obeys the items of a line, and tells whether it ends the block. */
    private boolean obey(String text, Location location) {
        boolean ends = text.regionMatches(true, text.length() - END.length(), END, 0, END.length());
        for (String item : items(ends ? text.substring(0, text.length() - END.length()) : text)) {
            String prefix = categoryAt(item, 0);
            category = prefix.isEmpty() ? category : prefix;
            int semicolon = item.indexOf(';') < 0 ? item.length() : item.indexOf(';');
            String name = item.substring(prefix.length(), semicolon).trim().toUpperCase(Locale.ROOT);
            String value =
                    item.substring(Math.min(item.length(), semicolon + 1)).trim();
            try {
                switch (category) {
                    case "ENGINE-" -> {
                        engine(name, value);
                        printer.modes().setUp(name + ";" + value);
                    }
                    case "FILE_IO-", "DISK_IO-" -> file(name, fileName(value));
                    case "PRINTJOB-" -> {}
                    default -> throw noEffect(name);
                }
            } catch (PglException e) {
                e.reportTo(printer.reporter, location, "it is skipped");
            }
        }
        return ends;
    }

    private void engine(String name, String written) {
        Panel panel = printer.panel;
        Stock stock = panel.stock();
        Parameters value = new Parameters(written);
        switch (name) {
            case "WIDTH" -> panel.setStock(stock.withWidth(side(name, value)));
            case "LENGTH" -> panel.setStock(stock.withLength(side(name, value)));
            case "MIRROR" -> panel.setStock(stock.withMirror(value.isOn(name)));
            case "IMAGE_SHFT_H" -> panel.setStock(stock.withShift(shift(name, value, MAX_SHIFT), stock.shiftY()));
            case "IMAGE_SHFT_V" -> panel.setStock(stock.withShift(stock.shiftX(), shift(name, value, MAX_SHIFT_DOWN)));
            case "EJECT" -> PaperCommand.eject(printer);
            case "ALM_ENABLE" -> {
                if (written.equalsIgnoreCase("N") || written.equalsIgnoreCase("W")) {
                    throw new PglException(
                            PglCode.UNSUPPORTED, "Auto Label Mapping would cut the image into narrow labels");
                }
            }
            default -> throw noEffect(name);
        }
    }

    private void file(String name, String file) {
        switch (name) {
            case "CAPTURE" -> capture = file;
            case "RUNFILE" -> {
                byte[] stored = printer.memory.file(file);
                if (stored == null) {
                    throw new PglException(
                            PglCode.MISSING_FILE,
                            "file " + Quote.of(file)
                                    + " is not in memory (give the job that stores it with --preload)");
                }
                filesToRun.add(stored);
            }
            case "FONT", "IFONT" -> {
                fontFollows = true;
                throw new PglException(
                        PglCode.UNSUPPORTED, "font " + Quote.of(file) + " is downloaded to the printer's flash");
            }
            default -> throw noEffect(name);
        }
    }

    /** What follows the block, up to the next one, is the content of a file. */
    private void readFile(Location start) {
        byte[] content = printer.source.readRawUntil('!', START, Limit.MACRO_MEMORY);
        boolean holdsForms = Encoding.oneByteEach(content).contains((char) printer.source.sfcc + "EXECUTE;");
        if (holdsForms && !printer.source.atSetup()) {
            printer.reporter.report(
                    PglCode.UNTERMINATED,
                    start,
                    "no later " + START + " ends this file; the forms that the rest of the job executes do not print");
        }
        if (!fontFollows) {
            printer.memory.store(capture, content, capturing(capture) + Encoding.oneByteEach(content) + capturing(""));
        }
    }

    private PglException noEffect(String name) {
        return new PglException(PglCode.IGNORED, Quote.of(category + name) + " concerns only a real printer");
    }

    private static String capturing(String file) {
        return "!" + START + "\r\nFILE_IO-CAPTURE;\"" + file + "\"\r\n" + END + "\r\n";
    }

    private static Stock.Side side(String name, Parameters value) {
        int size = value.integer(name, 0, MAX_SIZE);
        return new Stock.Side(THOUSANDTH * size, size > 0, size > 0);
    }

    private static double shift(String name, Parameters value, int max) {
        boolean back = !value.skip('+') && value.skip('-');
        int size = value.integer(name, 0, MAX_SIZE);
        if (size > (back ? MAX_SHIFT : max)) {
            throw new PglException(PglCode.PARAMETER_IGNORED, name + " must be from -" + MAX_SHIFT + " to " + max);
        }
        return THOUSANDTH * (back ? -size : size);
    }

    /** The name without its quotes, and without any properties after it. */
    private static String fileName(String value) {
        int end = value.startsWith("\"") ? value.indexOf('"', 1) : value.indexOf(';');
        return value.substring(0, end < 0 ? value.length() : end)
                .replace("\"", "")
                .trim();
    }

    /** A colon continues a category, and a full stop or a blank may stand before the next. */
    private static List<String> items(String text) {
        List<String> items = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            char c = i < text.length() ? text.charAt(i) : ':';
            quoted = i < text.length() && quoted != (c == '"');
            if (!quoted
                    && (c == ':'
                            || ((c == '.' || c <= ' ')
                                    && !categoryAt(text, i + 1).isEmpty()))) {
                String item = text.substring(start, i).trim();
                item = item.endsWith(".") ? item.substring(0, item.length() - 1) : item;
                if (!item.isEmpty()) {
                    items.add(item);
                }
                start = i + 1;
            }
        }
        return items;
    }

    private static String categoryAt(String text, int index) {
        for (String category : CATEGORIES) {
            if (text.regionMatches(true, index, category, 0, category.length())) {
                return category;
            }
        }
        return "";
    }
}
