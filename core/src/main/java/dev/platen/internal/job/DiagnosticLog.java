package dev.platen.internal.job;

import dev.platen.Diagnostic;
import dev.platen.JobCode;
import dev.platen.JobListener;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A job's diagnostics. Past a hundred of one code, the rest are counted, so a damaged job cannot fill the memory. */
final class DiagnosticLog {
    private static final int MAX_PER_CODE = 100;

    /** A message may quote the job, and one damaged command can be megabytes long. */
    private static final int MAX_MESSAGE_LENGTH = 600;

    private final JobListener listener;
    private final List<Diagnostic> kept = new ArrayList<>();
    private final Map<String, Long> counts = new LinkedHashMap<>();

    DiagnosticLog(JobListener listener) {
        this.listener = listener;
    }

    void add(Diagnostic diagnostic) {
        if (counts.merge(diagnostic.code(), 1L, Long::sum) <= MAX_PER_CODE) {
            keep(shortened(diagnostic));
        }
    }

    List<Diagnostic> finish(long offset) {
        for (Map.Entry<String, Long> entry : counts.entrySet()) {
            long rest = entry.getValue() - MAX_PER_CODE;
            if (rest > 0) {
                keep(JobCode.MORE_DIAGNOSTICS.at(
                        offset,
                        0,
                        rest + " more of " + entry.getKey() + "; only the first " + MAX_PER_CODE + " are listed"));
            }
        }
        return kept;
    }

    private void keep(Diagnostic diagnostic) {
        kept.add(diagnostic);
        listener.diagnostic(diagnostic);
    }

    /** Cuts the middle, since the start says what was wrong and the end what was done. */
    private static Diagnostic shortened(Diagnostic d) {
        String text = d.message();
        if (text.length() <= MAX_MESSAGE_LENGTH) {
            return d;
        }
        int half = MAX_MESSAGE_LENGTH / 2;
        return new Diagnostic(
                d.severity(),
                d.code(),
                d.dialect(),
                d.offset(),
                d.line(),
                text.substring(0, half) + "..." + text.substring(text.length() - half));
    }
}
