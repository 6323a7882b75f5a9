package dev.platen.pgl.internal.printer;

import dev.platen.page.Units;
import dev.platen.pgl.internal.stream.Escapes;
import dev.platen.pgl.internal.stream.Source;
import dev.platen.pgl.internal.syntax.Location;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.pgl.internal.text.TextSize;

/**
 * The emulation beneath PGL, which gets the escapes in running text. It obeys those of Epson FX, IBM Proprinter and
 * P-Series for pitch, style and line spacing, and passes over the others with their parameters.
 */
final class LinePrinter {
    private static final int P_SERIES_SFCC = 0x01;
    private static final String P_SERIES_AS_EPSON = "@0123AEFGHW";
    private static final int[] P_SERIES_PITCHES = {10, 12, 13, 15, 17, 20};
    private static final int SHIFT_IN = 0x0F;
    private static final int CANCEL_CONDENSED = 0x12;
    private static final int MOST_PARAMETERS = 3;
    private static final int ELITE = 12;
    private static final int MICRON = 15;
    private static final double FINE_STEP = Units.dot(216);

    /** Bit image modes from this one up have three bytes to a column. */
    private static final int FIRST_24_PIN_MODE = 32;

    // The bits of Master Select, ESC !.
    private static final int MASTER_ELITE = 1;
    private static final int MASTER_CONDENSED = 4;
    private static final int MASTER_BOLD = 8 | 16;
    private static final int MASTER_WIDE = 32;
    private static final int MASTER_ITALIC = 64;

    private final Printer printer;
    private final Source source;
    private final Typewriter typewriter;

    /** Whether the text has shown itself to be for a line printer, which gives some shared codes their meaning. */
    private boolean addressed;

    LinePrinter(Printer printer) {
        this.printer = printer;
        this.source = printer.source();
        this.typewriter = printer.typewriter();
    }

    /** Whether ESC and this letter are bold print here, rather than the reset that starts PCL. */
    boolean claims(int letter) {
        return addressed && letter == 'E';
    }

    /** Obeys a control code that has been read, if it starts a P-Series command or is one for condensed print, and says so. */
    boolean control(int code, Location location) {
        if (code == P_SERIES_SFCC && Escapes.pSeriesParameterCount(source.peek()) != Escapes.UNKNOWN) {
            pSeries(source.read(), location);
        } else if (addressed && (code == SHIFT_IN || code == CANCEL_CONDENSED)) {
            typewriter.style().setCondensed(code == SHIFT_IN);
        } else {
            return false;
        }
        typewriter.applyStyle();
        return true;
    }

    /** Reads and obeys what follows an ESC, and tells whether it was a setting. */
    boolean escape(Location location) {
        int next = source.peek();
        boolean lone = next == source.sfcc() || (next < ' ' && Escapes.parameterCount(next) == Escapes.UNKNOWN);
        int letter = lone ? Escapes.ESCAPE : source.read();
        int[] parameters = readParameters(Escapes.parameterCount(letter));
        addressed |= Escapes.isLinePrintersOwn(letter);
        if (obey(letter, parameters[0])) {
            typewriter.applyStyle();
            return letter != 'J';
        }
        skipData(letter, parameters);
        reportSkipped(letter > ' ' ? "ESC " + (char) letter : "ESC", location);
        return false;
    }

    private void pSeries(int letter, Location location) {
        int[] parameters = readParameters(Escapes.pSeriesParameterCount(letter));
        // X takes a print mode and then a pitch, which is sent as a byte or as a digit.
        int pitch = parameters[1] % '0';
        if (letter == 'X' && pitch < P_SERIES_PITCHES.length) {
            typewriter.style().setDensity(P_SERIES_PITCHES[pitch], null);
        } else if (P_SERIES_AS_EPSON.indexOf(letter) < 0 || !obey(letter, parameters[0])) {
            reportSkipped("SOH " + (char) letter, location);
        }
    }

    /** Those that a command lacks are 0. */
    private int[] readParameters(int count) {
        int[] parameters = new int[MOST_PARAMETERS];
        for (int i = 0; i < count; i++) {
            parameters[i] = Math.max(0, read());
        }
        return parameters;
    }

    private void reportSkipped(String command, Location location) {
        printer.report(
                PglCode.UNSUPPORTED,
                location,
                command + " is not a line printer command that Platen obeys; it is skipped");
    }

    private boolean obey(int letter, int n) {
        RunningStyle style = typewriter.style();
        switch (letter) {
            case '@' -> typewriter.reset();
            case 'P' -> style.setDensity(TextSize.LEAST_CPI, null);
            case 'M', ':' -> style.setDensity(ELITE, null);
            case 'g' -> style.setDensity(MICRON, null);
            case SHIFT_IN -> style.setCondensed(true);
            // A switch is sent as the byte 0 or 1, or as that digit.
            case 'W' -> style.setDoubleWidth(n % 2 == 1);
            case 'E', 'G', 'F', 'H' -> style.font().setBold(letter == 'E' || letter == 'G');
            case '4', '5' -> style.font().setItalic(letter == '4');
            case '!' -> masterSelect(style, n);
            case '0' -> style.setLineHeight(Units.INCH / 8);
            case '1' -> style.setLineHeight(7 * Units.dot(72));
            case '2' -> style.setLineHeight(Units.INCH / 6);
            case '3' -> style.setLineHeight(Math.max(1, n) * FINE_STEP);
            case 'A' -> style.setLineHeight(Math.max(1, n) * Units.dot(72));
            case 'J' -> typewriter.moveTo(typewriter.x(), typewriter.lineTop() + n * FINE_STEP);
            // Print quality and the direction of the head change nothing here.
            case 'x', 'U', '<', 's' -> {}
            default -> {
                return false;
            }
        }
        return true;
    }

    private static void masterSelect(RunningStyle style, int bits) {
        style.setDensity((bits & MASTER_ELITE) != 0 ? ELITE : TextSize.LEAST_CPI, null);
        style.setCondensed((bits & MASTER_CONDENSED) != 0);
        style.setDoubleWidth((bits & MASTER_WIDE) != 0);
        style.font().setBold((bits & MASTER_BOLD) != 0);
        style.font().setItalic((bits & MASTER_ITALIC) != 0);
    }

    /** Passes over a form length in inches, a list of tab stops or a bit image. */
    private void skipData(int letter, int[] parameters) {
        int count = switch (letter) {
            case 'C' -> parameters[0] == 0 ? 1 : 0;
            case 'B', 'D' -> Evfu.MOST_LINES;
            case 'K', 'L', 'Y', 'Z' -> parameters[0] | parameters[1] << 8;
            case '*' -> (parameters[1] | parameters[2] << 8) * (parameters[0] >= FIRST_24_PIN_MODE ? 3 : 1);
            default -> 0;
        };
        int last = letter == 'B' || letter == 'D' ? 0 : Source.END;
        while (count > 0 && read() > last) {
            count--;
        }
    }

    /** The next byte, or the end at a PGL command, since a printer takes those out before the emulation sees them. */
    private int read() {
        return source.command() == null ? source.read() : Source.END;
    }
}
