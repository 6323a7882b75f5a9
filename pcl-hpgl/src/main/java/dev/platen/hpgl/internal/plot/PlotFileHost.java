package dev.platen.hpgl.internal.plot;

import dev.platen.hp.internal.PictureFrame;
import dev.platen.hp.internal.PlotterHost;
import dev.platen.hp.internal.color.Palette;
import dev.platen.hp.internal.font.PrinterFonts;
import dev.platen.hp.internal.pattern.Pattern;
import dev.platen.page.Paint;
import dev.platen.page.Texture;
import dev.platen.page.Transform;
import dev.platen.spi.JobContext;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lends HP-GL/2 the fonts, palette, patterns and logical operation that PCL would lend it in a printer. */
final class PlotFileHost implements PlotterHost {
    /** The logical operation that paints the texture, whatever the source and the page hold. */
    private static final int TEXTURE_ONLY = 240;

    private final PrinterFonts fonts;
    private final Supplier<RtlState> rtl;
    private long labelOffset;

    /** The state of HP RTL is asked for each time, because a reset replaces it. */
    PlotFileHost(JobContext job, Supplier<RtlState> rtl) {
        this.fonts = new PrinterFonts(job.settings(), (code, message) -> job.report(code, labelOffset, message));
        this.rtl = rtl;
    }

    @Override
    public PictureFrame frame() {
        return rtl.get().plotSize().frame();
    }

    @Override
    public PrinterFonts fonts(long commandOffset) {
        labelOffset = commandOffset;
        return fonts;
    }

    @Override
    public Palette palette() {
        return rtl.get().palette;
    }

    @Override
    public void setPalette(Palette palette) {
        rtl.get().palette = palette;
    }

    @Override
    public @Nullable Texture userPattern(int id, int rgb, Transform anchor) {
        Pattern pattern = rtl.get().pattern(id);
        return pattern == null ? null : pattern.texture(anchor, rgb);
    }

    /**
     * On a plotter the pen's colour is the source of an operation, where a printer makes it the texture. So an
     * operation that leaves the texture out has the two change places.
     */
    @Override
    public int logicalOperation() {
        int operation = rtl.get().operation;
        // An operation is a truth table whose bit number is 4 x texture + 2 x source + page. Its two halves are equal
        // if it ignores the texture. Bits 2 and 3 then move to where the texture is 1, and bits 0 and 1 to where it is
        // 0.
        if (operation >> 4 == (operation & 0xF)) {
            operation = (operation >> 2 & 3) * 0x50 | (operation & 3) * 0x05;
        }
        return operation == TEXTURE_ONLY ? Paint.NORMAL : operation;
    }

    @Override
    public void setLogicalOperation(int operation) {
        rtl.get().operation = operation;
    }
}
