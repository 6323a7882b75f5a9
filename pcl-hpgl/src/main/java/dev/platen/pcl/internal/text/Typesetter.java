package dev.platen.pcl.internal.text;

import static dev.platen.spi.JobInput.ESC;

import dev.platen.Limit;
import dev.platen.device.Cursor;
import dev.platen.font.Glyph;
import dev.platen.hp.internal.font.SelectedFont;
import dev.platen.hp.internal.syntax.Command;
import dev.platen.hp.internal.syntax.EscapeReader;
import dev.platen.pcl.internal.layout.PageLayout;
import dev.platen.pcl.internal.layout.PclCursor;
import dev.platen.pcl.internal.page.PageControl;
import dev.platen.pcl.internal.state.Environment;
import dev.platen.pcl.internal.state.PclCode;
import dev.platen.pcl.internal.state.PrintContext;
import dev.platen.pcl.internal.state.TextParsing;
import dev.platen.pcl.internal.style.FontSelector;
import dev.platen.pcl.internal.style.Underline;
import dev.platen.spi.JobContext;
import dev.platen.spi.JobInput;
import dev.platen.spi.text.TextDecoder;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Prints text at the cursor, within the margins. */
public final class Typesetter {

    private static final int FIRST_NON_ASCII = 0x80;
    private static final int BYTE_ORDER_MARK = 0xFEFF;

    private static final String PAST_RIGHT_MARGIN = "text runs past the right margin; the rest of each such line on"
            + " the page is not printed. " + PclCode.LARGER_PAPER + ", or use landscape, a smaller font or ESC&s0C";

    /** The cursor stops at the edge, so all that was meant for further down lands on one line there. */
    private static final String PAST_BOTTOM =
            "text lies at or below the bottom of the page; it is printed on the edge. " + PclCode.LARGER_PAPER;

    private final PrintContext context;
    private final FontSelector fonts;
    private final Underline underline;
    private final PageLayout layout;
    private final PclCursor cursor;
    private final PageControl page;
    private final ControlCodes controls;
    private final BarcodePrinter barcodes;

    /** The device's own cursor, which text moves directly because this is done for every character. */
    private final Cursor position;

    private @Nullable TextDecoder decoder;
    private @Nullable TextFitter fitter;
    private boolean plain;

    /** Whether escapes and control codes are printed instead of obeyed. */
    public boolean displayingFunctions;

    private double lastAdvance;
    /** Where the last glyph ended. A space from there is part of its text; any other is only a move. */
    private double textEnd = Double.NaN;
    /** Where a backspace left the cursor in a proportional font. */
    private double overstrikeAt = Double.NaN;

    private long pageWithClippedText = -1;

    public Typesetter(
            PrintContext context,
            FontSelector fonts,
            Underline underline,
            PageLayout layout,
            PclCursor cursor,
            PageControl page,
            ControlCodes controls,
            BarcodePrinter barcodes) {
        this.context = context;
        this.fonts = fonts;
        this.underline = underline;
        this.layout = layout;
        this.cursor = cursor;
        this.page = page;
        this.controls = controls;
        this.barcodes = barcodes;
        this.position = context.device.cursor();
    }

    /** Starts on a stretch of the job. Only if it is plain text is its page fitted to the lines ahead. */
    public void start(JobInput input, boolean atDefaults) {
        JobContext job = context.job;
        plain = isPlainText(input);
        boolean hasSymbolSet =
                job.settings().characterSet().isPresent() || job.pjl("SYMSET").isPresent();
        Charset stated = job.textEncoding().orElse(null);
        decoder = stated != null || !hasSymbolSet ? new TextDecoder(stated) : null;
        boolean fitted = plain && atDefaults && context.defaults.leavePageOpen(job);
        fitter = fitted ? new TextFitter(context, layout, cursor, fonts) : null;
        controls.forgetLineEndings();
        if (plain) {
            controls.expectPlainText(input);
        }
    }

    /** Whether text comes next, with no command in sight before a reset or the end of the job. */
    private static boolean isPlainText(JobInput input) {
        for (int ahead = 0, b; (b = input.peek(ahead)) != JobInput.END; ahead++) {
            if (b == ESC && (ahead == 0 || ControlCodes.endsPlainText(input, ahead))) {
                return ahead > 0;
            } else if (b == ESC && EscapeReader.peekKey(input, ahead) != null) {
                return false;
            }
        }
        return true;
    }

    /** After a reset the job is PCL, so what was only guessed about its plain text no longer counts. */
    public void reset() {
        controls.forgetLineEndings();
        plain = false;
    }

    /** The job has sent a command, so the page is left to it from here on. */
    public void stopFitting() {
        fitter = null;
    }

    /** Prints text and obeys control codes, up to the next escape, the start of a line or a shift of font. */
    public void printLine(JobInput input) {
        if (displayingFunctions) {
            displayLine(input);
            return;
        } else if (barcodes.printText(input)) {
            return;
        }
        TextDecoder active = decoder(input);
        if (context.env.report) {
            controls.expectReport(input);
        }
        if (fitter != null) {
            fitter.fit(input);
        }
        boolean shiftedOut = context.env.shiftedOut;
        for (int first; (first = input.peek()) != ESC && first != JobInput.END; ) {
            if (first == '!' && Prescribe.skip(input, context)) {
                return;
            } else if (active != null && TextDecoder.isNeeded(input) && isTrusted(active, input)) {
                printDecoded(active, input);
                continue;
            }
            input.read();
            int code = context.env.parsing.read(first, input);
            if (code == '\b') {
                backspace();
            } else if (code >= ' ' || !controls.obey(code, input)) {
                print(code, false, input.offset());
            } else if (code == '\n' || code == '\f' || code == '\r' || context.env.shiftedOut != shiftedOut) {
                return;
            }
        }
    }

    /** Transparent Print Data: every code prints, control codes too. */
    public void printTransparent(Command command) {
        if (barcodes.printTransparent(command)) {
            return;
        }
        JobInput data = new JobInput(command.data(context.limits, Limit.PAGE_MEMORY), command.offset());
        while (data.peek() != JobInput.END) {
            print(context.env.parsing.read(data.read(), data), true, command.offset());
        }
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
            page.newLine();
        }
    }

    /** Moves back over the last character, as far as the left margin. */
    private void backspace() {
        boolean proportional = fonts.current().isProportional() && lastAdvance > 0;
        double margin = context.env.margins.left();
        double x = position.x() - (lastAdvance > 0 ? lastAdvance : fonts.hmi());
        cursor.moveToX(position.x() >= margin ? Math.max(margin, x) : x);
        overstrikeAt = proportional ? position.x() : Double.NaN;
    }

    /** A job that chooses a symbol set or a parsing method, or lays out its pages, knows best what its bytes mean. */
    private @Nullable TextDecoder decoder(JobInput input) {
        if (decoder == null || context.env.symbolSetChosen || context.env.parsing != TextParsing.ONE_BYTE) {
            return null;
        } else if (!plain && !context.env.report && decoder.stated().isEmpty()) {
            return null;
        }
        decoder.lookAhead(input);
        return decoder;
    }

    /** A report with commands is in the printer's own set, unless its text leaves no doubt of another. */
    private boolean isTrusted(TextDecoder active, JobInput input) {
        active.lookAhead(input);
        return plain || active.stated().isPresent() || active.isSure();
    }

    private void printDecoded(TextDecoder active, JobInput input) {
        long offset = input.offset();
        int codePoint = active.read(input);
        active.report(context.job, offset);
        if (codePoint != BYTE_ORDER_MARK) {
            SelectedFont font = font();
            printGlyph(font, font.unicodeGlyph(codePoint), false, input.offset());
        }
    }

    private void print(int code, boolean transparent, long offset) {
        SelectedFont font = font();
        if (code >= FIRST_NON_ASCII && context.env.parsing == TextParsing.UTF_8 && !font.isTwoByte()) {
            printGlyph(font, font.unicodeGlyph(code), false, offset);
        } else if (transparent || code > 0xFF || font.prints(code)) {
            printGlyph(font, font.glyph(code), code == ' ', offset);
        }
    }

    private SelectedFont font() {
        SelectedFont font = fonts.current();
        return context.env.verticalText ? font.vertical(false) : font;
    }

    private void printGlyph(SelectedFont font, @Nullable Glyph glyph, boolean space, long offset) {
        boolean blank = glyph == null || (space && glyph.shape().bounds().isEmpty());
        double advance = context.device.grid().columnWidth();
        if (glyph != null && !blank) {
            advance =
                    font.isProportional() ? font.advanceInUnits(glyph, context.env.unit) : font.advance(glyph, advance);
        }
        double end = cursor.lineEnd();
        if (position.x() + advance > end + Environment.TOLERANCE) {
            cursor.makeRoom(position.x() + advance, blank);
            end = cursor.lineEnd();
        }
        if (!space && !context.device.hasMarks()) {
            context.job.noteContent(offset - 1);
        }
        if (position.x() + advance > end + Environment.TOLERANCE && wraps(blank, offset)) {
            page.newLine();
            end = cursor.lineEnd();
        }
        double start = position.x();
        if (start >= end - Environment.TOLERANCE) {
            reportClipped(blank, offset, PAST_RIGHT_MARGIN, end >= context.env.page.width());
            return;
        }
        if (position.y() >= context.env.page.height() - Environment.TOLERANCE) {
            reportClipped(blank, offset, PAST_BOTTOM, true);
        }
        if (start == overstrikeAt) {
            // The second character is centred on the first, and the cursor goes back to where the first left it.
            position.setX(start + (lastAdvance - advance) / 2);
        } else {
            lastAdvance = advance;
        }
        if (glyph != null && (!blank || (start == textEnd && context.device.hasMarks()))) {
            context.device.print(font.font(), glyph, advance);
            textEnd = start + lastAdvance;
        }
        overstrikeAt = Double.NaN;
        position.setX(Math.min(start + lastAdvance, end));
        underline.extend(start, position.x());
    }

    /** Blanks that pad a line of plain text do not start another. */
    private boolean wraps(boolean blank, long offset) {
        if (fitter != null && !blank) {
            fitter.reportWrap(offset - 1);
            return true;
        }
        return context.env.wrap;
    }

    private void reportClipped(boolean blank, long offset, String message, boolean atEdge) {
        if (blank || pageWithClippedText == context.device.pagesEjected()) {
            return;
        }
        pageWithClippedText = context.device.pagesEjected();
        if (atEdge) {
            context.reportCut(PclCode.TEXT_CLIPPED, offset - 1, message);
        } else {
            context.job.report(PclCode.TEXT_CLIPPED, offset - 1, message);
        }
    }
}
