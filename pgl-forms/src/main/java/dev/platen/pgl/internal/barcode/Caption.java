package dev.platen.pgl.internal.barcode;

import dev.platen.Settings;
import dev.platen.barcode.ReadableLine;
import dev.platen.font.Face;
import dev.platen.font.Font;
import dev.platen.font.FontLibrary;
import dev.platen.font.ResidentFamily;
import dev.platen.page.Units;
import dev.platen.pgl.internal.syntax.Parameters;

/**
 * The PDF line: {@code PDF[;LOC][;FONT][;MAX]}.
 *
 * @param fontCode the letter of FONT, or {@link #DEFAULT_FONT}
 * @param maxLength how many characters are shown
 */
record Caption(boolean above, char fontCode, int maxLength, Settings settings) {
    static final char DEFAULT_FONT = ' ';

    /** The height of the capitals and digits. */
    static final double HEIGHT = BarcodeOptions.TENTH;

    /** Text that is wider than its bars is condensed, but to no less than this pitch. */
    static final double MIN_PITCH = Units.INCH / 20;

    static Caption parse(String line, Settings settings, BarcodeWarnings warnings) {
        boolean above = false;
        char fontCode = DEFAULT_FONT;
        int maxLength = Integer.MAX_VALUE;
        for (String token : ParameterLine.tokens(line)) {
            switch (token) {
                case "PDF" -> {}
                case "A", "B" -> above = token.equals("A");
                case "N", "O", "P", "Q", "R", "S", "T", "V", "X" -> fontCode = token.charAt(0);
                default -> {
                    if (Parameters.digits(token) > 0) {
                        maxLength = Parameters.digits(token);
                    } else {
                        warnings.warn(
                                BarcodeCode.READABLE_LINE,
                                token + " is neither a location nor a font of the PDF line; it is ignored");
                    }
                }
            }
        }
        return new Caption(above, fontCode, maxLength, settings);
    }

    boolean suppressed() {
        return fontCode == 'S';
    }

    /** The font at its pitch. UPC and EAN default to OCR-B. */
    Font font(boolean retail, BarcodeWarnings warnings) {
        char code = fontCode == DEFAULT_FONT && retail ? 'X' : fontCode;
        Face face = ResidentFamily.MONO.regular();
        if (code == 'O' || code == 'X') {
            FontLibrary.Found found = FontLibrary.of(settings.fontFolders(), settings.fontSubstitutions())
                    .find(code == 'O' ? FontLibrary.Installed.OCR_A : FontLibrary.Installed.OCR_B);
            BarcodeCode kind = fontCode == DEFAULT_FONT ? BarcodeCode.CAPTION : BarcodeCode.STAND_IN;
            found.problem().ifPresent(problem -> warnings.warn(kind, problem));
            face = found.face();
        }
        int charactersPerInch = switch (code) {
            case 'P' -> 12;
            case 'Q' -> 13;
            case 'R' -> 15;
            case 'T' -> 17;
            case 'V' -> 20;
            default -> 10;
        };
        double width =
                ReadableLine.atPitch(face, Units.INCH / charactersPerInch).width();
        return new Font(face, width, HEIGHT / face.capHeight(), 0, 0);
    }
}
