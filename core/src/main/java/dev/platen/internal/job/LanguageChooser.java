package dev.platen.internal.job;

import dev.platen.Diagnostic;
import dev.platen.DiagnosticCode;
import dev.platen.JobCode;
import dev.platen.JobRefusedException;
import dev.platen.internal.detect.BinaryFile;
import dev.platen.internal.detect.ForeignLanguage;
import dev.platen.spi.Interpreter.Fit;
import dev.platen.spi.JobContext;
import dev.platen.spi.JobInput;
import org.jspecify.annotations.Nullable;

/** Chooses the dialect for each stretch of a job, and skips or refuses a stretch that none of them reads. */
final class LanguageChooser {
    private final Languages languages;
    private final JobContext job;

    /** A stretch that was skipped before the first page. If no page follows, the whole job is refused for it. */
    private @Nullable Diagnostic unread;

    LanguageChooser(Languages languages, JobContext job) {
        this.languages = languages;
        this.job = job;
    }

    /** Whether a diagnostic is one that {@link #finish} refuses a job with. */
    static boolean isRefusal(Diagnostic diagnostic) {
        return diagnostic.code().equals(JobCode.UNSUPPORTED_LANGUAGE.id())
                || diagnostic.code().equals(JobCode.NOT_A_JOB.id());
    }

    /**
     * The dialect for the stretch that is next, or null if the stretch has been skipped.
     *
     * @param entered the language that PJL names, if it does
     */
    Languages.@Nullable Language choose(JobInput input, @Nullable String entered) {
        Languages.Choice best = languages.choose(input, entered);
        if (best == null && entered != null) {
            return skip(input, ForeignLanguage.named(entered));
        } else if (best != null && job.settings().dialect().isPresent()) {
            return best.language();
        }
        boolean certain = best != null && best.fit() == Fit.CERTAIN;
        ForeignLanguage foreign = certain ? null : ForeignLanguage.at(input);
        if (foreign != null) {
            // Any large file holds some dialect's command by chance, so only the dialect of that name is asked.
            Languages.Choice own = languages.choose(input, foreign.pjlName());
            return own != null && own.fit() != Fit.NO ? own.language() : skip(input, foreign);
        }
        String binary = certain || entered != null ? null : binaryKind(input, best);
        if (binary != null) {
            return skip(input, JobCode.NOT_A_JOB, binary + ", not a print job");
        } else if (best == null) {
            return skip(input, JobCode.UNSUPPORTED_LANGUAGE, "in a language that no installed dialect knows");
        }
        if (entered == null && best.language().interpreter().couldBeText(input)) {
            String guess = "the job is read as " + best.language().dialect().name();
            job.report(
                    JobCode.DOUBTFUL_LANGUAGE,
                    input.offset(),
                    guess + ", but it could be plain text; --dialect chooses the language");
        }
        return best.language();
    }

    private static @Nullable String binaryKind(JobInput input, Languages.@Nullable Choice best) {
        String named = BinaryFile.named(input);
        boolean hasCommands = best != null && best.fit() != Fit.PLAIN_TEXT;
        return named == null && !hasCommands && BinaryFile.isNotText(input) ? "binary data" : named;
    }

    private Languages.@Nullable Language skip(JobInput input, ForeignLanguage language) {
        return skip(input, JobCode.UNSUPPORTED_LANGUAGE, language.name() + ", which Platen does not read");
    }

    private Languages.@Nullable Language skip(JobInput input, DiagnosticCode code, String found) {
        String fault = (code.equals(JobCode.NOT_A_JOB) ? "the file is " : "the job is ") + found;
        if (job.device().pagesEjected() > 0 || unread != null) {
            reportSkipped(code.at(input.offset(), 0, fault));
        } else {
            unread = code.at(input.offset(), 0, fault);
        }
        while (input.peek() != JobInput.END && !input.atUniversalExit()) {
            input.read();
        }
        return null;
    }

    /** At the end of a job with this many pages, tells of a stretch that was skipped before the first. */
    void finish(int pages) {
        Diagnostic skipped = unread;
        unread = null;
        if (skipped != null && pages == 0) {
            throw new JobRefusedException(skipped);
        } else if (skipped != null) {
            reportSkipped(skipped);
        }
    }

    private void reportSkipped(Diagnostic whole) {
        job.report(JobCode.UNSUPPORTED_LANGUAGE, whole.offset(), "this part of " + whole.message() + "; skipped");
    }
}
