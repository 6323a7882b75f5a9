package dev.platen.server.internal.spool;

/**
 * How far a job has got on its way to the next printer.
 *
 * @param file the name of the file in the job's folder that is sent
 * @param copiesLeft 0 once it is delivered
 * @param error why the last attempt failed, or empty
 */
public record Delivery(String file, int copiesLeft, int attempts, String error) {
    public boolean isPending() {
        return copiesLeft > 0;
    }

    public Delivery afterSuccess() {
        return new Delivery(file, copiesLeft - 1, attempts + 1, "");
    }

    public Delivery afterFailure(String reason) {
        return new Delivery(file, copiesLeft, attempts + 1, reason);
    }
}
