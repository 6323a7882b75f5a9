package dev.platen.cli;

import dev.platen.cli.internal.batch.BatchCommand;
import dev.platen.cli.internal.inspect.InspectCommand;
import dev.platen.cli.internal.job.UnfinishedFiles;
import dev.platen.cli.internal.merge.MergeCommand;
import dev.platen.cli.internal.render.RenderCommand;
import dev.platen.cli.internal.serve.ServeCommand;
import dev.platen.cli.internal.shell.Console;
import dev.platen.cli.internal.shell.Dispatcher;
import java.util.List;

/** The entry point of the {@code platen} command. */
public final class Main {
    private Main() {}

    /** Runs the command that the arguments name, and exits with its status. */
    public static void main(String[] args) {
        UnfinishedFiles.discardAtShutdown();
        System.exit(run(Console.system(), args));
    }

    static int run(Console console, String... args) {
        Dispatcher dispatcher = new Dispatcher(
                List.of(
                        new RenderCommand(),
                        new BatchCommand(),
                        new MergeCommand(),
                        new InspectCommand(),
                        new ServeCommand()),
                console);
        return dispatcher.run(args).code();
    }
}
