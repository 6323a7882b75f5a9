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
import dev.platen.PrinterMemory;
import dev.platen.Settings;
import dev.platen.Severity;
import dev.platen.device.Device;
import dev.platen.form.Form;
import dev.platen.page.Mark;
import dev.platen.page.Page;
import dev.platen.page.Sheet;
import dev.platen.spi.Dialect;
import dev.platen.spi.Interpreter;
import dev.platen.spi.JobContext;
import dev.platen.spi.JobInput;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads one job: runs its PJL, gives each stretch to the dialect that it is written in, and passes on the results. */
public final class JobReader implements JobContext, Device.Tray {
    private static final String NO_DIALECT = "job";
    private static final String UNIVERSAL_EXIT = "\u001b%-12345X";

    private record Language(Dialect dialect, Interpreter interpreter) {}

    private final Settings settings;
    private final JobListener listener;
    private final boolean tracing;
    private final DiagnosticLog log;
    private final Device device;
    private final PageOffset pageOffset;
    private final Pjl pjl = new Pjl(this);
    private final List<Language> languages = new ArrayList<>();
    private final Set<String> used = new LinkedHashSet<>();

    private JobInput input = new JobInput(new byte[0], 0);
    private @Nullable Charset textEncoding;
    private @Nullable Language active;
    private @Nullable Language successor;
    private @Nullable Diagnostic foreign;
    private long activeSince;
    private boolean restoring;
    private int pages;

    public JobReader(Settings settings, JobListener listener) {
        this.settings = settings;
        this.listener = listener;
        this.tracing = listener.tracesCommands();
        this.log = new DiagnosticLog(listener);
        Paper paper = settings.paper().orElse(Paper.LETTER);
        this.device = new Device(Sheet.of(paper.width(), paper.height()), settings.limits(), this);
        this.pageOffset = new PageOffset(settings.offsetX(), settings.offsetY());
    }

    /** Reads the job. A preload also keeps temporary downloads, and is expected to print nothing. */
    public JobResult read(InputStream stream, boolean preload) throws IOException {
        Dialect forced = settings.dialect().isPresent()
                ? Services.dialect(settings.dialect().get())
                : null;
        try {
            DecodedJob job = DecodedJob.of(stream, settings);
            open();
            input = job.input();
            if (input.peek() == JobInput.END) {
                throw new JobRefusedException(JobCode.EMPTY, "the job is empty");
            }
            if (job.transcodedFrom() != null && settings.encoding().isEmpty()) {
                reportDecoded(job.transcodedFrom());
            }
            if (job.recordLength() > 0) {
                report(
                        JobCode.RECORDS,
                        0,
                        0,
                        "the job has no line ends; each " + job.recordLength() + " bytes are read as a line");
            }
            while (input.peek() != JobInput.END) {
                textEncoding = job.textEncoding();
                readStretch(forced);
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

    private void open() {
        for (Dialect dialect : Services.dialects()) {
            languages.add(new Language(dialect, dialect.open(this)));
        }
        restoring = true;
        for (PrinterMemory.Item item : settings.memory().items()) {
            for (Language language : languages) {
                if (language.dialect().name().equals(item.dialect())) {
                    language.interpreter().run(new JobInput(item.definition(), 0));
                    language.interpreter().reset();
                }
            }
        }
        restoring = false;
    }

    /** Reads from a job boundary to the next: PJL, then one or more dialects in turn, then a universal exit. */
    private void readStretch(@Nullable Dialect forced) {
        String entered = pjl.read(input);
        skipPadding();
        if (input.peek() != JobInput.END && !input.atUniversalExit()) {
            Language next = choose(entered, forced);
            while (next != null) {
                next = run(next);
            }
        }
        if (input.atUniversalExit()) {
            if (tracing) {
                trace(input.offset(), UNIVERSAL_EXIT, "Universal Exit Language");
            }
            input.skip(UNIVERSAL_EXIT.length());
            pjl.universalExit();
            for (Language language : languages) {
                language.interpreter().reset();
            }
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

    private @Nullable Language choose(@Nullable String entered, @Nullable Dialect forced) {
        String other = forced == null ? ForeignLanguage.at(input) : null;
        if (other != null) {
            return skipForeign(other);
        }
        Language best = null;
        Interpreter.Fit bestFit = Interpreter.Fit.NO;
        for (Language language : languages) {
            boolean named = entered != null
                    ? language.dialect().answersTo(entered)
                    : language.dialect().equals(forced);
            if (named || (entered == null && forced == null)) {
                Interpreter.Fit fit = language.interpreter().detect(input);
                if (fit.compareTo(bestFit) > 0 || (named && best == null)) {
                    best = language;
                    bestFit = fit;
                }
            }
        }
        if (best == null) {
            return skipForeign(
                    entered != null ? ForeignLanguage.named(entered) : "in a language that no installed dialect knows");
        }
        if (bestFit == Interpreter.Fit.PLAIN_TEXT
                && textEncoding == null
                && settings.characterSet().isEmpty()
                && pjl.variable("SYMSET") == null) {
            textEncoding = EncodingDetector.ofPlainText(input);
            if (textEncoding != null && !textEncoding.equals(StandardCharsets.UTF_8)) {
                reportDecoded(textEncoding);
            }
        }
        return best;
    }

    private @Nullable Language skipForeign(String language) {
        DiagnosticCode code = JobCode.UNSUPPORTED_LANGUAGE;
        String found =
                (pages == 0 ? "the job is " : "this part of the job is ") + language + ", which Platen does not read";
        Diagnostic diagnostic = code.at(input.offset(), 0, found);
        if (pages > 0 || foreign != null) {
            report(code, input.offset(), 0, found + "; skipped");
        } else {
            foreign = diagnostic;
        }
        while (input.peek() != JobInput.END && !input.atUniversalExit()) {
            input.read();
        }
        return null;
    }

    /** Runs a dialect until it hands back, and returns the one that takes over. */
    private @Nullable Language run(Language language) {
        active = language;
        activeSince = input.offset();
        successor = null;
        used.add(language.dialect().name());
        language.interpreter().run(input);
        if (input.offset() == activeSince) {
            throw new IllegalStateException("the dialect " + language.dialect().name() + " read nothing");
        }
        device.setClip(null);
        active = null;
        return successor;
    }

    private JobResult finish(DecodedJob job, boolean preload) {
        if (foreign != null) {
            if (pages == 0) {
                throw new JobRefusedException(foreign);
            }
            report(
                    JobCode.UNSUPPORTED_LANGUAGE,
                    foreign.offset(),
                    0,
                    foreign.message().replace("the job", "this part of the job") + "; skipped");
        }
        if (job.transcoder() != null && job.transcoder().firstFault() >= 0) {
            report(
                    JobCode.BAD_ENCODING,
                    job.transcoder().firstFault(),
                    0,
                    "some bytes are not " + job.transcodedFrom() + "; a replacement character stands for them");
        }
        if (pages == 0 && !preload) {
            report(JobCode.NO_PAGES, input.offset(), 0, "the job prints no page");
        }
        List<PrinterMemory.Item> items = new ArrayList<>();
        for (Language language : languages) {
            items.addAll(language.interpreter().memory(preload));
        }
        return new JobResult(
                pages, log.finish(input.offset()), List.copyOf(used), pjl.jobName(), new PrinterMemory(items));
    }

    private void reportDecoded(Charset charset) {
        report(
                JobCode.DECODED,
                input.offset(),
                0,
                "the text looks like " + charset + " and is read as that; --encoding chooses another");
    }

    private JobRefusedException located(JobRefusedException refusal) {
        Diagnostic d = refusal.diagnostic();
        return d.equals(foreign) || d.offset() > 0
                ? refusal
                : new JobRefusedException(
                        new Diagnostic(Severity.ERROR, d.code(), dialectName(), input.offset(), 0, d.message()));
    }

    private String dialectName() {
        return active == null ? NO_DIALECT : active.dialect().name();
    }

    @Override
    public void deliver(Sheet sheet, List<Mark> marks) {
        if (Thread.currentThread().isInterrupted()) {
            throw new JobRefusedException(JobCode.INTERRUPTED, "the job was stopped before its end");
        }
        if (!restoring) {
            settings.limits().check(Limit.SURPLUS_PAGES, pages + 1L - input.offset());
            Page page = new Page(++pages, sheet, pageOffset.apply(marks), dialectName(), pjl.jobName());
            try {
                listener.page(page);
            } catch (IOException | RuntimeException e) {
                throw new ListenerFailure(e);
            }
        }
    }

    @Override
    public boolean shouldHandBack(JobInput at) {
        if (at != input) {
            return false;
        }
        successor = null;
        if (input.atUniversalExit()) {
            return true;
        }
        // A dialect reads at least one byte of its stretch, so two cannot pass a job back and forth for ever.
        if (input.offset() > activeSince && settings.dialect().isEmpty()) {
            for (int i = 0; i < languages.size() && successor == null; i++) {
                Language language = languages.get(i);
                if (!isActive(language) && language.interpreter().takesOver(input)) {
                    successor = language;
                }
            }
        }
        return successor != null;
    }

    private boolean isActive(Language language) {
        return active != null && active.dialect().equals(language.dialect());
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
    public void report(DiagnosticCode code, long offset, long line, String message) {
        if (!restoring) {
            log.add(new Diagnostic(code.severity(), code.id(), dialectName(), offset, line, message));
        }
    }

    @Override
    public boolean isTracing() {
        return tracing && !restoring;
    }

    @Override
    public void trace(long offset, String text, String name) {
        if (isTracing()) {
            try {
                listener.command(active == null ? "pjl" : dialectName(), offset, text, name);
            } catch (RuntimeException e) {
                throw new ListenerFailure(e);
            }
        }
    }

    @Override
    public void define(Form form) {
        try {
            if (!restoring) {
                listener.form(form);
            }
        } catch (RuntimeException e) {
            throw new ListenerFailure(e);
        }
    }

    @Override
    public void annotate(String kind, String detail, String data) {
        try {
            if (!restoring) {
                listener.annotation(new Annotation(kind, pages + 1, detail, data));
            }
        } catch (RuntimeException e) {
            throw new ListenerFailure(e);
        }
    }
}
