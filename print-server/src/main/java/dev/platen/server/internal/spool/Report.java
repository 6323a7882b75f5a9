package dev.platen.server.internal.spool;

import dev.platen.Diagnostic;
import dev.platen.JobResult;
import dev.platen.JobStatus;
import dev.platen.inspect.Inspection;
import java.util.List;
import java.util.Map;

/**
 * What came of rendering a job, with the keys of a job in the batch report.
 *
 * @param status the {@linkplain JobStatus#id() name of a status}, or {@code cancelled}
 * @param name the name that the job gave itself, or empty
 */
public record Report(
        String input,
        String status,
        int pages,
        List<String> outputs,
        String name,
        List<String> dialects,
        List<Map<String, Object>> diagnostics) {
    public static final Report CANCELLED = withoutPages("cancelled", List.of());

    public static Report of(JobResult result, List<String> outputs) {
        List<Map<String, Object>> diagnostics =
                result.diagnostics().stream().map(Inspection::toTree).toList();
        return new Report(
                SpooledJob.DATA,
                result.status().id(),
                result.pages(),
                outputs,
                result.name(),
                result.dialects(),
                diagnostics);
    }

    public static Report failed(Diagnostic why) {
        return withoutPages(JobStatus.FAILED.id(), List.of(Inspection.toTree(why)));
    }

    private static Report withoutPages(String status, List<Map<String, Object>> diagnostics) {
        return new Report(SpooledJob.DATA, status, 0, List.of(), "", List.of(), diagnostics);
    }

    public Outcome outcome() {
        String reason = diagnostics.stream()
                .filter(diagnostic -> "error".equals(diagnostic.get("severity")))
                .map(diagnostic -> String.valueOf(diagnostic.get("message")))
                .findFirst()
                .orElse("");
        return new Outcome(status, pages, name, reason);
    }
}
