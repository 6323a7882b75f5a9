package dev.platen.zpl.internal.font;

import dev.platen.Settings;
import dev.platen.font.FontLibrary;
import dev.platen.font.ResidentFamily;

/** Finds the font that a request means. */
public final class FontCatalog {
    private final FontLibrary library;

    public FontCatalog(Settings settings) {
        this.library = FontLibrary.of(settings.fontFolders(), settings.fontSubstitutions());
    }

    /** One of the printer's own fonts, whatever {@code ^CW} has assigned to its name. */
    public SizedFont resident(FontRequest request) {
        int height = Math.max(9, request.height() > 0 ? request.height() : request.width());
        int width = request.width() > 0 ? request.width() : height;
        SizedFont.Size size = new SizedFont.Size(width, height, height, 0.75 * height, 0);
        return new SizedFont(ResidentFamily.CONDENSED.face(true, false), size, library);
    }
}
