package dev.platen.internal.job;

import dev.platen.spi.JobInput;
import org.jspecify.annotations.Nullable;

/**
 * Zebra's two status queries, which label software sends to any raw port between jobs. A dialect that answers to ZPL
 * takes them over, with {@link dev.platen.spi.JobStream#answer}.
 */
final class ZebraStatus {
    static final int QUERY_LENGTH = 3;

    /** A printer that is ready: paper in, not paused, head down, nothing waiting, labels 1218 dots long. */
    private static final String HOST_STATUS =
            framed("030,0,0,1218,000,0,0,0,000,0,0,0") + framed("000,0,0,0,0,2,0,0,00000000,1,000") + framed("0000,0");

    /** Model, firmware version, dots per millimetre, memory and options. */
    private static final String IDENTIFICATION = framed("Platen,V1.0.0,8,8192KB,");

    private ZebraStatus() {}

    /** The reply to the query that stands this far ahead, or null if there is none or a dialect will answer it. */
    static @Nullable String replyTo(JobInput input, int ahead) {
        boolean status = input.matches(ahead, "~HS");
        if (!status && !input.matches(ahead, "~HI")) {
            return null;
        }
        int next = input.peek(ahead + QUERY_LENGTH);
        boolean whole = next < ' ' || next == '~' || next == '^';
        if (!whole || Services.dialects().stream().anyMatch(dialect -> dialect.answersTo("ZPL"))) {
            return null;
        }
        return status ? HOST_STATUS : IDENTIFICATION;
    }

    private static String framed(String fields) {
        return "\2" + fields + "\3\r\n";
    }
}
