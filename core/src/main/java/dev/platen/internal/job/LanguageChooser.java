package dev.platen.internal.job;

import dev.platen.Diagnostic;
import dev.platen.JobCode;
import dev.platen.JobRefusedException;
import dev.platen.internal.detect.DecodedJob;
import dev.platen.internal.detect.EncodingDetector;
import dev.platen.internal.detect.ForeignLanguage;
import dev.platen.spi.Interpreter.Fit;
import dev.platen.spi.JobContext;
import dev.platen.spi.JobInput;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Chooses the dialect for each stretch of a job, and skips or refuses a stretch that none of them reads. */
final class LanguageChooser {
    private final Languages languages;
    private final JobContext job;

    /** A stretch that was skipped before the first page. If no page follows, the whole job is refused for it. */
    private @Nullable Diagnostic unread;

    private @Nullable Charset plainTextEncoding;

    LanguageChooser(Languages languages, JobContext job) {
        this.languages = languages;
        this.job = job;
    }

    /**
     * The dialect for the stretch that is next, or null if the stretch has been skipped.
     *
     * @param entered the language that PJL names, if it does
     */
    Languages.@Nullable Language choose(JobInput input, @Nullable String entered) {
        Languages.Choice best = languages.choose(input, entered);
        boolean claimed = job.settings().dialect().isPresent() || (best != null && best.fit() == Fit.CERTAIN);
        String foreign = claimed ? null : ForeignLanguage.at(input);
        if (foreign == null && best != null) {
            boolean open = job.textEncoding().isEmpty()
                    && job.settings().characterSet().isEmpty()
                    && job.pjl("SYMSET").isEmpty();
            plainTextEncoding = open && best.fit() == Fit.PLAIN_TEXT ? EncodingDetector.ofPlainText(input) : null;
            if (plainTextEncoding != null && !plainTextEncoding.equals(StandardCharsets.UTF_8)) {
                DecodedJob.reportGuess(job, input.offset(), plainTextEncoding);
            }
            return best.language();
        } else if (foreign == null) {
            foreign =
                    entered != null ? ForeignLanguage.named(entered) : "in a language that no installed dialect knows";
        }
        skip(input, foreign);
        return null;
    }

    /** The encoding of the stretch that was chosen last, if that is plain text. */
    @Nullable
    Charset plainTextEncoding() {
        return plainTextEncoding;
    }

    private void skip(JobInput input, String language) {
        String found = " is " + language + ", which Platen does not read";
        if (job.device().pagesEjected() > 0 || unread != null) {
            job.report(JobCode.UNSUPPORTED_LANGUAGE, input.offset(), 0, "this part of the job" + found + "; skipped");
        } else {
            unread = JobCode.UNSUPPORTED_LANGUAGE.at(input.offset(), 0, "the job" + found);
        }
        while (input.peek() != JobInput.END && !input.atUniversalExit()) {
            input.read();
        }
    }

    /** At the end of a job with this many pages, tells of a stretch that was skipped before the first. */
    void finish(int pages) {
        Diagnostic skipped = unread;
        unread = null;
        if (skipped != null && pages == 0) {
            throw new JobRefusedException(skipped);
        } else if (skipped != null) {
            job.report(
                    JobCode.UNSUPPORTED_LANGUAGE,
                    skipped.offset(),
                    0,
                    "this part of " + skipped.message() + "; skipped");
        }
    }
}
