package dev.platen.zpl.internal.job;

import dev.platen.PrinterMemory;
import dev.platen.spi.Interpreter;
import dev.platen.spi.JobContext;
import dev.platen.spi.JobInput;
import dev.platen.zpl.internal.command.Commands;
import dev.platen.zpl.internal.memory.ObjectStore;
import dev.platen.zpl.internal.state.ZplState;
import dev.platen.zpl.internal.syntax.Command;
import dev.platen.zpl.internal.syntax.CommandReader;
import dev.platen.zpl.internal.syntax.Syntax;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** ZPL during one job. The printer behind it is built only when there is ZPL to read. */
public final class ZplInterpreter implements Interpreter {
    private final JobContext job;
    private @Nullable ZplState state;
    private Syntax syntax = Syntax.DEFAULT;

    public ZplInterpreter(JobContext job) {
        this.job = job;
    }

    @Override
    public Fit detect(JobInput input) {
        return Detector.fit(input);
    }

    @Override
    public boolean takesOver(JobInput input) {
        return Detector.startsAt(input, 0, syntax);
    }

    @Override
    public void run(JobInput input) {
        if (state == null) {
            state = new ZplState(job, new ObjectStore(job.settings().limits()));
        }
        CommandReader reader = new CommandReader(input, syntax, job.settings().limits());
        while (input.peek() != JobInput.END && !job.shouldHandBack(input)) {
            if (!reader.atCommand()) {
                input.read();
                continue;
            }
            Command command = reader.read();
            if (command != null) {
                if (!command.isControl() && !command.key().startsWith("^X")) {
                    state.format().record(command);
                }
                Commands.TABLE.execute(state, command, job);
            }
        }
        syntax = reader.syntax();
        state.endFormat();
    }

    @Override
    public void reset() {
        state = state == null ? null : new ZplState(job, state.objects());
        syntax = Syntax.DEFAULT;
    }

    @Override
    public List<PrinterMemory.Item> memory(boolean withTemporary) {
        return state == null ? List.of() : state.objects().items();
    }
}
