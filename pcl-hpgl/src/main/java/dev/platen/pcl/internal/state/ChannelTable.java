package dev.platen.pcl.internal.state;

import dev.platen.spi.CommandException;
import java.nio.ByteBuffer;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The lines of a form at which each channel of vertical forms control stops (HP's PCL-II Programmer's Reference Manual,
 * pages 27 to 31). Lines count from 0 at the top of the form.
 */
public interface ChannelTable {
    int CHANNELS = 16;
    int TOP_OF_FORM = 1;
    int BOTTOM_OF_FORM = 2;

    /** The channel that stops one line before the top of the form, in the standard table. */
    int BEFORE_TOP_OF_FORM = 11;

    /** How many lines the form has. */
    int lines();

    boolean stopsAt(int channel, int line);

    /** The first stop of a channel at or below a line. */
    default OptionalInt firstStop(int channel, int fromLine) {
        return IntStream.range(Math.max(0, fromLine), lines())
                .filter(line -> stopsAt(channel, line))
                .findFirst();
    }

    /** The table that the printer computes from the lines in its text area and those from there to the page's end. */
    record Standard(int textLines, int lines) implements ChannelTable {
        @Override
        public boolean stopsAt(int channel, int line) {
            if (line >= textLines || channel == BEFORE_TOP_OF_FORM) {
                return channel == BEFORE_TOP_OF_FORM && line == lines - 1;
            }
            return switch (channel) {
                case TOP_OF_FORM, 12 -> line == 0;
                case BOTTOM_OF_FORM, 9 -> line == textLines - 1;
                case 3 -> true;
                case 4 -> line % 2 == 0;
                case 5 -> line % 3 == 0;
                case 6 -> startsPart(line, 2);
                case 7 -> startsPart(line, 4);
                case 8 -> line % 10 == 0;
                case 10 -> line == Math.max(0, textLines - 2);
                case 13 -> line % 7 == 0;
                case 14 -> line % 6 == 0;
                case 15 -> line % 5 == 0;
                case 16 -> line % 4 == 0;
                default -> false;
            };
        }

        /** Whether a line is the first in one of so many equal parts of the text area. */
        private boolean startsPart(int line, int parts) {
            return Math.floorDiv(line * parts, textLines) != Math.floorDiv((line - 1) * parts, textLines);
        }
    }

    /** The table that {@code ESC&l#W} loads: a 16-bit word for each line, with channel 1 in its lowest bit. */
    record Loaded(ByteBuffer words) implements ChannelTable {
        /** Reads the data of the command, which must be whole words that name a top of form. */
        public static Loaded of(byte[] data) {
            if (data.length % Character.BYTES != 0) {
                throw new CommandException("the table must have two bytes for each line");
            }
            Loaded table = new Loaded(ByteBuffer.wrap(data).asReadOnlyBuffer());
            if (table.firstStop(TOP_OF_FORM, 0).isEmpty()) {
                throw new CommandException("the table must have a line in channel 1, the top of the form");
            }
            return table;
        }

        @Override
        public int lines() {
            return words.limit() / Character.BYTES;
        }

        @Override
        public boolean stopsAt(int channel, int line) {
            return (words.getChar(line * Character.BYTES) & (1 << (channel - 1))) != 0;
        }
    }
}
