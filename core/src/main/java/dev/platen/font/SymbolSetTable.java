package dev.platen.font;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds the sets of {@code symbol-sets.txt}, which describes its own layout, each on first use. */
final class SymbolSetTable {
    private static final Map<Integer, String> DEFINITIONS = new LinkedHashMap<>();
    private static final Map<Integer, SymbolSet> SETS = new HashMap<>();

    static {
        for (String line : BundledFiles.lines("symbol-sets.txt")) {
            DEFINITIONS.put(parseId(line.substring(0, line.indexOf('\t'))), line);
        }
    }

    private SymbolSetTable() {}

    static synchronized @Nullable SymbolSet byId(int id) {
        SymbolSet set = SETS.get(id);
        String definition = DEFINITIONS.get(id);
        if (set == null && definition != null) {
            set = build(id, definition.split("\t", -1));
            SETS.put(id, set);
        }
        return set;
    }

    static @Nullable SymbolSet named(String name) {
        String wanted = simplified(name);
        for (Map.Entry<Integer, String> definition : DEFINITIONS.entrySet()) {
            String[] fields = definition.getValue().split("\t", 3);
            for (String known : fields[1].concat(",").concat(fields[0]).split(",", -1)) {
                if (simplified(known).equals(wanted)) {
                    return byId(definition.getKey());
                }
            }
        }
        return null;
    }

    static List<SymbolSet> all() {
        List<SymbolSet> sets = new ArrayList<>();
        for (int id : DEFINITIONS.keySet()) {
            SymbolSet set = byId(id);
            if (set != null) {
                sets.add(set);
            }
        }
        return List.copyOf(sets);
    }

    /** Null where a trimmed Java runtime lacks the encoding that the set is built on. */
    private static @Nullable SymbolSet build(int id, String[] fields) {
        String name = fields[1].split(",", -1)[0];
        SymbolSet.Type type = SymbolSet.Type.numbered(Integer.parseInt(fields[2]));
        String base = fields[3];
        if (!base.equals("-") && !Charset.isSupported(base)) {
            return null;
        }
        if (type == SymbolSet.Type.SIXTEEN_BIT) {
            return new TwoByteSet(id, name, Charset.forName(base));
        }
        int[] codePoints = new int[256];
        Arrays.fill(codePoints, SymbolSet.UNDEFINED);
        codePoints[' '] = ' ';
        if (!base.equals("-")) {
            byte[] codes = new byte[codePoints.length];
            for (int code = 0; code < codes.length; code++) {
                codes[code] = (byte) code;
            }
            String decoded = new String(codes, Charset.forName(base));
            for (int code = 0; code < codes.length; code++) {
                codePoints[code] = SymbolSet.ifPrintable(decoded.charAt(code));
            }
        }
        for (int i = 4; i < fields.length; i++) {
            patch(codePoints, fields[i]);
        }
        return new SingleByteSet(id, name, type, codePoints);
    }

    private static void patch(int[] codePoints, String run) {
        int code = Integer.parseInt(run, 0, 2, 16);
        for (int i = 3; i < run.length(); i = run.offsetByCodePoints(i, 1)) {
            int codePoint = run.codePointAt(i);
            codePoints[code++] = codePoint == Glyph.UNKNOWN ? SymbolSet.UNDEFINED : codePoint;
        }
    }

    private static int parseId(String label) {
        int letter = label.length() - 1;
        return SymbolSet.id(Integer.parseInt(label, 0, letter, 10), label.charAt(letter));
    }

    private static String simplified(String name) {
        StringBuilder letters = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            if (Character.isLetterOrDigit(name.charAt(i))) {
                letters.append(Character.toUpperCase(name.charAt(i)));
            }
        }
        return letters.toString();
    }
}
