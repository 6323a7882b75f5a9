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
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The job as its dialects see it. It passes their pages and diagnostics on to the listener. */
final class RunningJob implements JobContext, Device.Tray {
    private final Settings settings;
    private final GuardedListener listener;
    private final boolean tracing;
    private final StreamObserver observer;
    private final PjlVariables variables;
    private final Languages languages;
    private final DiagnosticLog log;
    private final Device device;
    private final PageOffset pageOffset;
    private final ContentCheck contentCheck = new ContentCheck();

    private JobInput input = new JobInput(new byte[0], 0);
    private ResumedInput resumed = new ResumedInput(new byte[0], input);
    private @Nullable Charset textEncoding;
    private boolean loadingMemory;
    private int pages;

    RunningJob(
            Settings settings,
            JobListener listener,
            StreamObserver observer,
            PjlVariables variables,
            Languages languages) {
        this.settings = settings;
        this.listener = new GuardedListener(listener);
        this.tracing = listener.tracesCommands();
        this.observer = observer;
        this.variables = variables;
        this.languages = languages;
        this.log = new DiagnosticLog(this.listener);
        Paper paper = settings.paper().orElse(Paper.LETTER);
        this.device = new Device(Sheet.of(paper.width(), paper.height()), settings.limits(), this);
        this.pageOffset = new PageOffset(settings.offsetX(), settings.offsetY());
    }

    /** Opens the dialects with the printer's memory, and returns the input that they are to read. */
    JobInput start(DecodedJob decoded, byte[] state) {
        loadingMemory = true;
        languages.open(this, settings.memory());
        loadingMemory = false;
        input = decoded.input();
        ResumedInput whole = new ResumedInput(state, input);
        observer.start(decoded, whole);
        if (input.peek() == JobInput.END) {
            throw new JobRefusedException(JobCode.EMPTY, "the job is empty");
        }
        decoded.reportGuesses(this);
        resumed = whole;
        input = whole.input();
        textEncoding = decoded.textEncoding();
        return input;
    }

    /** How many pages the job itself has printed. */
    int pages() {
        return pages;
    }

    /** Ends a job that has been read to its last byte. */
    JobResult finish(boolean preload) {
        contentCheck.finish(this, input.offset(), preload);
        return new JobResult(
                pages,
                log.finish(resumed.jobOffset(input.offset())),
                languages.used(),
                variables.jobName(),
                languages.memory(preload));
    }

    /** The same refusal with its place in the job, which is the place of reading unless it has one already. */
    JobRefusedException located(JobRefusedException refusal) {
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

    /** Whether the printer's memory or state is being read back, which yields no pages or diagnostics. */
    private boolean isRestoring() {
        return loadingMemory || resumed.isRestoring();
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
            Page page = new Page(++pages, sheet, pageOffset.apply(marks), dialectName(), variables.jobName());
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
        return loadingMemory ? JobStream.NONE : observer;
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
        return Optional.ofNullable(variables.current.get(variable));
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
        if (!loadingMemory && !(resumed.isRestoring() && resumed.isInState(offset))) {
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
