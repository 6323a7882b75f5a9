package dev.platen.pcl.internal;

import static dev.platen.hp.internal.syntax.EscapeReader.ESC;

import dev.platen.Limit;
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
import dev.platen.pcl.internal.barcode.BarcodeFont;
import dev.platen.pcl.internal.barcode.BrotherBarcodes;
import dev.platen.pcl.internal.barcode.BrotherCommand;
import dev.platen.pcl.internal.barcode.CartridgeFont;
import dev.platen.pcl.internal.barcode.Imprint;
import dev.platen.pcl.internal.barcode.LinePrinterBarcode;
import dev.platen.pcl.internal.barcode.PclBarcodeCode;
import dev.platen.pcl.internal.barcode.Press;
import dev.platen.spi.CommandException;
import dev.platen.spi.JobInput;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects the data of barcodes and puts their marks on the page. */
final class Barcodes implements Press {
    private static final int SHIFT_OUT = 0x0E;
    private static final int SHIFT_IN = 0x0F;

    /** More than any symbol holds. */
    private static final int LONGEST_DATA = 8192;

    private final Printer pcl;
    private @Nullable Face ocrB;
    private long offset;

    /** How far the barcodes chained on the current line reach below it. */
    private double lineDepth;

    Barcodes(Printer pcl) {
        this.pcl = pcl;
    }

    /**
     * Takes the escape sequence that is next if it selects a BarDIMM typeface. The font that was selected before keeps
     * its characteristics. A downloaded font with the same typeface number comes first.
     */
    boolean select(JobInput input) {
        BarDimmSelection selection = BarDimmSelection.peek(input);
        if (selection == null || pcl.fonts.all().softFonts().has(font -> font.typeface() == selection.typeface())) {
            return false;
        }
        if (pcl.job.isTracing()) {
            pcl.job.trace(input.offset(), "ESC" + selection.text(), "Bar Code Typeface");
        }
        BarcodeFont font = selection.font();
        if (font == null) {
            pcl.report(
                    PclBarcodeCode.COMMAND,
                    input.offset(),
                    "the barcode typeface " + selection.typeface()
                            + " is not one that Platen draws; its data prints as text");
        }
        boolean secondary = selection.isSecondary();
        pcl.fonts.choose(secondary, new FontSelector.Choice(pcl.fonts.request(secondary), -1, font));
        input.skip(1L + selection.text().length());
        return true;
    }

    /** Under a barcode font, prints the next symbol or obeys the next control code. Under any other, says no. */
    boolean printText(JobInput input) {
        BarcodeFont font = font();
        if (font == null) {
            return false;
        }
        offset = input.offset();
        StringBuilder data = new StringBuilder();
        for (int b; (b = input.peek()) != ESC && b != JobInput.END && !endsData(b, data, font); input.read()) {
            if (data.length() < LONGEST_DATA) {
                data.append((char) b);
            }
        }
        if (data.length() > 0) {
            print(font, data.toString());
        } else if (input.peek() == ' ') {
            input.read();
            pcl.cursor.moveToX(pcl.cursor.x() + spaceWidth(font));
        } else {
            pcl.controls.obey(input.read(), input);
        }
        return true;
    }

    /** Under a barcode font, Transparent Print Data is the whole of a symbol, control codes included. */
    boolean printTransparent(Command command) {
        BarcodeFont font = font();
        if (font != null && command.dataLength() > 0) {
            offset = command.offset();
            print(font, new String(command.data(pcl.limits, Limit.PAGE_MEMORY), StandardCharsets.ISO_8859_1));
        }
        return font != null;
    }

    void printBrother(Command command) {
        offset = command.offset();
        BrotherCommand body = BrotherCommand.read(command.input());
        if (body == null) {
            pcl.report(
                    PclBarcodeCode.COMMAND,
                    offset,
                    "ESC i is malformed or lacks its closing backslash; what follows prints as text");
            return;
        }
        try {
            place(BrotherBarcodes.draw(body, pcl.env.margins.left() - pcl.cursor.x(), this));
        } catch (BarcodeDataException e) {
            refuse(e);
        }
    }

    /** {@code ESC*z<data>Z}. A small z leaves the cursor for another barcode; a capital ends the line's barcodes. */
    void printOnLine(Command command) {
        String text = command.valueText().trim();
        if (!text.startsWith("<") || !text.endsWith(">")) {
            throw new CommandException("the data must stand between < and >");
        }
        offset = command.offset();
        double lineHeight = pcl.device.grid().lineHeight();
        try {
            LinePrinterBarcode.Block block =
                    pcl.env.lineBarcode.draw(text.substring(1, text.length() - 1), lineHeight, this);
            place(block.imprint());
            lineDepth = Math.max(lineDepth, block.down());
        } catch (BarcodeDataException e) {
            refuse(e);
        }
        byte[] spelling = command.spelling();
        if (spelling[spelling.length - 1] == 'Z') {
            pcl.cursor.placeX(pcl.env.margins.left());
            pcl.cursor.moveToY(pcl.cursor.y() + lineDepth);
            lineDepth = 0;
        }
    }

    @Override
    public Paint paint() {
        return pcl.device.paint();
    }

    @Override
    public Face ocrB() {
        if (ocrB == null) {
            FontLibrary.Found found = FontLibrary.of(
                            pcl.job.settings().fontFolders(), pcl.job.settings().fontSubstitutions())
                    .find(FontLibrary.Installed.OCR_B);
            found.problem().ifPresent(problem -> pcl.report(PclBarcodeCode.STAND_IN, offset, problem));
            ocrB = found.face();
        }
        return ocrB;
    }

    /** The barcode font in use, if any. A font that the job downloaded comes before one of the cartridge. */
    private @Nullable BarcodeFont font() {
        FontSelector.Choice choice = pcl.env.shiftedOut ? pcl.env.secondaryFont : pcl.env.primaryFont;
        if (choice.barcode() != null || choice.id() >= 0) {
            return choice.barcode();
        }
        FontRequest request = choice.request();
        CartridgeFont font = CartridgeFont.of(request.symbolSet(), request.pitch(), request.weight());
        return font == null || pcl.fonts.all().softFonts().has(soft -> soft.symbolSet() == request.symbolSet())
                ? null
                : font;
    }

    private double spaceWidth(BarcodeFont font) {
        return font instanceof CartridgeFont cartridge && !pcl.env.hmiSet ? cartridge.spaceWidth() : pcl.fonts.hmi();
    }

    private static boolean endsData(int b, CharSequence data, BarcodeFont font) {
        return switch (b) {
            case '\r', '\n', '\f', SHIFT_OUT, SHIFT_IN -> true;
            case ' ' -> font.endsAtSpace(data);
            default -> false;
        };
    }

    private void print(BarcodeFont font, String data) {
        try {
            place(font.draw(data, this));
        } catch (BarcodeDataException e) {
            refuse(e);
        }
    }

    private void place(Imprint imprint) {
        place(imprint.marks());
        pcl.cursor.moveToX(pcl.cursor.x() + imprint.right());
    }

    private void place(List<Mark> marks) {
        Transform toSheet =
                Transform.translation(pcl.cursor.x(), pcl.cursor.y()).then(pcl.device.frame());
        for (Mark mark : Marks.transformed(marks, toSheet)) {
            if (mark instanceof Mark.Barcode
                    && !pcl.device.sheet().bounds().grown(1).contains(mark.bounds())) {
                pcl.report(
                        PclBarcodeCode.CLIPPED,
                        offset,
                        "a barcode reaches past the edge of the sheet; it is cut off there");
            }
            pcl.device.add(mark);
        }
    }

    private void refuse(BarcodeDataException e) {
        pcl.report(PclBarcodeCode.DATA, offset, e.getMessage() + "; the barcode is left out");
    }
}
