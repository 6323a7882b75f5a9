package dev.platen.internal.job;

import dev.platen.Annotation;
import dev.platen.Diagnostic;
import dev.platen.DiagnosticCode;
import dev.platen.JobCode;
import dev.platen.JobListener;
import dev.platen.JobRefusedException;
import dev.platen.JobResult;
import dev.platen.Limit;
import dev.platen.Paper;
import dev.platen.Settings;
import dev.platen.Severity;
import dev.platen.device.Device;
import dev.platen.form.Form;
import dev.platen.internal.detect.DecodedJob;
import dev.platen.page.Mark;
import dev.platen.page.Page;
import dev.platen.page.Sheet;
import dev.platen.spi.JobContext;
import dev.platen.spi.JobInput;
import dev.platen.spi.JobStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads one job: runs its PJL, gives each stretch to the dialect that it is written in, and passes on the results. */
public final class JobReader implements JobContext, Device.Tray {
    private static final String UNIVERSAL_EXIT = "\u001b%-12345X";

    private final Settings settings;
    private final GuardedListener listener;
    private final boolean tracing;
    private final DiagnosticLog log;
    private final Device device;
    private final PageOffset pageOffset;
    private final byte[] state;
    private final StreamObserver observer;
    private final Pjl pjl;
    private final Languages languages;
    private final LanguageChooser chooser;
    private final ContentCheck contentCheck = new ContentCheck();

    private JobInput input = new JobInput(new byte[0], 0);
    private ResumedInput resumed = new ResumedInput(new byte[0], input);
    private @Nullable Charset textEncoding;
    private boolean restoring;
    private int pages;

    /** The job is read after {@code state}, the commands that restore the stream that it was cut from. */
    public JobReader(Settings settings, byte[] state, JobListener listener) {
        this(settings, state, listener, StreamObserver.IGNORING);
    }

    JobReader(Settings settings, byte[] state, JobListener listener, StreamObserver observer) {
        this.settings = settings;
        this.state = state;
        this.observer = observer;
        this.pjl = new Pjl(this, observer);
        this.listener = new GuardedListener(listener);
        this.tracing = listener.tracesCommands();
        this.log = new DiagnosticLog(this.listener);
        this.languages = new Languages(
                settings.dialect().isPresent()
                        ? Services.dialect(settings.dialect().get())
                        : null);
        this.chooser = new LanguageChooser(languages, this);
        Paper paper = settings.paper().orElse(Paper.LETTER);
        this.device = new Device(Sheet.of(paper.width(), paper.height()), settings.limits(), this);
        this.pageOffset = new PageOffset(settings.offsetX(), settings.offsetY());
    }

    /** Who printed the job and when, as far as it has been read. */
    public JobOrigin origin() {
        return pjl.origin();
    }

    /** Reads the job. A preload also keeps temporary downloads, and is expected to print nothing. */
    public JobResult read(InputStream stream, boolean preload) throws IOException {
        try {
            DecodedJob job = DecodedJob.of(stream, settings);
            restoring = true;
            languages.open(this, settings.memory());
            restoring = false;
            input = job.input();
            ResumedInput whole = new ResumedInput(state, input);
            observer.start(job, whole);
            if (input.peek() == JobInput.END) {
                throw new JobRefusedException(JobCode.EMPTY, "the job is empty");
            }
            job.reportGuesses(this);
            resumed = whole;
            input = whole.input();
            textEncoding = job.textEncoding();
            while (input.peek() != JobInput.END) {
                readStretch();
            }
            return finish(job, preload);
        } catch (ListenerFailure e) {
            throw e.unwrap();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } catch (JobRefusedException e) {
            throw located(e);
        } catch (RuntimeException e) {
            JobRefusedException refusal = located(new JobRefusedException(
                    JobCode.INTERNAL_ERROR, "Platen has a fault here (" + e + "); please report it with the job"));
            refusal.initCause(e);
            throw refusal;
        }
    }

    /** Reads from a job boundary to the next: PJL, then one or more dialects in turn, then a universal exit. */
    private void readStretch() {
        String entered = pjl.read(input);
        skipPadding();
        if (input.peek() != JobInput.END && !input.atUniversalExit()) {
            Languages.Language next = chooser.choose(input, entered);
            while (next != null) {
                observer.dialect(next.dialect().name());
                next = languages.run(next, input);
                device.setClip(null);
            }
        }
        if (input.atUniversalExit()) {
            long offset = input.offset();
            trace(offset, UNIVERSAL_EXIT, "Universal Exit Language");
            input.skip(UNIVERSAL_EXIT.length());
            pjl.universalExit();
            languages.reset();
            observer.universalExit(offset);
        }
    }

    /** Line ends, NULs and Ctrl-Z with nothing after them but a job boundary belong to no language. */
    private void skipPadding() {
        int ahead = 0;
        for (int b; (b = input.peek(ahead)) == 0 || b == 0x1A || b == '\r' || b == '\n' || b == ' '; ) {
            ahead++;
        }
        if (input.matches(ahead, UNIVERSAL_EXIT) || (ahead < JobInput.LOOKAHEAD && input.peek(ahead) == JobInput.END)) {
            input.skip(ahead);
        }
    }

    private JobResult finish(DecodedJob job, boolean preload) {
        chooser.finish(pages);
        job.reportFaults(this);
        contentCheck.finish(this, input.offset(), preload);
        return new JobResult(
                pages,
                log.finish(resumed.jobOffset(input.offset())),
                languages.used(),
                pjl.jobName(),
                languages.memory(preload));
    }

    private JobRefusedException located(JobRefusedException refusal) {
        Diagnostic d = refusal.diagnostic();
        boolean isLocated = LanguageChooser.isRefusal(d) || d.offset() > 0;
        return new JobRefusedException(new Diagnostic(
                Severity.ERROR,
                d.code(),
                isLocated ? d.dialect() : dialectName(),
                resumed.jobOffset(isLocated ? d.offset() : input.offset()),
                resumed.jobLine(d.line()),
                d.message()));
    }

    /** Whether the printer's memory or state is being read, which yields nothing. */
    private boolean isRestoring() {
        return restoring || resumed.isRestoring();
    }

    private String dialectName() {
        return languages.activeName("job");
    }

    @Override
    public void deliver(Sheet sheet, List<Mark> marks) {
        if (Thread.currentThread().isInterrupted()) {
            throw new JobRefusedException(JobCode.INTERRUPTED, "the job was stopped before its end");
        }
        if (!isRestoring()) {
            settings.limits().check(Limit.SURPLUS_PAGES, pages + 1L - input.offset());
            Page page = new Page(++pages, sheet, pageOffset.apply(marks), dialectName(), pjl.jobName());
            contentCheck.page(page, input.offset());
            listener.page(page);
            observer.page();
        }
    }

    @Override
    public boolean shouldHandBack(JobInput at) {
        return at == input && languages.shouldHandBack(input);
    }

    @Override
    public JobStream stream() {
        return restoring ? JobStream.NONE : observer;
    }

    @Override
    public Device device() {
        return device;
    }

    @Override
    public Settings settings() {
        return settings;
    }

    @Override
    public Optional<String> pjl(String variable) {
        return Optional.ofNullable(pjl.variable(variable));
    }

    @Override
    public Optional<Charset> textEncoding() {
        return Optional.ofNullable(textEncoding);
    }

    @Override
    public void noteContent(long offset) {
        if (!isRestoring()) {
            contentCheck.content(offset);
        }
    }

    @Override
    public void report(DiagnosticCode code, long offset, long line, String message) {
        // What comes of a stored macro or form has the offset of its definition, so the place of reading decides.
        if (!restoring && !(resumed.isRestoring() && resumed.isInState(offset))) {
            log.add(new Diagnostic(
                    code.severity(),
                    code.id(),
                    dialectName(),
                    resumed.jobOffset(offset),
                    resumed.jobLine(line),
                    message));
        }
    }

    @Override
    public boolean isTracing() {
        return tracing && !isRestoring();
    }

    @Override
    public void trace(long offset, String text, String name) {
        if (isTracing()) {
            listener.command(languages.activeName("pjl"), resumed.jobOffset(offset), text, name);
        }
    }

    @Override
    public void define(Form form) {
        if (!isRestoring()) {
            listener.form(form);
        }
    }

    @Override
    public void filled(Form form, Map<String, String> values) {
        if (isTracing()) {
            listener.filled(form, values);
        }
    }

    @Override
    public void annotate(String kind, String detail, String data) {
        if (!isRestoring()) {
            listener.annotation(new Annotation(kind, pages + 1, detail, data));
        }
    }
}
