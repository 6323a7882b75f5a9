package dev.platen.hp.internal.font;

import dev.platen.Settings;
import dev.platen.device.Device;
import dev.platen.font.SymbolSet;
import dev.platen.setting.DialectSetting;
import dev.platen.setting.SettingValues;
import dev.platen.spi.recovery.TextRecovery;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The fonts of one job. Selecting is cheap when a request comes again. It may report a substitution, so select when
 * text is about to print, and not at each escape.
 */
public final class PrinterFonts {
    public static final DialectSetting<Boolean> RECOVER_TEXT = new DialectSetting<>(
            "pcl.recover-text",
            "Whether to make text searchable when a downloaded font uses character codes of its own: true or false",
            "true",
            SettingValues::flag);

    private static final int MAX_CACHED = 512;

    private final FontSources sources;
    private final SoftFonts softFonts;
    private final UserSymbolSets symbolSets;
    private final Optional<String> defaultSetName;
    private final FontReporter reporter;
    private final boolean recoversText;
    private @Nullable TextRecovery recovery;
    private final Map<Use, Map<FontRequest, SelectedFont>> selections = new HashMap<>();

    /** What a font is wanted for. */
    private enum Use {
        TEXT,
        LABEL,
        SCALABLE_LABEL
    }

    public PrinterFonts(Settings settings, FontReporter reporter) {
        sources = new FontSources(settings, reporter);
        FontMemory memory = new FontMemory(settings.limits());
        symbolSets = new UserSymbolSets(memory, reporter);
        softFonts = new SoftFonts(memory, symbolSets, reporter);
        defaultSetName = settings.characterSet();
        recoversText = settings.get(RECOVER_TEXT);
        this.reporter = reporter;
    }

    /** Gives the text on the page in progress its true characters, where soft fonts have codes of their own. */
    public void recoverText(Device device) {
        if (!recoversText || !softFonts.hasHadDownload()) {
            return;
        }
        if (recovery == null) {
            recovery = new TextRecovery(reporter::report);
        }
        device.replaceMarks(recovery.apply(device.marks()));
    }

    public SoftFonts softFonts() {
        return softFonts;
    }

    public UserSymbolSets symbolSets() {
        return symbolSets;
    }

    /** A printer reset: temporary fonts and symbol sets go, and the IDs and the character code return to 0. */
    public void reset() {
        softFonts.reset();
        symbolSets.reset();
    }

    /** The font for PCL text that comes closest to a request. */
    public SelectedFont select(FontRequest request) {
        return select(request, Use.TEXT);
    }

    /**
     * The font for HP-GL/2 labels that comes closest to a request, where typeface 48 is the Stick font.
     *
     * @param bitmaps whether SB1 lets bitmap fonts take part
     */
    public SelectedFont selectForLabel(FontRequest request, boolean bitmaps) {
        return select(request, bitmaps ? Use.LABEL : Use.SCALABLE_LABEL);
    }

    /**
     * The soft font with an ID, or null, with a diagnostic, if there is none. Its {@link SelectedFont#request()} is the
     * new font select table.
     *
     * @param current gives a scalable font its size, and an unbound one its symbol set
     */
    public @Nullable SelectedFont selectById(int id, FontRequest current) {
        AvailableFont font = softFonts.font(id);
        if (font == null && (id == MicrFont.ID || sources.isMicr(id + "X"))) {
            font = MicrFont.INSTANCE;
        }
        if (font == null) {
            softFonts.reportUnusable(id, sources::reportOnce, "the current font is kept");
            return null;
        }
        FontRequest own = font.traits();
        FontRequest request = own.withSymbolSet(font.isBound() ? own.symbolSet() : current.symbolSet())
                .withPitch(font.isScalable() || own.proportional() ? current.pitch() : own.pitch())
                .withHeight(font.isScalable() ? current.height() : own.height());
        SymbolSet symbolSet = symbolSets.find(request.symbolSet());
        return font.select(request, symbolSet != null ? symbolSet : defaultSet(), sources);
    }

    private SelectedFont select(FontRequest request, Use use) {
        if (symbolSets.takeChange()) {
            sources.forgetCharacters();
            selections.clear();
        }
        if (softFonts.takeChange()) {
            selections.clear();
        }
        Map<FontRequest, SelectedFont> cached = selections.get(use);
        if (cached == null || cached.size() > MAX_CACHED) {
            cached = new HashMap<>();
            selections.put(use, cached);
        }
        SelectedFont selected = cached.get(request);
        if (selected == null) {
            selected = search(request, use);
            cached.put(request, selected);
        }
        return selected;
    }

    private SelectedFont search(FontRequest request, Use use) {
        List<AvailableFont> fonts = candidates(request, use);
        SymbolSet symbolSet = symbolSets.find(request.symbolSet());
        if (symbolSet == null) {
            symbolSet = softFonts.boundSet(request.symbolSet());
        }
        if (symbolSet == null && sources.isMicr(SymbolSet.label(request.symbolSet()))) {
            symbolSet = symbolSets.find(MicrFont.SYMBOL_SET);
        }
        AvailableFont font = symbolSet == null ? null : choose(fonts, request, symbolSet);
        if (symbolSet == null || font == null) {
            sources.reportOnce(
                    FontCode.UNKNOWN_SYMBOL_SET,
                    "no font has the symbol set " + SymbolSet.label(request.symbolSet()) + "; "
                            + defaultSet().name() + " is used");
            symbolSet = defaultSet();
            font = Objects.requireNonNull(choose(fonts, request, symbolSet), "every known set has a resident font");
        }
        if (font instanceof ResidentFont resident && !font.isBound() && !hasTypeface(font, request)) {
            sources.reportOnce(
                    FontCode.TYPEFACE_SUBSTITUTED,
                    "no font of typeface " + request.typeface() + " matches what was asked; " + resident.name()
                            + " is used");
        }
        return font.select(request, symbolSet, sources);
    }

    private List<AvailableFont> candidates(FontRequest request, Use use) {
        List<AvailableFont> fonts = softFonts.contenders(request.typeface());
        if (use != Use.TEXT && PlotterFont.has(request.typeface())) {
            fonts.add(new PlotterFont(request));
        }
        fonts.addAll(ResidentFont.ALL);
        if (use == Use.SCALABLE_LABEL) {
            fonts.removeIf(font -> !font.isScalable());
        }
        return fonts;
    }

    /** An installed font steps in where the printer has nothing that was asked for by name. */
    private @Nullable AvailableFont choose(List<AvailableFont> fonts, FontRequest request, SymbolSet symbolSet) {
        // Resident fonts have the sets that Platen or the job defines, and not one that a soft font only names.
        if (symbolSets.find(symbolSet.id()) == null) {
            fonts = fonts.stream().filter(AvailableFont::isBound).toList();
        }
        AvailableFont font = FontMatcher.closest(fonts, request, symbolSet);
        boolean ocrSet = SymbolSet.label(symbolSet.id()).endsWith("O");
        if (font == null
                || (font instanceof ResidentFont && !font.isBound() && (ocrSet || !hasTypeface(font, request)))) {
            AvailableFont installed = InstalledFont.calledFor(request, symbolSet, sources);
            return installed != null ? installed : font;
        }
        return font;
    }

    private SymbolSet defaultSet() {
        return defaultSetName
                .flatMap(SymbolSet::named)
                .or(() -> SymbolSet.byId(SymbolSet.ROMAN_8))
                .orElseThrow();
    }

    private static boolean hasTypeface(AvailableFont font, FontRequest request) {
        return FontMatcher.family(font.traits().typeface()) == FontMatcher.family(request.typeface());
    }
}
