package dev.platen.pcl.internal.command;

import static dev.platen.spi.JobInput.ESC;

import dev.platen.hp.internal.syntax.Command;
import dev.platen.pcl.internal.state.Environment;
import dev.platen.spi.JobInput;
import dev.platen.spi.JobStream;
import java.util.Locale;
import java.util.Set;

/**
 * Tells a live stream where it may be cut into jobs, and what the next job must be given to print the same. A cut may
 * fall between pages. The next job needs every escape sequence since the last reset, except those that only draw or
 * move the cursor. A step is what the reader reads at once: an escape sequence, or a run of other bytes.
 */
final class StreamTracker {
    private static final Set<String> DRAWING = Set.of(
            "*p#X", "*p#Y", "&a#H", "&a#V", "&a#C", "&a#R", "=", "&f#S", "&p#X", "*c#P", "*r#A", "*b#W", "*b#V", "*b#Y",
            "*z#Z", "&l#V");

    private static final String RESET = "E";
    private static final String COMPRESSION = "*b#M";

    private final JobStream stream;
    private final JobInput input;
    private final boolean isWanted;
    private long from;
    private boolean isFirstEscape;
    private boolean sets;
    private boolean draws;
    private boolean resets;

    /** Whether the cursor may have left its place since the last page or reset, if only by blanks. */
    private boolean hasBegunPage;

    StreamTracker(JobStream stream, JobInput input) {
        this.stream = stream;
        this.input = input;
        this.isWanted = stream.isBeingCut();
        this.from = input.offset();
        this.isFirstEscape = input.peek() == ESC;
    }

    boolean isWanted() {
        return isWanted;
    }

    /** A command of the present step is run. */
    void noteCommand(Command command) {
        if (!isWanted) {
            return;
        } else if (command.key().equals(COMPRESSION)) {
            // It often shares its sequence with a row of data.
            stream.keep("compression", "\u001b*b" + command.integer() + "M");
        } else {
            resets |= command.key().equals(RESET);
            draws |= DRAWING.contains(command.key());
            sets |= !DRAWING.contains(command.key());
        }
    }

    /** The present step is one whose effect is not known, such as part of a macro or of HP-GL/2. */
    void keepStep() {
        sets = true;
    }

    /** The present step is text or control codes. */
    void noteText(boolean wasShiftedOut, boolean isShiftedOut) {
        draws = true;
        if (isShiftedOut != wasShiftedOut) {
            stream.keep("shift", isShiftedOut ? "\016" : "\017");
        }
    }

    /** Ends a step that left the page in the printer. */
    void endStep() {
        if (resets) {
            stream.forget();
        }
        if (sets || isFirstEscape) {
            stream.keep(input, from);
        }
        hasBegunPage = (hasBegunPage || draws) && !resets;
        from = input.offset();
        isFirstEscape = false;
        sets = false;
        draws = false;
        resets = false;
    }

    /**
     * Ends a step that ejected a page. A form feed ejects whatever the kept commands draw.
     *
     * @param x where the cursor stands, from the left edge of the logical page
     */
    void endPage(double x, double leftMargin) {
        boolean wasReset = resets;
        endStep();
        hasBegunPage = false;
        if (!wasReset) {
            String move = x == leftMargin ? "" : String.format(Locale.ROOT, "\u001b&a%.2fH", x / Environment.DECIPOINT);
            stream.keep("page", "\f" + move);
        }
    }

    /** The printer has no marks, and is in no definition or other language. */
    void noteIdle() {
        if (!hasBegunPage) {
            stream.atRest(input);
        }
    }
}
