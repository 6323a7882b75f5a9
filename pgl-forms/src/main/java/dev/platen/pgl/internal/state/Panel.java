package dev.platen.pgl.internal.state;

import dev.platen.Paper;
import dev.platen.Settings;
import dev.platen.font.SymbolSet;
import dev.platen.page.Rotation;
import dev.platen.pgl.internal.barcode.BarcodePanel;
import dev.platen.pgl.internal.form.FormDefinition;
import dev.platen.pgl.internal.form.PanelOption;
import dev.platen.pgl.internal.form.Stock;
import dev.platen.pgl.internal.form.Stock.Side;
import dev.platen.pgl.internal.text.Encoding;
import dev.platen.spi.text.TextDecoder;
import java.nio.charset.Charset;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The printer's configuration: the user's settings, as the job has changed them. */
public final class Panel {
    private final Settings settings;
    private Set<PanelOption> options = Set.of();
    public BarcodePanel barcodes = BarcodePanel.FACTORY;
    private Stock stock;
    private boolean isStockSet;
    private TextDecoder jobDecoder = new TextDecoder(null);
    private @Nullable TextDecoder savedEncoding;
    public @Nullable SymbolSet characterSet;

    /** The printer's dots per inch, or 0 if nobody has said. */
    public int resolution;

    public boolean paperInstructions;

    public Panel(Settings settings) {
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

    public void reset() {
        stock = loadedStock(settings);
        isStockSet = false;
        resetConfiguration();
    }

    /** Undoes what CONFIG has done. */
    public void resetConfiguration() {
        options = EnumSet.of(PanelOption.HOST_FORM_LENGTH, PanelOption.BOUNDARY_CHECK);
        set(PanelOption.TRUNC_DYN_DATA, settings.truncateFields());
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
    public Set<PanelOption> options() {
        return options;
    }

    public boolean has(PanelOption option) {
        return options.contains(option);
    }

    public void set(PanelOption option, boolean on) {
        if (has(option) != on) {
            options = EnumSet.copyOf(options);
            if (on) {
                options.add(option);
            } else {
                options.remove(option);
            }
        }
    }

    public Stock stock() {
        return stock;
    }

    public void setStock(Stock stock) {
        this.stock = stock;
        isStockSet = true;
    }

    /** A printer keeps its paper settings, so a job that makes none prints a form on what the form's own job set. */
    public Stock stockFor(FormDefinition form) {
        return !isStockSet && form.stock().isFromJob() ? form.stock() : stock;
    }

    /** The decoder for the encoding that the job reader has found. It guesses if none was found. */
    public TextDecoder jobDecoder() {
        return jobDecoder;
    }

    public void setJobEncoding(Optional<Charset> charset) {
        if (!jobDecoder.stated().equals(charset)) {
            jobDecoder = new TextDecoder(charset.orElse(null));
        }
    }

    public Encoding encoding() {
        return new Encoding(savedEncoding != null ? savedEncoding : jobDecoder, characterSet);
    }

    public void setSavedEncoding(Charset charset) {
        savedEncoding = new TextDecoder(charset);
    }
}
