package dev.platen.pgl.internal.printer;

import dev.platen.Paper;
import dev.platen.Settings;
import dev.platen.font.SymbolSet;
import dev.platen.page.Rotation;
import dev.platen.pgl.internal.barcode.BarcodePanel;
import dev.platen.pgl.internal.form.Option;
import dev.platen.pgl.internal.form.Stock;
import dev.platen.pgl.internal.form.Stock.Side;
import dev.platen.pgl.internal.text.Encoding;
import dev.platen.spi.text.TextDecoder;
import java.nio.charset.Charset;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The printer's configuration: the user's settings, as the job has changed them. */
final class Panel {
    private final Settings settings;
    private Set<Option> options = Set.of();
    private BarcodePanel barcodes = BarcodePanel.FACTORY;
    private Stock stock;
    private @Nullable TextDecoder savedEncoding;
    private @Nullable SymbolSet characterSet;
    private int resolution;
    private boolean paperInstructions;

    Panel(Settings settings) {
        this.settings = settings;
        this.stock = loadedStock(settings);
        resetConfiguration();
    }

    private static Stock loadedStock(Settings settings) {
        Paper paper = settings.paper().orElse(null);
        Side width = paper == null ? Side.UNKNOWN : new Side(paper.width(), true, false);
        Side length = paper == null ? Side.UNKNOWN : new Side(paper.height(), true, false);
        return new Stock(width, length, Rotation.NONE, false, 0, 0, 0);
    }

    void reset() {
        stock = loadedStock(settings);
        resetConfiguration();
    }

    /** Undoes what CONFIG has done. */
    void resetConfiguration() {
        options = EnumSet.of(Option.HOST_FORM_LENGTH, Option.BOUNDARY_CHECK);
        set(Option.TRUNC_DYN_DATA, settings.truncateFields());
        barcodes = BarcodePanel.FACTORY;
        stock = stock.withLeftMargin(0);
        savedEncoding = null;
        characterSet = settings.characterSet().isEmpty()
                ? null
                : SymbolSet.named(settings.characterSet().get()).orElse(null);
        resolution = settings.resolution().orElse(0);
        paperInstructions = false;
    }

    /** The options that are on. A change makes a new set. */
    Set<Option> options() {
        return options;
    }

    boolean has(Option option) {
        return options.contains(option);
    }

    void set(Option option, boolean on) {
        if (has(option) != on) {
            options = EnumSet.copyOf(options);
            if (on) {
                options.add(option);
            } else {
                options.remove(option);
            }
        }
    }

    BarcodePanel barcodes() {
        return barcodes;
    }

    void setBarcodes(BarcodePanel barcodes) {
        this.barcodes = barcodes;
    }

    Stock stock() {
        return stock;
    }

    void setStock(Stock stock) {
        this.stock = stock;
    }

    /** What is known of the text, given what the job reader knows. */
    Encoding encoding(TextDecoder detected) {
        return new Encoding(savedEncoding != null ? savedEncoding : detected, characterSet);
    }

    void setSavedEncoding(Charset charset) {
        savedEncoding = new TextDecoder(charset);
    }

    void setCharacterSet(@Nullable SymbolSet set) {
        characterSet = set;
    }

    /** The printer's dots per inch, or 0 if nobody has said. */
    int resolution() {
        return resolution;
    }

    void setResolution(int dotsPerInch) {
        resolution = dotsPerInch;
    }

    boolean hasPaperInstructions() {
        return paperInstructions;
    }

    void setPaperInstructions(boolean on) {
        paperInstructions = on;
    }
}
