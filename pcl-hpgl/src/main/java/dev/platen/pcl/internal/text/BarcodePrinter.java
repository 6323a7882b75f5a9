package dev.platen.pcl.internal.text;

import static dev.platen.spi.JobInput.ESC;

import dev.platen.Limit;
import dev.platen.Settings;
import dev.platen.barcode.BarcodeDataException;
import dev.platen.font.Face;
import dev.platen.font.FontLibrary;
import dev.platen.hp.internal.font.FontRequest;
import dev.platen.hp.internal.syntax.Command;
import dev.platen.page.Mark;
import dev.platen.page.Marks;
import dev.platen.page.Paint;
import dev.platen.page.Transform;
import dev.platen.pcl.internal.barcode.BarDimmSelection;
import dev.platen.pcl.internal.barcode.BarDimmSymbols;
import dev.platen.pcl.internal.barcode.BarcodeFont;
import dev.platen.pcl.internal.barcode.BarcodeMarks;
import dev.platen.pcl.internal.barcode.BarcodeStyle;
import dev.platen.pcl.internal.barcode.BrotherBarcodes;
import dev.platen.pcl.internal.barcode.BrotherCommand;
import dev.platen.pcl.internal.barcode.CartridgeFont;
import dev.platen.pcl.internal.barcode.LinePrinterBarcode;
import dev.platen.pcl.internal.layout.PclCursor;
import dev.platen.pcl.internal.state.Environment;
import dev.platen.pcl.internal.state.FontChoice;
import dev.platen.pcl.internal.state.PclCode;
import dev.platen.pcl.internal.state.PrintContext;
import dev.platen.pcl.internal.style.FontSelector;
import dev.platen.spi.CommandException;
import dev.platen.spi.JobInput;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects the data of barcodes and puts their marks on the page. */
public final class BarcodePrinter implements BarcodeStyle {
    /** More than any symbol holds. */
    private static final int MAX_DATA_LENGTH = 8192;

    private final PrintContext context;
    private final FontSelector fonts;
    private final PclCursor cursor;
    private final ControlCodes controls;
    private @Nullable Face ocrB;

    /** How far the barcodes chained on the current line reach below it. */
    private double lineDepth;

    public BarcodePrinter(PrintContext context, FontSelector fonts, PclCursor cursor, ControlCodes controls) {
        this.context = context;
        this.fonts = fonts;
        this.cursor = cursor;
        this.controls = controls;
    }

    /**
     * Takes the escape sequence that is next if it selects a BarDIMM typeface. The font that was selected before keeps
     * its characteristics. A downloaded font with the same typeface number comes first.
     */
    public boolean select(JobInput input) {
        BarDimmSelection selection = BarDimmSelection.peek(input);
        if (selection == null || fonts.all().softFonts().has(font -> font.typeface() == selection.typeface())) {
            return false;
        }
        if (context.job.isTracing()) {
            context.job.trace(input.offset(), "ESC" + selection.text(), "Bar Code Typeface");
        }
        BarcodeFont font = BarDimmSymbols.font(selection);
        if (font == null) {
            context.report(
                    PclCode.BARCODE_COMMAND,
                    "the barcode typeface " + selection.typeface()
                            + " is not one that Platen draws; its data prints as text");
        }
        boolean secondary = selection.isSecondary();
        fonts.choose(secondary, new FontChoice(fonts.request(secondary), -1, font));
        input.skip(1L + selection.text().length());
        return true;
    }

    /** Under a barcode font, prints the next symbol or obeys the next control code. Under any other, returns false. */
    boolean printText(JobInput input) {
        BarcodeFont font = font();
        if (font == null) {
            return false;
        }
        StringBuilder data = new StringBuilder();
        for (int b; (b = input.peek()) != ESC && b != JobInput.END && !endsData(b, data, font); input.read()) {
            if (data.length() < MAX_DATA_LENGTH) {
                data.append((char) b);
            }
        }
        if (data.length() > 0) {
            print(font, data.toString());
        } else if (input.peek() == ' ') {
            input.read();
            cursor.moveToX(cursor.x() + spaceWidth(font));
        } else {
            controls.obey(input.read(), input);
        }
        return true;
    }

    /** Under a barcode font, Transparent Print Data is the whole of a symbol, control codes included. */
    boolean printTransparent(Command command) {
        BarcodeFont font = font();
        if (font != null && command.dataLength() > 0) {
            print(font, new String(command.data(context.limits, Limit.PAGE_MEMORY), StandardCharsets.ISO_8859_1));
        }
        return font != null;
    }

    public void printBrother(Command command) {
        BrotherCommand body = BrotherCommand.read(command.input());
        if (body == null) {
            context.report(
                    PclCode.BARCODE_COMMAND,
                    "ESC i is malformed or lacks its closing backslash; what follows prints as text");
            return;
        }
        try {
            place(BrotherBarcodes.draw(body, context.env.margins.left() - cursor.x(), this));
        } catch (BarcodeDataException e) {
            reportBadData(e);
        }
    }

    /** {@code ESC*z<data>Z}. A small z leaves the cursor for another barcode; a capital ends the line's barcodes. */
    public void printOnLine(Command command) {
        String text = command.valueText().trim();
        if (!text.startsWith("<") || !text.endsWith(">")) {
            throw new CommandException("the data must stand between < and >");
        }
        Environment env = context.env;
        LinePrinterBarcode barcode =
                new LinePrinterBarcode(env.barcodeType, env.barcodeHeight, env.barcodeHeader, env.barcodeRatio);
        try {
            LinePrinterBarcode.Block block =
                    barcode.draw(text.substring(1, text.length() - 1), context.lineHeight(), this);
            place(block.marks());
            lineDepth = Math.max(lineDepth, block.down());
        } catch (BarcodeDataException e) {
            reportBadData(e);
        }
        byte[] spelling = command.spelling();
        if (spelling[spelling.length - 1] == 'Z') {
            cursor.toMargin();
            cursor.moveToY(cursor.y() + lineDepth);
            lineDepth = 0;
        }
    }

    @Override
    public Paint paint() {
        return context.device.paint();
    }

    @Override
    public Face ocrB() {
        if (ocrB == null) {
            Settings settings = context.job.settings();
            FontLibrary library = FontLibrary.of(settings.fontFolders(), settings.fontSubstitutions());
            FontLibrary.Found found = library.find(FontLibrary.Installed.OCR_B);
            found.problem().ifPresent(problem -> context.report(PclCode.BARCODE_STAND_IN, problem));
            ocrB = found.face();
        }
        return ocrB;
    }

    /** The barcode font in use, if any. A font that the job downloaded comes before one of the cartridge. */
    private @Nullable BarcodeFont font() {
        FontChoice choice = context.env.font();
        if (choice.barcode() != null || choice.id() >= 0) {
            return choice.barcode();
        }
        FontRequest request = choice.request();
        CartridgeFont font = CartridgeFont.of(request.symbolSet(), request.pitch(), request.weight());
        return font == null || fonts.all().softFonts().has(soft -> soft.symbolSet() == request.symbolSet())
                ? null
                : font;
    }

    private double spaceWidth(BarcodeFont font) {
        return font instanceof CartridgeFont cartridge && !context.env.hmiSet ? cartridge.spaceWidth() : fonts.hmi();
    }

    private static boolean endsData(int b, CharSequence data, BarcodeFont font) {
        return switch (b) {
            case '\r', '\n', '\f', ControlCodes.SHIFT_OUT, ControlCodes.SHIFT_IN -> true;
            case ' ' -> font.endsAtSpace(data);
            default -> false;
        };
    }

    private void print(BarcodeFont font, String data) {
        try {
            place(font.draw(data, this));
        } catch (BarcodeDataException e) {
            reportBadData(e);
        }
    }

    private void place(BarcodeMarks marks) {
        place(marks.marks());
        cursor.moveToX(cursor.x() + marks.right());
    }

    private void place(List<Mark> marks) {
        Transform toSheet = Transform.translation(cursor.x(), cursor.y()).then(context.device.frame());
        for (Mark mark : Marks.transformed(marks, toSheet)) {
            if (mark instanceof Mark.Barcode
                    && !context.device.sheet().bounds().grown(1).contains(mark.bounds())) {
                context.report(
                        PclCode.BARCODE_CLIPPED, "a barcode reaches past the edge of the sheet; it is cut off there");
            }
            context.device.add(mark);
        }
    }

    private void reportBadData(BarcodeDataException e) {
        context.report(PclCode.BARCODE_DATA, e.getMessage() + "; the barcode is left out");
    }
}
