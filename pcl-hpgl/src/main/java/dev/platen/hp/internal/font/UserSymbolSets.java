package dev.platen.hp.internal.font;

import dev.platen.PrinterMemory;
import dev.platen.font.SymbolSet;
import dev.platen.hp.internal.syntax.EscapeWriter;
import dev.platen.spi.CommandException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** User-defined symbol sets (PCL 5 Technical Reference, chapter 10). They override the printer's own. */
public final class UserSymbolSets {
    private static final int HEADER_SIZE = 18;
    private static final int MSL = 1;
    private static final int UNICODE = 3;
    private static final int NO_SYMBOL = 0xFFFF;

    private final FontMemory memory;
    private final FontReporter reporter;
    private final Map<Integer, Definition> sets = new TreeMap<>();
    private final Set<Integer> permanent = new HashSet<>();
    private int currentId;
    private boolean changed;

    private record Definition(SymbolSet set, ByteBuffer data, long size) {}

    UserSymbolSets(FontMemory memory, FontReporter reporter) {
        this.memory = memory;
        this.reporter = reporter;
    }

    /** {@code ESC*c#R}. */
    public void setId(int id) {
        currentId = id;
    }

    /** {@code ESC(f#W}. Keeps the array. */
    public void define(byte[] definition) {
        ByteBuffer data = ByteBuffer.wrap(definition);
        String fault = fault(data);
        if (fault != null) {
            reporter.report(FontCode.MALFORMED, "symbol set " + SymbolSet.label(currentId) + " " + fault + "; ignored");
            return;
        }
        int first = data.getChar(6);
        int[] codePoints = new int[data.getChar(8) + 1];
        Arrays.fill(codePoints, SymbolSet.UNDEFINED);
        for (int code = first; code < codePoints.length; code++) {
            int symbol = data.getChar(data.getChar(0) + 2 * (code - first));
            if (symbol != NO_SYMBOL) {
                codePoints[code] = data.get(4) == MSL ? MasterSymbolList.codePoint(symbol) : symbol;
            }
        }
        delete(currentId);
        long size = definition.length + 4L * codePoints.length;
        memory.charge(size);
        SymbolSet set = SymbolSet.of(currentId, SymbolSet.Type.numbered(data.get(5)), codePoints);
        sets.put(currentId, new Definition(set, data, size));
        changed = true;
    }

    private @Nullable String fault(ByteBuffer data) {
        if (data.limit() < HEADER_SIZE || data.getChar(0) < HEADER_SIZE) {
            return "has a header of fewer than " + HEADER_SIZE + " bytes";
        }
        if (data.getChar(2) != currentId) {
            return "is defined with the ID " + SymbolSet.label(data.getChar(2));
        }
        if (data.get(4) != MSL && data.get(4) != UNICODE) {
            return "has the unknown format " + data.get(4);
        }
        int codes = data.getChar(8) - data.getChar(6) + 1;
        return codes < 1 || data.getChar(0) + 2 * codes > data.limit() ? "lacks part of its symbol map" : null;
    }

    /**
     * {@code ESC*c#S}.
     *
     * @throws CommandException if the manual does not define the operation
     */
    public void control(int operation) {
        switch (operation) {
            case 0 -> {
                permanent.clear();
                deleteTemporary();
            }
            case 1 -> deleteTemporary();
            case 2 -> delete(currentId);
            case 4 -> permanent.remove(currentId);
            case 5 -> {
                if (sets.containsKey(currentId)) {
                    permanent.add(currentId);
                }
            }
            default -> throw new CommandException("there is no such operation");
        }
    }

    /** The permanent sets, or all, each as the PCL that defines it for good. */
    public List<PrinterMemory.Item> items(boolean withTemporary) {
        List<PrinterMemory.Item> items = new ArrayList<>();
        for (Map.Entry<Integer, Definition> set : sets.entrySet()) {
            if (withTemporary || permanent.contains(set.getKey())) {
                EscapeWriter pcl = new EscapeWriter()
                        .command("*c" + set.getKey() + "R")
                        .data("(f", set.getValue().data().array())
                        .command("*c5S");
                items.add(
                        new PrinterMemory.Item("pcl", "symbol set", SymbolSet.label(set.getKey()), pcl.toByteArray()));
            }
        }
        return items;
    }

    /** The job's set with an ID, or else the printer's, or null. */
    @Nullable
    SymbolSet find(int id) {
        Definition definition = sets.get(id);
        return definition != null ? definition.set() : SymbolSet.byId(id).orElse(null);
    }

    void reset() {
        deleteTemporary();
        currentId = 0;
    }

    /** Whether a set has come or gone since this was last asked. */
    boolean takeChange() {
        boolean result = changed;
        changed = false;
        return result;
    }

    private void deleteTemporary() {
        for (int id : List.copyOf(sets.keySet())) {
            if (!permanent.contains(id)) {
                delete(id);
            }
        }
    }

    private void delete(int id) {
        Definition old = sets.remove(id);
        if (old != null) {
            memory.charge(-old.size());
            permanent.remove(id);
            changed = true;
        }
    }

    /** Nearly every set agrees with ASCII, so that is the best guess at the text in a set that is not known. */
    static SymbolSet unknown(int id) {
        int[] ascii = new int[127];
        Arrays.setAll(ascii, code -> code < ' ' ? SymbolSet.UNDEFINED : code);
        return SymbolSet.of(id, SymbolSet.Type.PC_8, ascii);
    }
}
