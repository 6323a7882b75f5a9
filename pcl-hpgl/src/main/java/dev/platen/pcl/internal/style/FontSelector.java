package dev.platen.pcl.internal.style;

import dev.platen.PrinterMemory;
import dev.platen.hp.internal.font.FontRequest;
import dev.platen.hp.internal.font.PrinterFonts;
import dev.platen.hp.internal.font.SelectedFont;
import dev.platen.pcl.internal.state.Environment;
import dev.platen.pcl.internal.state.FontChoice;
import dev.platen.pcl.internal.state.PrintContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The primary and secondary fonts, and the column width that follows from them, which the manual calls the horizontal
 * motion index, or HMI (chapter 8). A font is found only when it is
 * needed, so the steps of a selection cost nothing and report nothing.
 */
public final class FontSelector {
    private final PrintContext context;
    private @Nullable PrinterFonts fonts;
    private @Nullable SelectedFont current;
    private boolean changedSinceReset;

    public FontSelector(PrintContext context) {
        this.context = context;
    }

    /** The job's fonts. They are set up on first use, as a job of graphics alone needs none. */
    public PrinterFonts all() {
        if (fonts == null) {
            fonts = new PrinterFonts(context.job.settings(), context::report);
        }
        return fonts;
    }

    /** The job's fonts, for a command that downloads or deletes one. */
    public PrinterFonts forChange() {
        context.downloadChanges++;
        changedSinceReset = true;
        invalidate();
        all().softFonts().fontId = context.env.fontId;
        return all();
    }

    /** See {@link PrinterFonts#recoverText}. */
    public void recoverText() {
        if (fonts != null) {
            fonts.recoverText(context.device);
        }
    }

    public void invalidate() {
        current = null;
    }

    public void deleteTemporary() {
        if (fonts != null) {
            fonts.reset();
        }
        if (changedSinceReset) {
            changedSinceReset = false;
            context.downloadChanges++;
        }
    }

    public FontRequest request(boolean secondary) {
        return (secondary ? context.env.secondaryFont : context.env.primaryFont).request();
    }

    /** Any selection of the font in use, even of the same one again, puts the HMI back to that font's own. */
    public void choose(boolean secondary, FontChoice choice) {
        Environment env = context.env;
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
    public void chooseById(boolean secondary, int id) {
        SelectedFont font = all().selectById(id, request(secondary));
        if (font != null) {
            context.env.symbolSetChosen = true;
            choose(secondary, new FontChoice(font.request(), id, null));
        }
    }

    public void shift(boolean out) {
        context.env.shiftedOut = out;
        resetHmi();
    }

    /** The font that prints now. */
    public SelectedFont current() {
        if (current == null) {
            current = find(context.env.font());
            if (!context.env.hmiSet) {
                double hmi = current.hmi();
                context.device.grid().setColumnWidth(current.hasExactPitch() ? hmi : context.env.inWholeUnits(hmi));
            }
        }
        return current;
    }

    private SelectedFont find(FontChoice choice) {
        PrinterFonts all = all();
        SelectedFont byId =
                all.softFonts().contains(choice.id()) ? all.selectById(choice.id(), choice.request()) : null;
        return byId != null ? byId : all.select(choice.request());
    }

    public double hmi() {
        if (!context.env.hmiSet) {
            current();
        }
        return context.device.grid().columnWidth();
    }

    public void setHmi(double hmi) {
        context.env.hmiSet = true;
        context.device.grid().setColumnWidth(hmi);
    }

    public void resetHmi() {
        context.env.hmiSet = false;
        invalidate();
    }

    public void addToMemory(List<PrinterMemory.Item> memory, boolean withTemporary) {
        if (fonts != null) {
            memory.addAll(fonts.symbolSets().items(withTemporary));
            memory.addAll(fonts.softFonts().items(withTemporary));
        }
    }
}
