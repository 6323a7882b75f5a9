package dev.platen.pgl.internal.printer;

import dev.platen.DiagnosticCode;
import dev.platen.pgl.internal.form.Environment;
import dev.platen.pgl.internal.form.FormDefinition;
import dev.platen.pgl.internal.form.Layout;
import dev.platen.pgl.internal.form.Press;
import dev.platen.pgl.internal.syntax.Line;
import dev.platen.pgl.internal.syntax.Location;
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
final class Layouts {
    private static final long MOST_KEPT_BYTES = 16 << 20;
    private static final int MOST_REMEMBERED_FAULTS = 4096;

    private final Memory memory;
    private final Panel panel;
    private final Printer printer;
    private final Map<String, Layout> layouts = new HashMap<>();
    private final Map<String, Press> presses = new HashMap<>();
    private final Set<String> reported = new HashSet<>();

    /** The forms that this job has created, whose lines a diagnostic can point to. */
    private final Set<String> created = new HashSet<>();

    private @Nullable JobInput job;
    private long keptBytes;

    Layouts(Memory memory, Panel panel, Printer printer) {
        this.memory = memory;
        this.panel = panel;
        this.printer = printer;
    }

    void startOn(JobInput input) {
        if (!input.equals(job)) {
            job = input;
            created.clear();
            reported.clear();
            forget();
        }
    }

    /** Lays out a form that has just been created. */
    Layout ofNew(FormDefinition form) {
        created.add(form.name());
        Layout layout = layOut(form, Location.NONE);
        printer.paper().makeRoomFor(layout.format());
        return layout;
    }

    /** The press for a form that is executed at a location. */
    Press pressFor(FormDefinition form, Location execute) {
        Layout layout = layouts.get(form.name());
        if (layout == null || !isCurrent(layout.environment())) {
            layout = layOut(form, execute);
        }
        Press press = presses.get(form.name());
        if (press == null) {
            press = new Press(layout);
            presses.put(form.name(), press);
        }
        return press;
    }

    private Layout layOut(FormDefinition form, Location execute) {
        if (keptBytes > MOST_KEPT_BYTES) {
            forget();
        }
        presses.remove(form.name());
        Environment now = new Environment(
                panel.stock(),
                panel.options(),
                memory.logos().snapshot(),
                memory.userSets(),
                printer.settings().limits());
        Layout layout = new Layout(form, now, new Faults(form.name(), execute));
        layouts.put(form.name(), layout);
        keptBytes += layout.size() + form.size() + 64L * now.logos().size();
        return layout;
    }

    @SuppressWarnings("ReferenceEquality") // Each of these is replaced when it changes.
    private boolean isCurrent(Environment environment) {
        return environment.stock() == panel.stock()
                && environment.options() == panel.options()
                && environment.logos() == memory.logos().snapshot()
                && environment.userSets() == memory.userSets();
    }

    private void forget() {
        layouts.clear();
        presses.clear();
        keptBytes = 0;
    }

    private final class Faults implements Reporter {
        private final String form;
        private final Location execute;

        Faults(String form, Location execute) {
            this.form = form;
            this.execute = execute;
        }

        @Override
        public void report(DiagnosticCode code, Location location, String message) {
            if (reported.size() == MOST_REMEMBERED_FAULTS) {
                reported.clear();
            }
            if (!reported.add(form + ' ' + location.offset() + ' ' + message)) {
                return;
            } else if (created.contains(form)) {
                printer.report(code, location, message);
            } else {
                printer.report(code, execute, "in the stored form " + Line.quote(form) + ": " + message);
            }
        }
    }
}
