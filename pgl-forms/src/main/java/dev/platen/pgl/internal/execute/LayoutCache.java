package dev.platen.pgl.internal.execute;

import dev.platen.Limits;
import dev.platen.pgl.internal.form.Environment;
import dev.platen.pgl.internal.form.FormDefinition;
import dev.platen.pgl.internal.form.FormLayout;
import dev.platen.pgl.internal.form.FormPrinter;
import dev.platen.pgl.internal.state.Memory;
import dev.platen.pgl.internal.state.Panel;
import dev.platen.pgl.internal.syntax.Location;
import dev.platen.pgl.internal.syntax.Quote;
import dev.platen.pgl.internal.syntax.Reporter;
import dev.platen.spi.JobInput;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lays stored forms out for the printer as it is now. A layout is kept for as long as nothing changes, so that its
 * fixed part stays one group, and each of its faults is reported once.
 */
public final class LayoutCache {
    // Past these bounds the cache starts again, so that a job with ever new forms cannot fill the memory.
    private static final long MAX_KEPT_BYTES = 16 << 20;
    private static final int MAX_REMEMBERED_FAULTS = 4096;

    /** What an entry of a layout's map of logos takes in memory, roughly. */
    private static final long BYTES_PER_LOGO = 64;

    private final Memory memory;
    private final Panel panel;
    private final Limits limits;
    private final Reporter reporter;
    private final Map<String, FormLayout> layouts = new HashMap<>();
    private final Map<String, FormPrinter> formPrinters = new HashMap<>();
    private final Set<String> reported = new HashSet<>();

    /** The forms that this job has created, whose lines a diagnostic can point to. */
    private final Set<String> created = new HashSet<>();

    private @Nullable JobInput job;
    private long keptBytes;

    public LayoutCache(Memory memory, Panel panel, Limits limits, Reporter reporter) {
        this.memory = memory;
        this.panel = panel;
        this.limits = limits;
        this.reporter = reporter;
    }

    public void startOn(JobInput input) {
        if (!input.equals(job)) {
            job = input;
            created.clear();
            reported.clear();
            forget();
        }
    }

    /** Lays out a form that has just been created. */
    public FormLayout ofNew(FormDefinition form) {
        created.add(form.name());
        return layOut(form, Location.NONE);
    }

    /** What prints a form that is executed at a location. */
    public FormPrinter printerFor(FormDefinition form, Location execute) {
        FormLayout kept = layouts.get(form.name());
        FormLayout current = kept != null && isCurrent(kept.environment, form) ? kept : layOut(form, execute);
        return formPrinters.computeIfAbsent(form.name(), name -> new FormPrinter(current));
    }

    private FormLayout layOut(FormDefinition form, Location execute) {
        if (keptBytes > MAX_KEPT_BYTES) {
            forget();
        }
        formPrinters.remove(form.name());
        Environment now = new Environment(
                panel.stockFor(form), panel.options(), memory.logos.snapshot(), memory.userSets(), limits);
        FormLayout layout = new FormLayout(form, now, faultsOf(form.name(), execute));
        layouts.put(form.name(), layout);
        keptBytes += layout.size + form.size() + BYTES_PER_LOGO * now.logos().size();
        return layout;
    }

    @SuppressWarnings("ReferenceEquality") // Each of these is replaced when it changes.
    private boolean isCurrent(Environment environment, FormDefinition form) {
        return environment.stock() == panel.stockFor(form)
                && environment.options() == panel.options()
                && environment.logos() == memory.logos.snapshot()
                && environment.userSets() == memory.userSets();
    }

    private void forget() {
        layouts.clear();
        formPrinters.clear();
        keptBytes = 0;
    }

    /** Reports a fault of a form once. A form from an earlier job has no line here, so the fault is placed at EXECUTE. */
    private Reporter faultsOf(String form, Location execute) {
        return (code, location, message) -> {
            if (reported.size() == MAX_REMEMBERED_FAULTS) {
                reported.clear();
            }
            boolean isNew = reported.add(form + ' ' + location.offset() + ' ' + message);
            if (isNew && created.contains(form)) {
                reporter.report(code, location, message);
            } else if (isNew) {
                reporter.report(code, execute, "in the stored form " + Quote.of(form) + ": " + message);
            }
        };
    }
}
