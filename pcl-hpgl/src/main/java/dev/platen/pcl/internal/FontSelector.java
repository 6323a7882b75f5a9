package dev.platen.pcl.internal;

import dev.platen.DiagnosticCode;
import dev.platen.PrinterMemory;
import dev.platen.hp.internal.font.FontReporter;
import dev.platen.hp.internal.font.FontRequest;
import dev.platen.hp.internal.font.PrinterFonts;
import dev.platen.hp.internal.font.SelectedFont;
import dev.platen.pcl.internal.barcode.BarcodeFont;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The primary and secondary fonts, and the HMI that follows from them (chapter 8). A font is found only when it is
 * needed, so the steps of a selection cost nothing and report nothing.
 */
final class FontSelector implements FontReporter {
    /**
     * A font select table.
     *
     * @param id the soft font that was selected by its ID, or -1 to go by the characteristics
     * @param barcode the BarDIMM typeface that prints instead, if one was selected last
     */
    record Choice(FontRequest request, int id, @Nullable BarcodeFont barcode) {
        static Choice of(FontRequest request) {
            return new Choice(request, -1, null);
        }
    }

    private final Printer pcl;
    private @Nullable PrinterFonts fonts;
    private @Nullable SelectedFont current;
    private long offset;
    private long changes;
    private long changesAtReset;

    FontSelector(Printer pcl) {
        this.pcl = pcl;
    }

    /** The job's fonts, for a command at this offset. */
    PrinterFonts at(long commandOffset) {
        offset = commandOffset;
        return all();
    }

    PrinterFonts all() {
        if (fonts == null) {
            fonts = new PrinterFonts(pcl.job.settings(), this);
        }
        return fonts;
    }

    /** The job's fonts, for a command that downloads or deletes one. */
    PrinterFonts changingAt(long commandOffset) {
        changes++;
        invalidate();
        PrinterFonts all = at(commandOffset);
        all.softFonts().setFontId(pcl.env.fontId);
        return all;
    }

    /** Where diagnostics of fonts point from now on. */
    void reached(long jobOffset) {
        offset = jobOffset;
    }

    @Override
    public void report(DiagnosticCode code, String message) {
        pcl.report(code, offset, message);
    }

    long changes() {
        return changes;
    }

    void invalidate() {
        current = null;
    }

    void deleteTemporary() {
        if (fonts != null) {
            fonts.reset();
        }
        if (changes != changesAtReset) {
            changesAtReset = ++changes;
        }
    }

    FontRequest request(boolean secondary) {
        return (secondary ? pcl.env.secondaryFont : pcl.env.primaryFont).request();
    }

    /** Any selection of the font in use, even of the same one again, puts the HMI back to that font's own. */
    void choose(boolean secondary, Choice choice) {
        Environment env = pcl.env;
        if (secondary) {
            env.secondaryFont = choice;
        } else {
            env.primaryFont = choice;
        }
        if (secondary == env.shiftedOut) {
            resetHmi();
        }
    }

    /** An ID that no font has leaves the selection as it is. */
    void chooseById(boolean secondary, int id, long commandOffset) {
        SelectedFont font = at(commandOffset).selectById(id, request(secondary));
        if (font != null) {
            pcl.env.symbolSetChosen = true;
            choose(secondary, new Choice(font.request(), id, null));
        }
    }

    void shift(boolean out) {
        pcl.env.shiftedOut = out;
        resetHmi();
    }

    /** The font that prints now. */
    SelectedFont current() {
        if (current == null) {
            current = find(pcl.env.shiftedOut ? pcl.env.secondaryFont : pcl.env.primaryFont);
            if (!pcl.env.hmiSet) {
                double hmi = current.hmi();
                pcl.device.grid().setColumnWidth(current.hasExactPitch() ? hmi : pcl.env.inWholeUnits(hmi));
            }
        }
        return current;
    }

    private SelectedFont find(Choice choice) {
        PrinterFonts all = all();
        SelectedFont byId =
                all.softFonts().contains(choice.id()) ? all.selectById(choice.id(), choice.request()) : null;
        return byId != null ? byId : all.select(choice.request());
    }

    double hmi() {
        if (!pcl.env.hmiSet) {
            current();
        }
        return pcl.device.grid().columnWidth();
    }

    void setHmi(double hmi) {
        pcl.env.hmiSet = true;
        pcl.device.grid().setColumnWidth(hmi);
    }

    void resetHmi() {
        pcl.env.hmiSet = false;
        invalidate();
    }

    void addToMemory(List<PrinterMemory.Item> memory, boolean withTemporary) {
        if (fonts != null) {
            memory.addAll(fonts.symbolSets().items(withTemporary));
            memory.addAll(fonts.softFonts().items(withTemporary));
        }
    }
}
