package dev.platen.cli.internal.shell;

import dev.platen.JobRefusedException;
import dev.platen.Severity;
import dev.platen.setting.Suggestions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Runs the command that the arguments name. Whatever goes wrong ends here, as one line and an exit status. */
public final class Dispatcher {
    static final String PROGRAM = "platen";

    private final List<Subcommand> commands;
    private final Console console;
    private String invocation = PROGRAM;

    public Dispatcher(List<Subcommand> commands, Console console) {
        this.commands = commands;
        this.console = console;
    }

    public ExitStatus run(String[] args) {
        try {
            ExitStatus status = dispatch(args);
            if (status != ExitStatus.FAILED) {
                console.out().flush();
            }
            return status;
        } catch (UsageException e) {
            console.say(invocation, Severity.ERROR, String.valueOf(e.getMessage()));
            console.say("Run '" + invocation + " --help' for usage and examples.");
            return ExitStatus.USAGE;
        } catch (FileProblem e) {
            return fail(e);
        } catch (IOException e) {
            return fail(FileProblem.writing(Console.OUTPUT_NAME, e));
        } catch (JobRefusedException e) {
            return fail(FileProblem.refused(invocation, e.diagnostic().message()));
        } catch (RuntimeException | Error e) {
            return fail(FileProblem.refused(invocation, CrashMessage.describe(e)));
        }
    }

    private ExitStatus dispatch(String[] args) throws IOException {
        if (args.length == 0) {
            Help.overview(commands).forEach(console::say);
            return ExitStatus.USAGE;
        }
        return switch (args[0]) {
            case "--version", "-V", "version" -> print(List.of(PROGRAM + " " + version()));
            case "--help", "-h", "help" -> print(args.length > 1 ? Help.of(find(args[1])) : Help.overview(commands));
            default -> run(find(args[0]), Arrays.copyOfRange(args, 1, args.length));
        };
    }

    private ExitStatus run(Subcommand command, String[] args) throws IOException {
        invocation = PROGRAM + " " + command.name();
        for (int i = 0; i < args.length && !args[i].equals("--"); i++) {
            if (args[i].equals("--help") || args[i].equals("-h")) {
                return print(Help.of(command));
            }
        }
        return command.run(Arguments.parse(command.usage(), args), console);
    }

    private Subcommand find(String name) {
        List<String> names = new ArrayList<>();
        for (Subcommand command : commands) {
            if (command.name().equals(name)) {
                return command;
            }
            names.add(command.name());
        }
        String choices = "; start with one of " + String.join(", ", names);
        names.addAll(List.of("--help", "--version"));
        String hint = Suggestions.hint(name, names);
        throw new UsageException("there is no command '" + name + "'" + (hint.isEmpty() ? choices : hint));
    }

    private ExitStatus print(List<String> lines) throws IOException {
        for (String line : lines) {
            console.println(line);
        }
        return ExitStatus.OK;
    }

    private ExitStatus fail(FileProblem problem) {
        console.say(problem.file(), Severity.ERROR, problem.reason());
        return ExitStatus.FAILED;
    }

    private static String version() {
        return Objects.requireNonNullElse(Dispatcher.class.getPackage().getImplementationVersion(), "(unpackaged)");
    }
}
