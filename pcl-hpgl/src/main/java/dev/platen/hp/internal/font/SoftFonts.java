package dev.platen.hp.internal.font;

import dev.platen.PrinterMemory;
import dev.platen.font.MalformedFontException;
import dev.platen.font.SymbolSet;
import dev.platen.hp.internal.syntax.EscapeWriter;
import dev.platen.spi.CommandException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The fonts that jobs download (PCL 5 Technical Reference, chapters 9 and 11). Faults in the data are reported here,
 * and never thrown. The arrays that are passed in are kept.
 */
public final class SoftFonts {
    /** Fonts with a string ID are given numbers from here, above any that a job can write. */
    private static final int FIRST_NAMED_ID = 1 << 16;
    /** What a font or a name costs besides its own bytes. */
    private static final int OVERHEAD = 256;

    private final FontMemory memory;
    private final UserSymbolSets symbolSets;
    private final FontReporter reporter;
    private final Map<Integer, AvailableFont> fonts = new TreeMap<>();
    private final SoftFontIndex index = new SoftFontIndex();
    private final TreeSet<Integer> temporary = new TreeSet<>();
    private final Map<String, Integer> namedIds = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    /** The IDs whose latest header could not be read. */
    private final Set<Integer> damagedIds = new HashSet<>();

    /** The ID that {@code ESC*c#D} has set for the next download or control command. */
    public int fontId;

    private int characterCode;
    private boolean changed;
    private boolean hasHadDownload;
    /** The ID whose characters are being dropped, which has been reported already. */
    private int failedId = -1;

    SoftFonts(FontMemory memory, UserSymbolSets symbolSets, FontReporter reporter) {
        this.memory = memory;
        this.symbolSets = symbolSets;
        this.reporter = reporter;
    }

    /** The number that stands for a string ID of {@code ESC&n#W}. */
    public int idOf(String name) {
        Integer id = namedIds.get(name);
        if (id == null) {
            memory.charge(name.length() + (long) OVERHEAD);
            id = FIRST_NAMED_ID + names.size();
            names.add(name);
            namedIds.put(name, id);
        }
        return id;
    }

    /** {@code ESC*c#E}. */
    public void setCharacterCode(int code) {
        characterCode = code & 0xFFFF;
    }

    /** Whether a font has this ID. */
    public boolean contains(int id) {
        return fonts.containsKey(id);
    }

    /** Whether the characteristics of any font pass a test. */
    public boolean has(Predicate<FontRequest> test) {
        for (AvailableFont font : fonts.values()) {
            if (test.test(font.traits())) {
                return true;
            }
        }
        return false;
    }

    /** {@code ESC)s#W}: makes a temporary font with the current ID, in place of any that has it. */
    public void defineHeader(byte[] data) {
        try {
            FontHeader header = FontHeader.read(data);
            AvailableFont font = header.isIntellifont()
                    ? new IntellifontStandIn(header)
                    : new SoftFont(header, symbolSets.find(header.traits().symbolSet()), memory, reporter);
            store(font);
            if (header.isIntellifont()) {
                reporter.report(
                        FontCode.INTELLIFONT,
                        "font " + describe(fontId) + " is an Intellifont font; a resident font prints in its place");
            }
        } catch (MalformedFontException e) {
            failedId = fontId;
            if (damagedIds.add(fontId)) {
                memory.charge(OVERHEAD);
            }
            reporter.report(
                    FontCode.MALFORMED, "font " + describe(fontId) + " is damaged, as " + e.getMessage() + "; ignored");
        }
    }

    /** {@code ESC(s#W}: a character of the current font at the current code, or more of the last one. */
    public void defineCharacter(byte[] block) {
        AvailableFont font = fonts.get(fontId);
        if (font instanceof SoftFont soft) {
            hasHadDownload = true;
            soft.define(characterCode, block);
        } else if (!(font instanceof IntellifontStandIn) && failedId != fontId) {
            failedId = fontId;
            reporter.report(FontCode.ABSENT, "font " + describe(fontId) + " has no header; its characters are ignored");
        }
    }

    /**
     * {@code ESC*c#F}.
     *
     * @param current the font that is printing, which operation 6 copies
     * @throws CommandException if the manual does not define the operation
     */
    public void control(int operation, SelectedFont current) {
        switch (operation) {
            case 0 -> List.copyOf(fonts.keySet()).forEach(this::delete);
            case 1 -> List.copyOf(temporary).forEach(this::delete);
            case 2 -> delete(fontId);
            case 3 -> {
                if (fonts.get(fontId) instanceof SoftFont soft) {
                    soft.delete(characterCode);
                }
            }
            case 4 -> {
                if (contains(fontId)) {
                    temporary.add(fontId);
                }
            }
            case 5 -> temporary.remove(fontId);
            case 6 -> assign(current.source());
            default -> throw new CommandException("there is no such operation");
        }
    }

    /** Gives the current ID a temporary copy of the font with another ID, as {@code ESC&n#W} operation 1 does. */
    public void associate(int id) {
        AvailableFont font = fonts.get(id);
        if (font == null) {
            reportUnusable(id, reporter, "command ignored");
        } else {
            assign(font);
        }
    }

    /** The permanent fonts, or all, each as the PCL that defines it for good. */
    public List<PrinterMemory.Item> items(boolean withTemporary) {
        List<PrinterMemory.Item> items = new ArrayList<>();
        for (Map.Entry<Integer, AvailableFont> entry : fonts.entrySet()) {
            int id = entry.getKey();
            if (withTemporary || !temporary.contains(id)) {
                EscapeWriter pcl = id < FIRST_NAMED_ID
                        ? new EscapeWriter().command("*c" + id + "D")
                        : new EscapeWriter().data("&n", ('\0' + describe(id)).getBytes(StandardCharsets.ISO_8859_1));
                entry.getValue().writeDefinition(pcl);
                items.add(new PrinterMemory.Item(
                        "pcl", "font", describe(id), pcl.command("*c5F").toByteArray()));
            }
        }
        return items;
    }

    @Nullable
    AvailableFont font(int id) {
        return fonts.get(id);
    }

    /** A new list of the fonts that could win a selection of this typeface, with the lowest ID first. */
    List<AvailableFont> contenders(int typeface) {
        List<AvailableFont> contenders = new ArrayList<>();
        for (int id : index.contenders(typeface)) {
            contenders.add(Objects.requireNonNull(fonts.get(id)));
        }
        return contenders;
    }

    /** What is known of a symbol set that only soft fonts have, or null if none has it. */
    @Nullable
    SymbolSet boundSet(int symbolSetId) {
        for (AvailableFont font : fonts.values()) {
            if (font.isBound() && font.traits().symbolSet() == symbolSetId) {
                return UserSymbolSets.unknown(symbolSetId);
            }
        }
        return null;
    }

    /** Says why no font has an ID that a job uses. */
    void reportUnusable(int id, FontReporter to, String outcome) {
        if (damagedIds.contains(id)) {
            to.report(FontCode.MALFORMED, "font " + describe(id) + " was damaged when it was downloaded; " + outcome);
        } else {
            to.report(
                    FontCode.ABSENT,
                    "font " + describe(id) + " was never downloaded (if it lived in the printer, supply it with"
                            + " --preload); " + outcome);
        }
    }

    private String describe(int id) {
        int named = id - FIRST_NAMED_ID;
        return named >= 0 && named < names.size() ? names.get(named) : Integer.toString(id);
    }

    void reset() {
        List.copyOf(temporary).forEach(this::delete);
        fontId = 0;
        characterCode = 0;
    }

    boolean hasHadDownload() {
        return hasHadDownload;
    }

    /** Whether a font has come or gone since this was last asked. */
    boolean takeChange() {
        boolean result = changed;
        changed = false;
        return result;
    }

    private void assign(AvailableFont font) {
        store(font instanceof SoftFont soft ? soft.copy() : font);
    }

    private void store(AvailableFont font) {
        delete(fontId);
        memory.charge(OVERHEAD);
        fonts.put(fontId, font);
        index.add(fontId, font);
        temporary.add(fontId);
        if (damagedIds.remove(fontId)) {
            memory.charge(-OVERHEAD);
        }
        failedId = -1;
        changed = true;
    }

    private void delete(int id) {
        AvailableFont font = fonts.remove(id);
        if (font == null) {
            return;
        }
        if (font instanceof SoftFont soft) {
            soft.release();
        }
        memory.charge(-OVERHEAD);
        index.remove(id, font);
        temporary.remove(id);
        changed = true;
    }
}
