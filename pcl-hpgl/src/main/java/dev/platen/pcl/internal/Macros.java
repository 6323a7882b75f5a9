package dev.platen.pcl.internal;

import dev.platen.Limit;
import dev.platen.PrinterMemory;
import dev.platen.spi.JobInput;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The stored macros, and running them (chapter 12). An ID is a number's digits, or a name in quotation marks. */
final class Macros {
    /** A macro's commands, and where they stood in the job. */
    static final class Macro {
        private final byte[] body;
        private final long offset;

        Macro(byte[] body, long offset) {
            this.body = body;
            this.offset = offset;
        }
    }

    /** What starting a macro counts for against the limit on expansion, in bytes. */
    private static final int COST_OF_A_RUN = 64;

    /** What macros may run of one another, over a whole job, for each byte of it. */
    private static final long NESTING_PER_BYTE = 1 << 16;

    private final Printer pcl;
    private final Downloads<String, Macro> store;
    private @Nullable MacroDefinition definition;
    private int depth;
    private long expansion;
    private long expansionPage;
    private long nestedExpansion;

    Macros(Printer pcl) {
        this.pcl = pcl;
        this.store = new Downloads<>(pcl.limits, Limit.MACRO_MEMORY, macro -> macro.body.length);
    }

    /** Starts on a stretch of PCL. */
    static String idOfName(String name) {
        return '"' + name + '"';
    }

    Downloads<String, Macro> store() {
        return store;
    }

    /** The macro that is being defined, if any. */
    @Nullable
    MacroDefinition definition() {
        return definition;
    }

    /** A macro cannot define another, since the first stop would have ended its own definition. */
    void startDefinition(long offset) {
        if (depth == 0) {
            definition = new MacroDefinition(store, pcl.limits, pcl.env.macroId, offset);
        }
    }

    void stopDefinition() {
        if (definition != null) {
            definition.store();
            definition = null;
        }
    }

    /** Drops a definition that was never stopped. */
    void abandonDefinition() {
        if (definition != null) {
            pcl.report(
                    PclCode.CUT_SHORT,
                    definition.offset(),
                    "the job ends inside the definition of macro " + definition.id() + "; the macro is dropped");
            definition = null;
        }
    }

    /** The macro with an ID, or null after a diagnostic. */
    @Nullable
    Macro find(String id, long offset) {
        Macro macro = store.get(id);
        if (macro == null) {
            pcl.report(
                    PclCode.MISSING_MACRO,
                    offset,
                    "macro " + id + " is not defined; skipped. If it was stored in the printer, give the job that"
                            + " downloads it with --preload");
        }
        return macro;
    }

    /** Runs a macro and keeps its changes to the environment. */
    void execute(Macro macro) {
        if (depth == 0 && expansionPage != pcl.page.ejected()) {
            expansionPage = pcl.page.ejected();
            expansion = 0;
        }
        long cost = (long) COST_OF_A_RUN + macro.body.length;
        expansion += cost;
        nestedExpansion += depth > 0 ? cost : 0;
        pcl.limits.check(Limit.MACRO_EXPANSION, Math.max(expansion, nestedExpansion - NESTING_PER_BYTE * pcl.offset()));
        pcl.limits.check(Limit.MACRO_DEPTH, ++depth);
        new PclReader(pcl, new JobInput(macro.body, macro.offset)).read();
        depth--;
    }

    /** Runs a macro and undoes its changes to the environment. The cursor is no part of that. */
    void call(Macro macro) {
        Printer.Snapshot saved = pcl.snapshot();
        pcl.plot.call(() -> execute(macro), false);
        pcl.restore(saved);
    }

    /** Holds the pages that one macro call in the job makes to their limit. */
    void beforeEject() {
        if (depth > 0) {
            pcl.limits.check(Limit.REPEATED_PAGES, pcl.page.ejected() - expansionPage + 1);
        }
    }

    void addToMemory(List<PrinterMemory.Item> memory, boolean withTemporary) {
        for (Map.Entry<String, Macro> entry : store.kept(withTemporary).entrySet()) {
            String id = entry.getKey();
            boolean named = id.startsWith("\"");
            String name = named ? id.substring(1, id.length() - 1) : id;
            String commands = (named ? "\u001b&n" + (name.length() + 1) + "W\u0004" + name : "\u001b&f" + id + "Y")
                    + "\u001b&f0X"
                    + new String(entry.getValue().body, StandardCharsets.ISO_8859_1)
                    + "\u001b&f1x10X";
            memory.add(new PrinterMemory.Item(
                    PclInterpreter.DIALECT, "macro", name, commands.getBytes(StandardCharsets.ISO_8859_1)));
        }
    }
}
