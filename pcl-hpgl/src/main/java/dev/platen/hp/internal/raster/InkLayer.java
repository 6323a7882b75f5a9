package dev.platen.hp.internal.raster;

import dev.platen.hp.internal.color.Palette;
import dev.platen.spi.CommandException;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * Inks that share a resolution, as a DeskJet's Configure Raster Data, {@code ESC*g#W}, describes them. Black is a layer
 * of its own, because it is often finer than the colours.
 *
 * @param across dots per inch along a row
 * @param down rows per inch
 */
public record InkLayer(Palette palette, int across, int down) {
    /** The format that lists a resolution and a number of levels for each ink. Later ones belong to PCL 3 GUI. */
    private static final int BY_PLANE = 2;

    private static final int HEADER_BYTES = 2;
    private static final int BYTES_PER_INK = 6;

    /** Four planes for an ink keep the palette of three inks small. DeskJets use one or two. */
    private static final int MAX_LEVELS = 16;

    private static final int MAX_RESOLUTION = 2400;

    /** The layers in the order of their data: black, then cyan, magenta and yellow. No data gives none. */
    public static List<InkLayer> parse(byte[] bytes) {
        if (bytes.length == 0) {
            return List.of();
        }
        if (bytes[0] != BY_PLANE) {
            throw new CommandException("Platen reads format 2, and this is format " + (bytes[0] & 0xFF));
        }
        int inks = bytes.length < HEADER_BYTES ? 0 : bytes[1];
        if ((inks != 1 && inks != 3 && inks != 4) || bytes.length < HEADER_BYTES + inks * BYTES_PER_INK) {
            throw new CommandException("the data must describe one, three or four inks");
        }
        ByteBuffer data = ByteBuffer.wrap(bytes).position(HEADER_BYTES);
        InkLayer first = read(data, inks == 3 ? 3 : 1);
        if (inks < 4) {
            return List.of(first);
        }
        InkLayer colors = read(data, 3);
        if (first.down % colors.down != 0) {
            throw new CommandException("black must have a whole number of rows for each row of colour");
        }
        return List.of(first, colors);
    }

    private static InkLayer read(ByteBuffer data, int inks) {
        int across = data.getChar(data.position());
        int down = data.getChar(data.position() + Character.BYTES);
        if (Math.min(across, down) == 0 || Math.max(across, down) > MAX_RESOLUTION) {
            throw new CommandException("a resolution must be from 1 to " + MAX_RESOLUTION);
        }
        int[] levels = new int[inks];
        for (int ink = 0; ink < inks; ink++) {
            if (data.getChar() != across || data.getChar() != down) {
                throw new CommandException("cyan, magenta and yellow must have one resolution");
            }
            levels[ink] = data.getChar();
            if (levels[ink] < 2 || levels[ink] > MAX_LEVELS) {
                throw new CommandException("an ink must have from 2 to " + MAX_LEVELS + " levels");
            }
        }
        return new InkLayer(Palette.ofInks(levels), across, down);
    }
}
