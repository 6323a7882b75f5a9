package dev.platen;

import java.util.ArrayList;
import java.util.List;

/**
 * What came of a job.
 *
 * @param pages how many pages it printed
 * @param dialects the languages it used, in order of first use
 * @param name the name that it gave itself, or empty
 * @param memory what the printer holds afterwards
 */
public record JobResult(
        int pages, List<Diagnostic> diagnostics, List<String> dialects, String name, PrinterMemory memory) {
    /** Copies the lists. */
    public JobResult {
        diagnostics = List.copyOf(diagnostics);
        dialects = List.copyOf(dialects);
    }

    /** This result with further diagnostics after its own, such as the warnings of the writer of its pages. */
    public JobResult with(List<Diagnostic> further) {
        List<Diagnostic> all = new ArrayList<>(diagnostics);
        all.addAll(further);
        return new JobResult(pages, all, dialects, name, memory);
    }

    /** How the job went, judged by its worst diagnostic. */
    public JobStatus status() {
        return JobStatus.of(diagnostics);
    }

    /** Whether any diagnostic has this severity. */
    public boolean has(Severity severity) {
        for (Diagnostic diagnostic : diagnostics) {
            if (diagnostic.severity() == severity) {
                return true;
            }
        }
        return false;
    }
}
