package dev.platen.spi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.platen.DiagnosticCode;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CommandTableTest {
    private static final DiagnosticCode UNKNOWN = DiagnosticCode.warning("test.unknown");
    private static final DiagnosticCode UNSUPPORTED = DiagnosticCode.warning("test.unsupported");
    private static final DiagnosticCode FAULTY = DiagnosticCode.warning("test.faulty");
    private static final DiagnosticCode LOST = DiagnosticCode.error("test.lost");

    private record TestCommand(String key, String text, long offset, long line) implements JobCommand {}

    private final CommandTable<List<String>, TestCommand> table = new CommandTable<>(UNKNOWN, UNSUPPORTED, FAULTY);
    private final List<String> state = new ArrayList<>();
    private final List<List<Object>> reports = new ArrayList<>();
    private final List<List<Object>> traces = new ArrayList<>();
    private boolean tracing;

    private final JobContext job = (JobContext) Proxy.newProxyInstance(
            JobContext.class.getClassLoader(), new Class<?>[] {JobContext.class}, (proxy, method, arguments) -> {
                return switch (method.getName()) {
                    case "isTracing" -> tracing;
                    case "report" -> reports.add(List.of(arguments));
                    case "trace" -> traces.add(List.of(arguments));
                    default -> throw new UnsupportedOperationException(method.getName());
                };
            });

    /** Runs the command with a key and the parameter 5, at offset 40 and on line 3. */
    private void execute(String key) {
        table.execute(state, new TestCommand(key, key + "5", 40, 3), job);
    }

    private void assertOnlyReport(DiagnosticCode code, String message) {
        assertEquals(List.of(List.of(code, 40L, 3L, message)), reports);
    }

    @Test
    void aHandlerGetsTheStateAndTheCommand() {
        table.on("A", "Add", (list, command) -> list.add(command.text()));

        execute("A");

        assertEquals(List.of("A5"), state);
        assertEquals(List.of(), reports);
    }

    @Test
    void anAcceptedCommandIsNotReported() {
        table.accept("T", "Tray");

        execute("T");

        assertEquals(List.of(), reports);
    }

    @Test
    void anUnknownCommandIsReportedWhereItStands() {
        execute("Q");

        assertOnlyReport(UNKNOWN, "Q5 is not a known command; the command is skipped");
    }

    @Test
    void anUnsupportedCommandIsReportedByName() {
        table.unsupported("S", "Staple");
        table.unsupported("P", "Picture", LOST);

        execute("S");

        assertOnlyReport(UNSUPPORTED, "S5 (Staple) is not supported; the command is skipped");
    }

    @Test
    void anUnsupportedCommandMayHaveACodeOfItsOwn() {
        table.unsupported("P", "Picture", LOST);

        execute("P");

        assertOnlyReport(LOST, "P5 (Picture) is not supported; the command is skipped");
    }

    @Test
    void aFaultyCommandIsReportedWithItsFault() {
        table.on("W", "Width", (list, command) -> {
            throw new CommandException("it is too wide");
        });

        execute("W");

        assertOnlyReport(FAULTY, "W5 (Width): it is too wide; the command is skipped");
    }

    @Test
    void aFaultMayHaveACodeOfItsOwn() {
        table.on("W", "Width", (list, command) -> {
            throw new CommandException(LOST, "it is too wide");
        });

        execute("W");

        assertOnlyReport(LOST, "W5 (Width): it is too wide; the command is skipped");
    }

    @Test
    void aBugInAHandlerIsNotTakenForAFaultOfTheJob() {
        table.on("B", "Bug", (list, command) -> list.remove(1));

        assertThrows(IndexOutOfBoundsException.class, () -> execute("B"));
    }

    @Test
    void commandsAreTracedOnlyOnRequest() {
        table.accept("T", "Tray");

        execute("T");
        tracing = true;
        execute("T");
        execute("Q");

        assertEquals(List.of(List.of(40L, "T5", "Tray"), List.of(40L, "Q5", "Unknown")), traces);
    }

    @Test
    void runCarriesOutACommandWithoutTracingIt() {
        table.on("A", "Add", (list, command) -> list.add(command.text()));
        tracing = true;

        table.run(state, new TestCommand("A", "A7", 0, 0), job);

        assertEquals(List.of("A7"), state);
        assertEquals(List.of(), traces);
    }

    @Test
    void aKeyCannotBeRegisteredTwice() {
        table.accept("T", "Tray");
        table.accept("A", "Add");

        assertThrows(IllegalStateException.class, () -> table.unsupported("T", "Turn"));
        assertEquals(
                List.of("Tray", "Add"),
                table.entries().stream().map(CommandTable.Entry::name).toList());
    }
}
