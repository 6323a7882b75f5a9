package dev.platen.server.internal.spool;

import java.util.List;
import java.util.Map;

/**
 * What came of rendering a job, with the keys of a job in the batch report.
 *
 * @param status {@code ok}, {@code warnings}, {@code errors} or {@code failed}
 * @param name the name that the job gave itself, or empty
 */
public record Report(
        String input,
        String status,
        int pages,
        List<String> outputs,
        String name,
        List<String> dialects,
        List<Map<String, Object>> diagnostics) {}
