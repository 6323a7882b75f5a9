package dev.platen.pcl.internal.macro;

import dev.platen.Limit;
import dev.platen.PrinterMemory;
import dev.platen.pcl.internal.graphics.HpglMode;
import dev.platen.pcl.internal.state.Downloads;
import dev.platen.pcl.internal.state.PclCode;
import dev.platen.pcl.internal.state.PrintContext;
import dev.platen.spi.JobInput;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The stored macros, and running them (chapter 12). An ID is a number's digits, or a name in quotation marks. */
public final class Macros {
    /** What starting a macro counts for against the limit on expansion, in bytes. */
    private static final int COST_OF_A_RUN = 64;

    /** Bounds the bytes of macros that other macros run in a whole job, so that a short job cannot run for hours. */
    private static final long MAX_NESTED_COST_PER_BYTE = 1 << 16;

    private final PrintContext context;
    private final HpglMode hpgl;
    private final EnvironmentSwitcher environments;
    private final Consumer<JobInput> reader;
    public final Downloads<String, Macro> store;
    private @Nullable MacroDefinition definition;
    private int depth;
    private long expansion;
    private long expansionPage;
    private long nestedExpansion;

    public Macros(PrintContext context, HpglMode hpgl, EnvironmentSwitcher environments, Consumer<JobInput> reader) {
        this.context = context;
        this.hpgl = hpgl;
        this.environments = environments;
        this.reader = reader;
        this.store = new Downloads<>(context, Limit.MACRO_MEMORY, macro -> macro.body().length);
    }

    /** The ID of a macro that Alphanumeric ID has named. */
    public static String idOfName(String name) {
        return '"' + name + '"';
    }

    /** The macro that is being defined, if any. */
    public @Nullable MacroDefinition definition() {
        return definition;
    }

    /** A macro cannot define another, since the first stop would have ended its own definition. */
    public void startDefinition(long offset) {
        if (depth == 0) {
            definition = new MacroDefinition(store, context.limits, context.env.macroId, offset);
        }
    }

    public void stopDefinition() {
        if (definition != null) {
            definition.store();
            definition = null;
        }
    }

    /** Drops a definition that was never stopped. */
    public void abandonDefinition() {
        if (definition != null) {
            context.job.report(
                    PclCode.CUT_SHORT,
                    definition.offset,
                    "the job ends inside the definition of macro " + definition.id + "; the macro is dropped");
            definition = null;
        }
    }

    /** The macro with an ID, or null after a diagnostic at an offset. */
    public @Nullable Macro find(String id, long offset) {
        Macro macro = store.get(id);
        if (macro == null) {
            context.job.report(
                    PclCode.MISSING_MACRO,
                    offset,
                    "macro " + id + " is not defined; it is skipped. If it was stored in the printer, give the job"
                            + " that downloads it with --preload");
        }
        return macro;
    }

    /** Runs a macro and keeps its changes to the environment. */
    public void execute(Macro macro) {
        if (depth == 0 && expansionPage != context.device.pagesEjected()) {
            expansionPage = context.device.pagesEjected();
            expansion = 0;
        }
        long cost = (long) COST_OF_A_RUN + macro.body().length;
        expansion += cost;
        nestedExpansion += depth > 0 ? cost : 0;
        long allowance = MAX_NESTED_COST_PER_BYTE * context.input.offset();
        context.limits.check(Limit.MACRO_EXPANSION, Math.max(expansion, nestedExpansion - allowance));
        context.limits.check(Limit.MACRO_DEPTH, ++depth);
        long caller = context.offset;
        reader.accept(new JobInput(macro.body(), macro.offset()));
        context.offset = caller;
        depth--;
    }

    /** Runs a macro and undoes its changes to the environment. The cursor is no part of that. */
    public void call(Macro macro) {
        EnvironmentSwitcher.Snapshot saved = environments.snapshot();
        hpgl.call(() -> execute(macro), false);
        environments.restore(saved);
    }

    /** Refuses the job if one macro call is about to make more pages than the limit allows. */
    public void checkPageLimit() {
        if (depth > 0) {
            context.limits.check(Limit.REPEATED_PAGES, context.device.pagesEjected() - expansionPage + 1);
        }
    }

    public List<PrinterMemory.Item> memory(boolean withTemporary) {
        return store.items(withTemporary, (id, macro) -> {
            boolean named = id.startsWith("\"");
            String name = named ? id.substring(1, id.length() - 1) : id;
            String commands = (named ? "\u001b&n" + (name.length() + 1) + "W\u0004" + name : "\u001b&f" + id + "Y")
                    + "\u001b&f0X" + new String(macro.body(), StandardCharsets.ISO_8859_1) + "\u001b&f1x10X";
            return new PrinterMemory.Item(
                    PrintContext.DIALECT, "macro", name, commands.getBytes(StandardCharsets.ISO_8859_1));
        });
    }
}
