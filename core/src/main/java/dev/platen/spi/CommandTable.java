package dev.platen.spi;

import dev.platen.DiagnosticCode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The commands of a language, and the one place that traces them and decides what becomes of an unknown, unsupported or
 * faulty one. A dialect fills its table once, with one class for each chapter of its manual. After that, the table may
 * be shared between threads.
 *
 * @param <S> the state that the commands change
 * @param <C> a command as the dialect reads it
 */
public final class CommandTable<S, C extends JobCommand> {
    /**
     * Carries out one kind of command.
     *
     * @param <S> the state that the command changes
     * @param <C> a command as the dialect reads it
     */
    @FunctionalInterface
    public interface Handler<S, C> {
        /**
         * Changes the state, or draws.
         *
         * @throws CommandException if the command is faulty
         */
        void run(S state, C command);
    }

    /** How far Platen follows a command. */
    public enum Support {
        /** The command is carried out. */
        SUPPORTED,
        /** The command changes nothing that a page shows, so it is accepted without a diagnostic. */
        ACCEPTED,
        /** The command would change the page, but it is reported and skipped. */
        UNSUPPORTED
    }

    /**
     * A known command.
     *
     * @param <S> the state that the command changes
     * @param <C> a command as the dialect reads it
     * @param key as {@link JobCommand#key()} gives it
     * @param name what the manual calls the command
     * @param support how far Platen follows it
     * @param handler what carries it out
     */
    public record Entry<S, C>(String key, String name, Support support, Handler<S, C> handler) {}

    /** A power of two, and so many that few of a language's keys share one. */
    private static final int SLOTS = 4096;

    private final Map<String, Entry<S, C>> entries = new LinkedHashMap<>();

    /** The entries again, by their keys' hashes. A job may hold millions of commands, and this is quicker to ask. */
    @SuppressWarnings({"unchecked", "rawtypes"}) // Java has no arrays of generic types.
    private final @Nullable Entry<S, C>[] slots = new Entry[SLOTS];

    private final Map<String, DiagnosticCode> unsupportedCodes = new HashMap<>();
    private final DiagnosticCode unknown;
    private final DiagnosticCode unsupported;
    private final DiagnosticCode faulty;
    private String unknownReason = " is not a known command";

    /** Makes an empty table that reports unknown, unsupported and faulty commands with these codes. */
    public CommandTable(DiagnosticCode unknown, DiagnosticCode unsupported, DiagnosticCode faulty) {
        this.unknown = unknown;
        this.unsupported = unsupported;
        this.faulty = faulty;
    }

    /** Sets what a message says of an unknown command, in place of "is not a known command". */
    public void describeUnknown(String reason) {
        unknownReason = " " + reason;
    }

    /** Adds a command that the handler carries out. */
    public void on(String key, String name, Handler<S, C> handler) {
        add(new Entry<>(key, name, Support.SUPPORTED, handler));
    }

    /** Adds a command that changes nothing that a page shows. */
    public void accept(String key, String name) {
        add(new Entry<>(key, name, Support.ACCEPTED, (state, command) -> {}));
    }

    /** Adds a command that would change the page, but that Platen cannot carry out. */
    public void unsupported(String key, String name) {
        add(new Entry<>(key, name, Support.UNSUPPORTED, (state, command) -> {}));
    }

    /** Adds an unsupported command that is reported with a code of its own, such as an error if it holds content. */
    public void unsupported(String key, String name, DiagnosticCode code) {
        unsupported(key, name);
        unsupportedCodes.put(key, code);
    }

    /**
     * Adds a command.
     *
     * @throws IllegalStateException if the table already has its key
     */
    public void add(Entry<S, C> entry) {
        if (entries.putIfAbsent(entry.key(), entry) != null) {
            throw new IllegalStateException(entry.key() + " is registered twice");
        }
        // Readers give interned keys, and equals is quickest for the very same string.
        slots[entry.key().hashCode() & (SLOTS - 1)] =
                new Entry<>(entry.key().intern(), entry.name(), entry.support(), entry.handler());
    }

    /** The command with this key, or null if the language has none. */
    public @Nullable Entry<S, C> find(String key) {
        Entry<S, C> likely = slots[key.hashCode() & (SLOTS - 1)];
        return likely != null && likely.key().equals(key) ? likely : entries.get(key);
    }

    /** Every command, in the order in which they were added. */
    public List<Entry<S, C>> entries() {
        return List.copyOf(entries.values());
    }

    /** Traces a command and carries it out. One that cannot be carried out is reported to the job and skipped. */
    public void execute(S state, C command, JobContext job) {
        execute(find(command.key()), state, command, job);
    }

    /** Does the same for a caller that already has the result of {@link #find}, which saves looking it up again. */
    public void execute(@Nullable Entry<S, C> entry, S state, C command, JobContext job) {
        if (job.isTracing()) {
            job.trace(command.offset(), command.text(), entry == null ? "Unknown" : entry.name());
        }
        run(entry, state, command, job);
    }

    /** Does the same without the trace, for a language in which only its handler can tell where a command ends. */
    public void run(S state, C command, JobContext job) {
        run(find(command.key()), state, command, job);
    }

    private void run(@Nullable Entry<S, C> entry, S state, C command, JobContext job) {
        if (entry == null) {
            skip(job, unknown, command, unknownReason);
        } else if (entry.support() == Support.UNSUPPORTED) {
            DiagnosticCode code = unsupportedCodes.getOrDefault(entry.key(), unsupported);
            skip(job, code, command, " (" + entry.name() + ") is not supported");
        } else {
            try {
                entry.handler().run(state, command);
            } catch (CommandException e) {
                skip(job, e.codeOr(faulty), command, " (" + entry.name() + "): " + e.getMessage());
            }
        }
    }

    private static void skip(JobContext job, DiagnosticCode code, JobCommand command, String reason) {
        job.report(code, command.offset(), command.line(), command.text() + reason + "; the command is skipped");
    }
}
