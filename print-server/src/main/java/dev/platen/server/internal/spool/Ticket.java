package dev.platen.server.internal.spool;

/**
 * How a job arrived. Its texts come from the sender, and are never used as a path.
 *
 * @param received an ISO 8601 instant
 * @param protocol {@code raw} or {@code lpd}
 * @param client the sender's address
 * @param copies how many copies an LPD control file asked for
 */
public record Ticket(
        String received, String protocol, String client, String name, String user, int copies, long bytes) {}
