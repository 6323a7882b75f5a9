package dev.platen.pdf.internal.foreign;

import dev.platen.JobCode;
import dev.platen.JobRefusedException;
import java.io.IOException;
import java.util.Objects;

/** Puts into words what PDFBox throws when it is given a faulty PDF. */
final class Failures {
    private Failures() {}

    /** The reason for a failure. A limit is no fault of the PDF, so it is thrown on and ends the job. */
    static String reason(Throwable failure) {
        if (failure instanceof JobRefusedException refusal) {
            throw refusal;
        } else if (failure instanceof OutOfMemoryError) {
            throw new JobRefusedException(JobCode.LIMIT_EXCEEDED, "the PDF needs more memory than Java was given");
        }
        return failure instanceof IOException
                ? Objects.requireNonNullElse(failure.getMessage(), "it ends too soon")
                : "its structure is faulty";
    }
}
