package dev.platen.zpl.internal.job;

import dev.platen.Limit;
import dev.platen.spi.JobContext;
import dev.platen.zpl.internal.form.StoredForm;
import dev.platen.zpl.internal.memory.ObjectName;
import dev.platen.zpl.internal.memory.StoredFormat;
import dev.platen.zpl.internal.state.ZplState;
import dev.platen.zpl.internal.syntax.Command;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Stores the formats of {@code ^DF}, and announces each as a form. That waits until the format is first recalled or
 * the ZPL ends, because the graphics and fonts that it uses may be downloaded after it.
 */
final class FormDefinitions {
    private final Map<ObjectName, StoredFormat> unannounced = new LinkedHashMap<>();
    private final Map<ObjectName, StoredForm> forms = new HashMap<>();
    private final List<Command> commands = new ArrayList<>();
    private @Nullable ObjectName storing;
    private long heapBytes;

    /** Takes a command if it is a {@code ^DF} or follows one in its format. */
    boolean take(Command command, ZplState zpl) {
        if (command.key().equals("^DF")) {
            store(zpl);
            storing = ObjectName.parse(zpl.parameters(command).text(0), StoredFormat.EXTENSION)
                    .withExtension(StoredFormat.EXTENSION)
                    .onDefaultDrive();
        } else if (storing != null) {
            heapBytes += command.heapBytes();
            zpl.job().settings().limits().check(Limit.FORM_MEMORY, heapBytes);
            commands.add(command);
        }
        return storing != null;
    }

    /** Stores the commands that have been taken. */
    void store(ZplState zpl) {
        if (storing != null) {
            StoredFormat format = new StoredFormat(commands);
            zpl.objects().put(storing, format);
            unannounced.put(storing, format);
        }
        storing = null;
        commands.clear();
        heapBytes = 0;
    }

    /** Announces the formats that the open one has recalled, and tells an editor what they are filled with. */
    void announceRecalled(ZplState zpl) {
        JobContext job = zpl.job();
        zpl.format().recalled().forEach((name, format) -> {
            // Its faults are reported by the label that it is about to print.
            if (unannounced.remove(name) != null || (job.isTracing() && !forms.containsKey(name))) {
                announce(name, StoredForm.compile(name, format, zpl, false), job);
            }
            StoredForm form = forms.get(name);
            if (form != null) {
                form.tellRecalled(zpl.label().numbered(), job);
            }
        });
    }

    /** Announces the formats that nothing has recalled, and reports their faults. */
    void announceRest(ZplState zpl) {
        unannounced.forEach((name, format) -> announce(name, StoredForm.compile(name, format, zpl, true), zpl.job()));
        unannounced.clear();
    }

    private void announce(ObjectName name, StoredForm form, JobContext job) {
        job.define(form);
        if (job.isTracing()) {
            forms.put(name, form);
        }
    }
}
