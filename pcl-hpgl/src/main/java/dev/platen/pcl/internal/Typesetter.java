package dev.platen.pcl.internal;

import static dev.platen.hp.internal.syntax.EscapeReader.ESC;

import dev.platen.Limit;
import dev.platen.device.Cursor;
import dev.platen.font.Glyph;
import dev.platen.hp.internal.font.SelectedFont;
import dev.platen.hp.internal.syntax.Command;
import dev.platen.spi.JobInput;
import dev.platen.spi.text.TextDecoder;
import org.jspecify.annotations.Nullable;

/** Prints text at the cursor, within the margins. */
final class Typesetter {
    /** Makes room on the page for text whose job has not chosen one. */
    interface Fitter {
        /** A line is about to be read. */
        void fit(JobInput input);

        /** There is no room for the rest of a line, so it goes on in the next. */
        void lineWraps(long offset);
    }

    private static final int ASCII = 0x80;
    private static final int BYTE_ORDER_MARK = 0xFEFF;

    private static final String PAST_RIGHT_MARGIN = "text runs past the right margin; the rest of each such line on"
            + " the page is not printed. " + PclCode.LARGER_PAPER + ", or use landscape, a smaller font or ESC&s0C";

    /** The cursor stops at the edge, so all that was meant for further down lands on one line there. */
    private static final String PAST_BOTTOM =
            "text lies at or below the bottom of the page; it is printed on the edge. " + PclCode.LARGER_PAPER;

    private final Printer pcl;
    private final Cursor cursor;
    private @Nullable TextDecoder decoder;
    private @Nullable Fitter fitter;
    private boolean displayingFunctions;
    private double lastAdvance;
    /** Where the last glyph ended. A space from there is part of its text; any other is only a move. */
    private double textEnd = Double.NaN;
    /** Where a backspace left the cursor in a proportional font. */
    private double overstrikeAt = Double.NaN;

    private long pageWithClippedText = -1;

    Typesetter(Printer pcl) {
        this.pcl = pcl;
        this.cursor = pcl.device.cursor();
    }

    /** Reads text that is known to be in an encoding, or with null, reads it in the font's symbol set. */
    void setDecoder(@Nullable TextDecoder decoder) {
        this.decoder = decoder;
    }

    /** After a reset the job is PCL, so an encoding that was only guessed for its plain text no longer counts. */
    void forgetGuess() {
        decoder = decoder != null && decoder.stated().isPresent() ? decoder : null;
    }

    /** Fits the page to the text from here on, or with null, leaves the page to the job. */
    void setFitter(@Nullable Fitter fitter) {
        this.fitter = fitter;
    }

    /** Prints text and obeys control codes, up to the next escape, the start of a line or a shift of font. */
    void printLine(JobInput input) {
        pcl.fonts.reached(input.offset());
        if (displayingFunctions) {
            displayLine(input);
            return;
        } else if (pcl.barcodes.printText(input)) {
            return;
        }
        TextDecoder saved = decoder(input);
        if (fitter != null) {
            fitter.fit(input);
        }
        boolean shiftedOut = pcl.env.shiftedOut;
        for (int first; (first = input.peek()) != ESC && first != JobInput.END; ) {
            if (first == '!' && Prescribe.skip(input, pcl.job)) {
                return;
            } else if (saved != null && TextDecoder.isNeeded(input)) {
                printDecoded(saved, input);
                continue;
            }
            input.read();
            int code = pcl.env.parsing.read(first, input);
            if (code >= ' ' || !pcl.controls.obey(code, input)) {
                print(code, false, input.offset());
            } else if (code == '\n' || code == '\f' || code == '\r' || pcl.env.shiftedOut != shiftedOut) {
                return;
            }
        }
    }

    /** Transparent Print Data: every code prints, control codes too. */
    void printTransparent(Command command) {
        if (pcl.barcodes.printTransparent(command)) {
            return;
        }
        JobInput data = new JobInput(command.data(pcl.limits, Limit.PAGE_MEMORY), command.offset());
        pcl.fonts.reached(command.offset());
        while (data.peek() != JobInput.END) {
            print(pcl.env.parsing.read(data.read(), data), true, command.offset());
        }
    }

    boolean isDisplayingFunctions() {
        return displayingFunctions;
    }

    void displayFunctions() {
        displayingFunctions = true;
    }

    void stopDisplayingFunctions() {
        displayingFunctions = false;
    }

    /** Prints escapes and control codes instead of obeying them, but for CR, which starts a line, and ESC Z. */
    private void displayLine(JobInput input) {
        int code;
        do {
            code = input.read();
            print(code, true, input.offset());
            if (code == ESC && input.peek() == 'Z') {
                print(input.read(), true, input.offset());
                displayingFunctions = false;
            }
        } while (displayingFunctions && code != '\r' && input.peek() != ESC && input.peek() != JobInput.END);
        if (code == '\r') {
            pcl.controls.newLine();
        }
    }

    /** Moves back over the last character, as far as the left margin. */
    void backspace() {
        boolean proportional = pcl.fonts.current().isProportional() && lastAdvance > 0;
        double margin = pcl.env.margins.left();
        double x = cursor.x() - (lastAdvance > 0 ? lastAdvance : pcl.fonts.hmi());
        pcl.cursor.moveToX(cursor.x() >= margin ? Math.max(margin, x) : x);
        overstrikeAt = proportional ? cursor.x() : Double.NaN;
    }

    /** Where text stops: at the right margin, or once the cursor has been moved past that, at the page's edge. */
    double lineEnd() {
        double margin = pcl.env.margins.right();
        return cursor.x() <= margin + Carriage.TOLERANCE
                ? margin
                : pcl.env.page().width();
    }

    /** A job that chooses a symbol set or a parsing method knows best what its bytes mean. */
    private @Nullable TextDecoder decoder(JobInput input) {
        if (decoder == null || pcl.env.symbolSetChosen || pcl.env.parsing != TextParsing.ONE_BYTE) {
            return null;
        }
        decoder.lookAhead(input);
        return decoder;
    }

    private void printDecoded(TextDecoder saved, JobInput input) {
        long offset = input.offset();
        int codePoint = saved.read(input);
        saved.report(pcl.job, offset);
        if (codePoint != BYTE_ORDER_MARK) {
            SelectedFont font = font();
            set(font, font.unicodeGlyph(codePoint), false, input.offset());
        }
    }

    private void print(int code, boolean transparent, long offset) {
        SelectedFont font = font();
        if (code >= ASCII && pcl.env.parsing == TextParsing.UTF_8 && !font.isTwoByte()) {
            set(font, font.unicodeGlyph(code), false, offset);
        } else if (transparent || code > 0xFF || font.prints(code)) {
            set(font, font.glyph(code), code == ' ', offset);
        }
    }

    private SelectedFont font() {
        SelectedFont font = pcl.fonts.current();
        return pcl.env.verticalText ? font.vertical(false) : font;
    }

    private void set(SelectedFont font, @Nullable Glyph glyph, boolean space, long offset) {
        boolean blank = glyph == null || (space && glyph.shape().bounds().isEmpty());
        double advance = pcl.device.grid().columnWidth();
        if (glyph != null && !blank) {
            advance = font.isProportional() ? font.advanceInUnits(glyph, pcl.env.unit) : font.advance(glyph, advance);
        }
        LinePrinterPaper.makeRoom(pcl, cursor.x() + advance);
        double end = lineEnd();
        if (!space && !pcl.device.hasMarks()) {
            pcl.job.noteContent(offset - 1);
        }
        if (cursor.x() + advance > end + Carriage.TOLERANCE && wraps(blank, offset)) {
            pcl.controls.newLine();
            end = lineEnd();
        }
        double start = cursor.x();
        if (start >= end - Carriage.TOLERANCE) {
            reportClipped(blank, offset, PAST_RIGHT_MARGIN);
            return;
        }
        if (cursor.y() >= pcl.env.page().height() - Carriage.TOLERANCE) {
            reportClipped(blank, offset, PAST_BOTTOM);
        }
        if (start == overstrikeAt) {
            // The second character is centred on the first, and the cursor goes back to where the first left it.
            cursor.setX(start + (lastAdvance - advance) / 2);
        } else {
            lastAdvance = advance;
        }
        if (glyph != null && (!blank || (start == textEnd && pcl.device.hasMarks()))) {
            pcl.device.print(font.font(), glyph, advance);
            textEnd = start + lastAdvance;
        }
        overstrikeAt = Double.NaN;
        cursor.setX(Math.min(start + lastAdvance, end));
        pcl.underline.extend(start, cursor.x());
    }

    /** Blanks that pad a line of plain text do not start another. */
    private boolean wraps(boolean blank, long offset) {
        if (fitter != null && !blank) {
            fitter.lineWraps(offset - 1);
            return true;
        }
        return pcl.env.wrap;
    }

    private void reportClipped(boolean blank, long offset, String message) {
        if (!blank && pageWithClippedText != pcl.page.ejected()) {
            pageWithClippedText = pcl.page.ejected();
            pcl.report(PclCode.TEXT_CLIPPED, offset - 1, message);
        }
    }
}
