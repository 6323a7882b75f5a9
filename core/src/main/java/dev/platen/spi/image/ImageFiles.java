package dev.platen.spi.image;

import dev.platen.Limits;
import dev.platen.spi.CommandException;
import java.util.Arrays;

/** Reads an image file that a job carries. Its first bytes decide the format, whatever the command called it. */
public final class ImageFiles {
    private ImageFiles() {}

    /**
     * Decodes a PCX, BMP, PNG or TIFF file. Dark pixels become ink; light and transparent ones do not.
     *
     * @throws CommandException if the file is damaged or in another format
     * @throws dev.platen.JobRefusedException if the image is larger than the limits allow
     */
    public static Bitmap decode(byte[] file, Limits limits) {
        // PCX starts with a line feed itself, so stray line ends are passed over one at a time.
        for (int start = 0; start < file.length; start++) {
            if (Pcx.startsAt(file, start)) {
                return new Pcx(Arrays.copyOfRange(file, start, file.length)).decode(limits);
            } else if (file[start] != '\r' && file[start] != '\n') {
                return JdkImages.decode(Arrays.copyOfRange(file, start, file.length), limits);
            }
        }
        throw new CommandException("the image file is empty");
    }
}
