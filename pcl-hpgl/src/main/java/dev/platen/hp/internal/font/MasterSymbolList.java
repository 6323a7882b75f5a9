package dev.platen.hp.internal.font;

import dev.platen.font.SymbolSet;
import java.util.HashMap;
import java.util.Map;

/** HP's own numbering of characters, in which a symbol set for Intellifont faces is defined. */
final class MasterSymbolList {
    private static final Map<Integer, Integer> CODE_POINTS = new HashMap<>();

    static {
        for (String[] run : ResourceTable.rows("master-symbol-list.txt")) {
            int number = Integer.parseInt(run[0]);
            for (int codePoint : run[1].codePoints().toArray()) {
                CODE_POINTS.put(number++, codePoint);
            }
        }
    }

    private MasterSymbolList() {}

    static int codePoint(int number) {
        return CODE_POINTS.getOrDefault(number, SymbolSet.UNDEFINED);
    }
}
