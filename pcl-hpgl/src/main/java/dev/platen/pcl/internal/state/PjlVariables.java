package dev.platen.pcl.internal.state;

import dev.platen.spi.JobContext;
import java.util.Optional;

/** Reads the variables that a job has set in its Printer Job Language (PJL) header. */
final class PjlVariables {
    private PjlVariables() {}

    static boolean isOn(JobContext job, String variable) {
        return is(job, variable, "ON") || is(job, variable, "YES");
    }

    static boolean is(JobContext job, String variable, String value) {
        return job.pjl(variable).orElse("").equals(value);
    }

    /** A printer ignores a value that is out of range. */
    static double number(JobContext job, String variable, double min, double max, double otherwise) {
        Optional<String> text = job.pjl(variable);
        try {
            double value = text.isPresent() ? Double.parseDouble(text.get()) : otherwise;
            return value >= min && value <= max ? value : otherwise;
        } catch (NumberFormatException e) {
            return otherwise;
        }
    }
}
