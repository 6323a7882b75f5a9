package dev.platen.pgl.internal.barcode;

import dev.platen.pgl.internal.syntax.Parameters;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.pgl.internal.syntax.PglException;
import org.jspecify.annotations.Nullable;

/**
 * The barcode options of the printer's panel. They apply to the forms that are created while they hold.
 *
 * @param shiftOut the byte that starts an SO pair
 * @param upcDescenders whether UPC and EAN keep their long guard bars when they have no text
 * @param userRatios whether {@code XR} and {@code XRD} are obeyed, rather than replaced by {@code X1}
 * @param ai00Spaces whether the text of a shipping container code is grouped by spaces
 */
public record BarcodePanel(char shiftOut, boolean upcDescenders, boolean userRatios, boolean ai00Spaces) {
    public static final BarcodePanel FACTORY = new BarcodePanel((char) 0x0E, true, true, false);

    private static final String SO_CHAR = "SO CHAR";
    private static final String UPC_DESCENDERS = "UPC DESCENDERS";
    private static final String USER_RATIOS = "USER-DEF RATIO";
    private static final String AI_00_SPACES = "AI 00 SPACES";

    /** These options as an item of CONFIG changes them, or null if the item is none of theirs. */
    public @Nullable BarcodePanel with(String item, Parameters value) {
        return switch (item) {
            case SO_CHAR, "SELECT SO CHAR" ->
                new BarcodePanel((char) value.integer(item, 0, 0xFF), upcDescenders, userRatios, ai00Spaces);
            case UPC_DESCENDERS -> new BarcodePanel(shiftOut, value.isOn(item), userRatios, ai00Spaces);
            case USER_RATIOS -> new BarcodePanel(shiftOut, upcDescenders, value.isOn(item), ai00Spaces);
            case AI_00_SPACES -> new BarcodePanel(shiftOut, upcDescenders, userRatios, value.isOn(item));
            case "OPTIMIZED RATIO", "I-2/5 SELECTION" -> {
                if (value.isOn(item)) {
                    throw new PglException(PglCode.UNSUPPORTED, item + " would imitate the barcodes of IGP-X00 boards");
                }
                yield this;
            }
            default -> null;
        };
    }

    /** The lines of a CONFIG block that lead from the factory's options to these. */
    public String items() {
        return item(SO_CHAR, shiftOut, FACTORY.shiftOut)
                + item(UPC_DESCENDERS, upcDescenders, FACTORY.upcDescenders)
                + item(USER_RATIOS, userRatios, FACTORY.userRatios)
                + item(AI_00_SPACES, ai00Spaces, FACTORY.ai00Spaces);
    }

    private static String item(String name, boolean on, boolean factory) {
        return item(name, on ? 1 : 0, factory ? 1 : 0);
    }

    private static String item(String name, int value, int factory) {
        return value == factory ? "" : name + ";" + value + "\r\n";
    }
}
