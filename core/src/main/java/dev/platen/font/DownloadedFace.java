package dev.platen.font;

import java.nio.ByteBuffer;

/** Reads a whole TrueType or OpenType file that a job has downloaded. */
public final class DownloadedFace {
    private DownloadedFace() {}

    /**
     * The first face of a font file. A damaged glyph counts as absent.
     *
     * @param name what to call the face if the file does not say
     * @param file which must not change afterwards, since glyphs are read as they are wanted
     */
    public static Face read(String name, byte[] file) throws MalformedFontException {
        OpenTypeFile font = OpenTypeFile.read(ByteBuffer.wrap(file)).get(0);
        if (!font.hasOutlines()) {
            throw new MalformedFontException("it has no outlines that Platen can draw");
        }
        return new InstalledFace(name, font);
    }
}
