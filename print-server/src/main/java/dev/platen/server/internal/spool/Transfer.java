package dev.platen.server.internal.spool;

import java.util.Locale;
import java.util.Map;

/**
 * How far a job has got on one route.
 *
 * @param file the name of the file in the job's folder that is sent
 * @param copiesLeft how many times the file is still to be sent
 * @param error why the last attempt failed or was not confirmed, or empty
 * @param ending the status that the transfer has once no copy is left
 * @param handingOver whether an attempt has begun its last step, so that after a crash it must not simply be repeated
 */
public record Transfer(String file, int copiesLeft, int attempts, String error, Status ending, boolean handingOver) {
    /** What is known of a transfer. */
    public enum Status {
        PENDING,
        SENT,

        /** Written whole, but the printer did not show that it had read it. */
        UNCONFIRMED,

        /** Given up; the job stays in the spool until it is sent again or cancelled. */
        FAILED,
        CANCELLED;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static final Map<String, Object> ADDED_KEYS = Map.of("ending", Status.SENT, "handingOver", false);

    public Transfer {
        file = file.intern();
        error = error.intern();
    }

    public static Transfer of(String file, int copies) {
        return new Transfer(file, copies, 0, "", Status.SENT, false);
    }

    public Status status() {
        return copiesLeft > 0 ? Status.PENDING : ending;
    }

    /** Whether the job is still to be sent. */
    public boolean outstanding() {
        return status() == Status.PENDING || status() == Status.FAILED;
    }

    public Transfer beforeLastStep() {
        return new Transfer(file, copiesLeft, attempts, error, ending, true);
    }

    /** One confirmed copy does not clear the doubt about an earlier one. */
    public Transfer afterSuccess() {
        return new Transfer(file, copiesLeft - 1, attempts + 1, ending == Status.SENT ? "" : error, ending, false);
    }

    public Transfer afterDoubt(String reason) {
        return new Transfer(file, copiesLeft - 1, attempts + 1, reason, Status.UNCONFIRMED, false);
    }

    public Transfer afterFailure(String reason) {
        return new Transfer(file, copiesLeft, attempts + 1, reason, ending, false);
    }

    public Transfer givenUp(String reason) {
        return new Transfer(file, 0, attempts + 1, reason, Status.FAILED, false);
    }

    public Transfer cancelled() {
        String note = handingOver ? "it was being sent, and may have arrived" : error;
        return new Transfer(file, 0, attempts, note, Status.CANCELLED, false);
    }

    public Transfer again(int copies) {
        return new Transfer(file, copies, attempts, "", Status.SENT, false);
    }
}
