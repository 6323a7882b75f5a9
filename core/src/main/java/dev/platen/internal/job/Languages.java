package dev.platen.internal.job;

import dev.platen.PrinterMemory;
import dev.platen.spi.Dialect;
import dev.platen.spi.Interpreter;
import dev.platen.spi.JobContext;
import dev.platen.spi.JobInput;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The dialects of one job: which of them is reading, and when another takes over. */
final class Languages {
    /** A dialect with its state in this job. */
    record Language(Dialect dialect, Interpreter interpreter) {}

    /** The dialect that suits a stretch best, and how well. */
    record Choice(Language language, Interpreter.Fit fit) {}

    private final Language[] all = new Language[Services.dialects().size()];
    private final Set<String> used = new LinkedHashSet<>();
    private final @Nullable Dialect forced;
    private @Nullable Language active;
    private @Nullable Language successor;
    private long activeSince;

    /** With a forced dialect nothing is detected, and only PJL can choose another. */
    Languages(@Nullable Dialect forced) {
        this.forced = forced;
    }

    /** Opens every dialect, and lets each define again what it had stored. */
    void open(JobContext job, PrinterMemory memory) {
        for (int i = 0; i < all.length; i++) {
            Dialect dialect = Services.dialects().get(i);
            Interpreter interpreter = dialect.open(job);
            all[i] = new Language(dialect, interpreter);
            for (PrinterMemory.Item item : memory.items()) {
                if (dialect.name().equals(item.dialect())) {
                    interpreter.run(new JobInput(item.definition(), 0));
                    interpreter.reset();
                }
            }
        }
    }

    /** The best of the dialects that PJL or the settings name, or else of all; null if none will do. */
    @Nullable
    Choice choose(JobInput input, @Nullable String entered) {
        Choice best = null;
        for (Language language : all) {
            boolean named = entered != null
                    ? language.dialect().answersTo(entered)
                    : language.dialect().equals(forced);
            if (named || (entered == null && forced == null)) {
                Interpreter.Fit fit = language.interpreter().detect(input);
                if (best == null ? named || fit != Interpreter.Fit.NO : fit.compareTo(best.fit()) > 0) {
                    best = new Choice(language, fit);
                }
            }
        }
        return best;
    }

    /** Runs a dialect until it hands back, and returns the one that takes over. */
    @Nullable
    Language run(Language language, JobInput input) {
        active = language;
        activeSince = input.offset();
        successor = null;

        used.add(language.dialect().name());
        language.interpreter().run(input);
        if (input.offset() == activeSince) {
            throw new IllegalStateException("the dialect " + language.dialect().name() + " read nothing");
        }
        active = null;
        return successor;
    }

    @SuppressWarnings("ReferenceEquality") // Each language exists once, and this runs before nearly every command.
    boolean shouldHandBack(JobInput input) {
        successor = null;
        if (input.atUniversalExit()) {
            return true;
        }
        // A dialect reads at least one byte of its stretch, so two cannot pass a job back and forth for ever.
        if (input.offset() > activeSince && forced == null) {
            for (Language language : all) {
                if (language != active && language.interpreter().takesOver(input)) {
                    successor = language;
                    return true;
                }
            }
        }
        return false;
    }

    /** The name of the dialect that is reading, or a name for the time between dialects. */
    String activeName(String otherwise) {
        return active == null ? otherwise : active.dialect().name();
    }

    void reset() {
        for (Language language : all) {
            language.interpreter().reset();
        }
    }

    List<String> used() {
        return List.copyOf(used);
    }

    PrinterMemory memory(boolean withTemporary) {
        List<PrinterMemory.Item> items = new ArrayList<>();
        for (Language language : all) {
            items.addAll(language.interpreter().memory(withTemporary));
        }
        return new PrinterMemory(items);
    }
}
