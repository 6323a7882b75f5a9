package dev.platen.pgl.internal.state;

import dev.platen.font.SymbolSet;
import dev.platen.page.Rotation;
import dev.platen.page.Units;
import dev.platen.pgl.internal.form.FormDefinition;
import dev.platen.pgl.internal.form.Stock;
import dev.platen.pgl.internal.text.Encoding;

/** The commands by which a stored form carries the settings that it was read with. The CONFIG items are Platen's own. */
public final class SavedConfig {
    public static final String ENCODING = "PLATEN ENCODING";
    public static final String CHARACTER_SET = "PLATEN CHARACTER SET";
    public static final String BARCODES = "PLATEN RESET BARCODES";
    public static final String RESOLUTION = "PLATEN RESOLUTION";

    private SavedConfig() {}

    /** The commands that set the paper as a form's job had set it. */
    static String loadingStock(FormDefinition form) {
        Stock stock = form.stock();
        String paper = (char) form.sfcc() + "PAPER;";
        return side("WIDTH", stock.width(), paper)
                + side("LENGTH", stock.length(), paper)
                + (stock.turn() == Rotation.NONE
                        ? ""
                        : paper + "ROTATE " + stock.turn().degrees() + "\r\n");
    }

    /** An exact size is in thousandths of an inch, and one that PAPER gave is in tenths. */
    private static String side(String name, Stock.Side side, String paper) {
        double inches = side.size() / Units.INCH;
        if (!side.fromJob()) {
            return "";
        }
        return side.exact()
                ? "!PTX_SETUP\r\nENGINE-" + name + ";" + Math.round(1000 * inches) + "\r\nPTX_END\r\n"
                : paper + name + " " + Math.round(10 * inches) + "\r\n";
    }

    /** A CONFIG command, without its SFCC, after which a form is read as it was at this resolution. */
    static String restoring(FormDefinition form, int resolution) {
        Encoding encoding = form.encoding();
        return "CONFIG\r\n" + BARCODES + "\r\n" + form.barcodePanel().items()
                + (encoding.saved() == null
                        ? ""
                        : ENCODING + ";" + encoding.saved().name() + "\r\n")
                + CHARACTER_SET + ";"
                + (encoding.panel() == null
                        ? ""
                        : SymbolSet.label(encoding.panel().id())) + "\r\n"
                + RESOLUTION + ";" + resolution + "\r\nEND\r\n";
    }
}
