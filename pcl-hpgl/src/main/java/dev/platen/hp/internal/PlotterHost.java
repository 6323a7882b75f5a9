package dev.platen.hp.internal;

import dev.platen.hp.internal.color.Palette;
import dev.platen.hp.internal.font.PrinterFonts;
import dev.platen.page.Texture;
import dev.platen.page.Transform;
import org.jspecify.annotations.Nullable;

/** What HP-GL/2 borrows from the printer that it runs in. */
public interface PlotterHost {
    PictureFrame frame();

    /** The resident and downloaded fonts, for the command at an offset, which their diagnostics point to. */
    PrinterFonts fonts(long commandOffset);

    /** PCL's palette. When a job changes it, the pens take its colours. */
    Palette palette();

    void setPalette(Palette palette);

    /**
     * A downloaded pattern in a colour, or null if there is none with this ID.
     *
     * @param anchor to the sheet from page units whose origin is the corner of a tile, with y growing downward
     */
    @Nullable
    Texture userPattern(int id, int rgb, Transform anchor);

    /** The logical operation, which PCL's print model and MC share. */
    int logicalOperation();

    void setLogicalOperation(int operation);
}
