package dev.platen.pgl.internal.lineprinter;

import dev.platen.spi.JobInput;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.function.IntSupplier;

/** Knows how long each line printer command is, so that one that is not obeyed can still be passed over whole. */
public final class EscapeReader {
    /** Bit image modes from this one up have three bytes to a column, and from the next six. */
    static final int FIRST_24_DOT_MODE = 32;

    static final int FIRST_48_DOT_MODE = 64;

    // The letters of the commands, by the count of parameters that come before any list or image.
    private static final String[] EPSON = {
        "#012456789<=>@BDEFGHMOPTg\016\017", " !%+-/3ACIJNQRSUWabijklmpqrstwx\031", "$?KLYZ\\cef", "&(*:X^", "", "", "."
    };
    private static final String[] PROPRINTER = {"0124679:<BDEFGHORT]j8\016\017", "-35ACIJNPQSUW^_", "=KLXYZ\\de", "*["};
    private static final String[] P_SERIES = {"@0124567EFGHThjkno", "-3ARSW_w", "IKLOPXYZ[", "l"};

    /** The letters after ESC that start a command of PCL, HP-GL or Brother's barcodes as well. */
    private static final String SHARED = "E9=YZi%&(*.";

    private static final int UNKNOWN = -1;

    /** Epson has 32 tab stops and the Proprinter 64; a longer list has lost its end. */
    private static final int MAX_LIST_BYTES = 65;

    private final Emulation emulation;
    private final IntSupplier bytes;
    private boolean whole;

    /** Reads from a source that gives {@link JobInput#END} at its end. */
    EscapeReader(Emulation emulation, IntSupplier bytes) {
        this.emulation = emulation;
        this.bytes = bytes;
    }

    /** Whether ESC and this letter can only be meant for a line printer. */
    public static boolean isLinePrintersOwn(int letter) {
        return (knows(Emulation.EPSON_FX, letter) || letter == '_') && SHARED.indexOf(letter) < 0;
    }

    static boolean knows(Emulation emulation, int letter) {
        return parameterCount(emulation, letter) != UNKNOWN;
    }

    /** Whether the ESC this far ahead starts a PCL command, whose second and third bytes no line printer's has. */
    static boolean isPcl(JobInput input, int ahead) {
        int group = input.peek(ahead + 2);
        boolean lowerCase = group >= 'a' && group <= 'z';
        boolean digit = group >= '0' && group <= '9';
        return input.peek(ahead) == JobInput.ESC
                && switch (input.peek(ahead + 1)) {
                    case '&', '*' -> lowerCase;
                    case '(', ')' -> digit || (lowerCase && input.peek(ahead + 4) > ' ');
                    case '%' ->
                        group == '-' || (digit && (input.peek(ahead + 3) == 'A' || input.peek(ahead + 3) == 'B'));
                    default -> false;
                };
    }

    private static int parameterCount(Emulation emulation, int letter) {
        String[] letters =
                emulation == Emulation.P_SERIES ? P_SERIES : emulation == Emulation.PROPRINTER ? PROPRINTER : EPSON;
        for (int count = 0; count < letters.length; count++) {
            if (letters[count].indexOf(letter) >= 0) {
                return count;
            }
        }
        return UNKNOWN;
    }

    /** Reads the rest of the command that has this letter. */
    Escape read(int letter) {
        whole = true;
        byte[] parameters = take(parameterCount(emulation, letter));
        byte[] data = data(new Escape(letter, parameters, new byte[0], whole));
        return new Escape(letter, parameters, data, whole);
    }

    /** Whether a P-Series command is a word on a line of its own, such as {@code LPI;8}. No image is that wide. */
    static boolean isCommandLine(Escape head) {
        return "ILOP".indexOf(head.letter()) >= 0 && head.parameter(1) >= 'A';
    }

    private byte[] data(Escape head) {
        if (!knows(emulation, head.letter())) {
            return new byte[0];
        } else if (emulation == Emulation.P_SERIES) {
            return isCommandLine(head) ? takeUntil('\n') : take("KLYZ".indexOf(head.letter()) >= 0 ? head.word(0) : 0);
        }
        boolean ibm = emulation == Emulation.PROPRINTER;
        return switch (head.letter()) {
            case 'B', 'D', 'b' -> takeUntil(0);
            case 'C' -> take(head.parameter(0) == 0 ? 1 : 0);
            case 'K', 'L', 'Y', 'Z' -> take(head.word(0));
            case '\\', '=' -> take(ibm ? head.word(0) : 0);
            case '(', '[' -> take(head.word(1));
            case '^' -> take(ibm ? 0 : 2 * head.word(1));
            case '*' -> take(head.word(1) * bytesPerColumn(head.parameter(0)));
            case '&' -> skipCharacters(head.parameter(2) - head.parameter(1) + 1);
            case '.' -> rasterRows(head);
            default -> new byte[0];
        };
    }

    static int bytesPerColumn(int mode) {
        return mode >= FIRST_48_DOT_MODE ? 6 : mode >= FIRST_24_DOT_MODE ? 3 : 1;
    }

    /** A character of 9 pins has twelve bytes. One of 24 has three widths, the second of which counts its columns. */
    private byte[] skipCharacters(int count) {
        for (int i = 0; i < count && whole; i++) {
            byte[] widths = Arrays.copyOf(take(3), 3);
            take(emulation == Emulation.EPSON_LQ ? 3 * (widths[1] & 0xFF) : 9);
        }
        return new byte[0];
    }

    /** The rows of ESC/P 2 raster graphics, which compression mode 1 sends as runs. */
    private byte[] rasterRows(Escape head) {
        int length = head.parameter(3) * ((head.word(4) + 7) / 8);
        if (head.parameter(0) != 1) {
            return take(head.parameter(0) == 0 ? length : 0);
        }
        ByteArrayOutputStream rows = new ByteArrayOutputStream();
        while (rows.size() < length && whole) {
            int counter = Arrays.copyOf(take(1), 1)[0];
            byte[] run = take(Math.max(0, counter) + 1);
            for (int i = Math.min(0, counter); i <= 0; i++) {
                rows.writeBytes(run);
            }
        }
        return rows.toByteArray();
    }

    private byte[] take(int count) {
        ByteArrayOutputStream taken = new ByteArrayOutputStream();
        while (taken.size() < count && whole) {
            int b = bytes.getAsInt();
            whole = b != JobInput.END;
            if (whole) {
                taken.write(b);
            }
        }
        return taken.toByteArray();
    }

    private byte[] takeUntil(int last) {
        ByteArrayOutputStream taken = new ByteArrayOutputStream();
        for (int b; taken.size() < MAX_LIST_BYTES && (b = bytes.getAsInt()) != last; taken.write(b)) {
            if (b == JobInput.END) {
                whole = false;
                break;
            }
        }
        return taken.toByteArray();
    }
}
