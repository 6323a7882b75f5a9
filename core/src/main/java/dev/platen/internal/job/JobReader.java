package dev.platen.internal.job;

import dev.platen.JobCode;
import dev.platen.JobListener;
import dev.platen.JobRefusedException;
import dev.platen.JobResult;
import dev.platen.Settings;
import dev.platen.internal.detect.DecodedJob;
import dev.platen.spi.JobInput;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Reads one job: runs its PJL, and gives each stretch of it to the dialect that the stretch is written in. */
public final class JobReader {
    /** The bytes that may fill the gaps between jobs: blanks, line ends, NUL and Ctrl-Z. */
    static final String PADDING = " \r\n\0\032";

    private final byte[] state;
    private final StreamObserver observer;
    private final PjlVariables variables = new PjlVariables();
    private final Languages languages;
    private final RunningJob job;
    private final Pjl pjl;
    private final LanguageChooser chooser;

    /** The job is read after {@code state}, the commands that restore the stream that it was cut from. */
    public JobReader(Settings settings, byte[] state, JobListener listener) {
        this(settings, state, listener, StreamObserver.IGNORING);
    }

    JobReader(Settings settings, byte[] state, JobListener listener, StreamObserver observer) {
        this.state = state;
        this.observer = observer;
        this.languages = new Languages(
                settings.dialect().isPresent()
                        ? Services.dialect(settings.dialect().get())
                        : null);
        this.job = new RunningJob(settings, listener, observer, variables, languages);
        this.pjl = new Pjl(job, variables, observer);
        this.chooser = new LanguageChooser(languages, job);
    }

    /** Who printed the job and when, as far as it has been read. */
    public JobOrigin origin() {
        return variables.origin;
    }

    /** Reads the job. A preload also keeps temporary downloads, and is expected to print nothing. */
    public JobResult read(InputStream stream, boolean preload) throws IOException {
        try {
            DecodedJob decoded = DecodedJob.of(stream, job.settings());
            JobInput input = job.start(decoded, state);
            while (input.peek() != JobInput.END) {
                readStretch(input);
            }
            chooser.finish(job.pages());
            decoded.reportFaults(job);
            return job.finish(preload);
        } catch (ListenerFailure e) {
            throw e.unwrap();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } catch (JobRefusedException e) {
            throw job.located(e);
        } catch (RuntimeException e) {
            JobRefusedException refusal = job.located(new JobRefusedException(
                    JobCode.INTERNAL_ERROR, "Platen has a fault here (" + e + "); please report it with the job"));
            refusal.initCause(e);
            throw refusal;
        }
    }

    /** Reads from a job boundary to the next: PJL, then one or more dialects in turn, then a universal exit. */
    private void readStretch(JobInput input) {
        String entered = pjl.read(input);
        skipPadding(input);
        if (input.peek() != JobInput.END && !input.atUniversalExit()) {
            Languages.Language next = chooser.choose(input, entered);
            while (next != null) {
                observer.dialect(next.dialect().name());
                next = languages.run(next, input);
                job.device().setClip(null);
            }
        }
        if (input.atUniversalExit()) {
            long offset = input.offset();
            job.trace(offset, JobInput.UNIVERSAL_EXIT, "Universal Exit Language");
            input.skip(JobInput.UNIVERSAL_EXIT.length());
            variables.universalExit();
            languages.reset();
            observer.universalExit(offset);
        }
    }

    /** Line ends, NULs and Ctrl-Z with nothing after them but a job boundary belong to no language. */
    private static void skipPadding(JobInput input) {
        int ahead = input.past(0, PADDING);
        if (input.matches(ahead, JobInput.UNIVERSAL_EXIT)
                || (ahead < JobInput.LOOKAHEAD && input.peek(ahead) == JobInput.END)) {
            input.skip(ahead);
        }
    }
}
