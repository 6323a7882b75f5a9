package dev.platen.zpl.internal.job;

import dev.platen.PrinterMemory;
import dev.platen.device.Device;
import dev.platen.page.Paint;
import dev.platen.page.Transform;
import dev.platen.spi.Interpreter;
import dev.platen.spi.JobContext;
import dev.platen.spi.JobInput;
import dev.platen.zpl.internal.memory.ObjectStore;
import dev.platen.zpl.internal.state.ZplState;
import dev.platen.zpl.internal.syntax.Syntax;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** ZPL during one job. The printer behind it is built only when there is ZPL to read. */
public final class ZplInterpreter implements Interpreter {
    private final JobContext job;
    private final FormDefinitions definitions = new FormDefinitions();
    private @Nullable ObjectStore objects;
    private @Nullable ZplState state;
    private Syntax syntax = Syntax.DEFAULT;

    public ZplInterpreter(JobContext job) {
        this.job = job;
    }

    @Override
    public Fit detect(JobInput input) {
        return new Detector(input, syntax).fit();
    }

    @Override
    public boolean takesOver(JobInput input) {
        // Most calls come before a command of PCL, which needs no closer look.
        return input.peek() != JobInput.ESC && new Detector(input, syntax).takesOver();
    }

    @Override
    public void run(JobInput input) {
        if (objects == null) {
            objects = new ObjectStore(job.settings().limits());
        }
        if (state == null) {
            state = new ZplState(job, objects);
        }
        Device device = job.device();
        device.setClip(null);
        syntax = new CommandLoop(state, input, syntax, definitions).run();
        device.setFrame(Transform.IDENTITY);
        device.setPaint(Paint.BLACK);
    }

    @Override
    public void reset() {
        state = null;
        syntax = Syntax.DEFAULT;
    }

    @Override
    public List<PrinterMemory.Item> memory(boolean withTemporary) {
        return objects == null ? List.of() : objects.items();
    }
}
