package dev.platen.cli.internal.job;

import dev.platen.Diagnostic;
import dev.platen.Severity;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** A diagnostic as it is shown on the terminal: one line, which also counts its repeats. */
public final class FoldedDiagnostic {
    /** A few examples show what is wrong, and more would scroll the other messages off the screen. */
    private static final int MAX_PER_CODE = 5;

    private final String input;
    private final Diagnostic first;
    private final int rank;
    private int repeats;
    private boolean varied;

    private FoldedDiagnostic(String input, Diagnostic first, int rank) {
        this.input = input;
        this.first = first;
        this.rank = rank;
    }

    /** Each message is shown once. Past a few messages of one code, or one for a note, the last stands for the rest. */
    public static Collection<FoldedDiagnostic> fold(JobOutcome outcome) {
        Map<String, FoldedDiagnostic> byText = new LinkedHashMap<>();
        Map<String, FoldedDiagnostic> latest = new HashMap<>();
        for (Diagnostic diagnostic : outcome.diagnostics()) {
            String key = diagnostic.code() + " " + diagnostic.message();
            FoldedDiagnostic same = byText.get(key);
            FoldedDiagnostic last = latest.get(diagnostic.code());
            if (same != null) {
                same.repeats++;
            } else if (last != null && last.rank == (diagnostic.severity() == Severity.NOTE ? 1 : MAX_PER_CODE)) {
                last.repeats++;
                last.varied = true;
            } else {
                FoldedDiagnostic message =
                        new FoldedDiagnostic(outcome.input(), diagnostic, last == null ? 1 : last.rank + 1);
                byText.put(key, message);
                latest.put(diagnostic.code(), message);
            }
        }
        return byText.values();
    }

    /** The input with its line, or else its byte, unless the message is about all of it. */
    public String place() {
        if (first.line() > 0) {
            return input + ":" + first.line();
        }
        boolean wholeJob = first.offset() == 0 && first.dialect().equals("job");
        return wholeJob ? input : input + ": byte " + first.offset();
    }

    public Severity severity() {
        return first.severity();
    }

    public String text() {
        String more = varied ? " (and " + repeats + " more like it)" : " (" + (repeats + 1) + " times)";
        return first.message() + (repeats == 0 ? "" : more) + " [" + first.code() + "]";
    }
}
