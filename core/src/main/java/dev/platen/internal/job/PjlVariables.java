package dev.platen.internal.job;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a job's PJL has set so far. {@link Pjl} changes it, and the dialects read it. */
final class PjlVariables {
    /** The values that DEFAULT has set, to which the current ones return at the end of a job. */
    final Map<String, String> defaults = new HashMap<>();

    /** The values that are in force, which SET changes. */
    final Map<String, String> current = new HashMap<>();

    final JobOrigin origin = new JobOrigin();
    private int openJobs;
    private String jobName = "";

    String jobName() {
        return jobName;
    }

    /** Names the job, if a command has given a name. */
    void nameJob(@Nullable String name) {
        jobName = name == null ? jobName : name;
    }

    void startJob() {
        openJobs++;
        reset();
    }

    void endJob() {
        openJobs = Math.max(0, openJobs - 1);
        reset();
    }

    /** Between JOB and EOJ a universal exit leaves the variables alone. */
    void universalExit() {
        if (openJobs == 0) {
            reset();
        }
    }

    void reset() {
        current.clear();
        current.putAll(defaults);
    }
}
