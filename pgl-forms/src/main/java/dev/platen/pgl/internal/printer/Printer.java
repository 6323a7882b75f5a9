package dev.platen.pgl.internal.printer;

import dev.platen.Limits;
import dev.platen.Settings;
import dev.platen.pgl.internal.create.CreateContext;
import dev.platen.pgl.internal.create.FormReader;
import dev.platen.pgl.internal.execute.ExecuteOptions;
import dev.platen.pgl.internal.execute.Execution;
import dev.platen.pgl.internal.execute.LayoutCache;
import dev.platen.pgl.internal.form.FormDefinition;
import dev.platen.pgl.internal.form.FormLayout;
import dev.platen.pgl.internal.form.FormPrinter;
import dev.platen.pgl.internal.lineprinter.Paginator;
import dev.platen.pgl.internal.lineprinter.RunningText;
import dev.platen.pgl.internal.merge.FillableForm;
import dev.platen.pgl.internal.state.Memory;
import dev.platen.pgl.internal.state.Panel;
import dev.platen.pgl.internal.stream.LineReader;
import dev.platen.pgl.internal.stream.PglDetector;
import dev.platen.pgl.internal.stream.SfccCommand;
import dev.platen.pgl.internal.stream.Source;
import dev.platen.pgl.internal.syntax.Line;
import dev.platen.pgl.internal.syntax.Location;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.pgl.internal.syntax.Reporter;
import dev.platen.pgl.internal.text.FontFinder;
import dev.platen.spi.JobContext;
import dev.platen.spi.JobInput;
import org.jspecify.annotations.Nullable;

/** The parts of a PGL printer, and the mode that it is in: creating a form, executing one, or neither. */
final class Printer {
    private static final String BYTE_ORDER_MARK = "\u00ef\u00bb\u00bf";

    final JobContext job;
    final Reporter reporter;
    final Source source;
    final LineReader lines;
    final FontFinder fonts;
    final Panel panel;
    final CreateContext createContext;
    final Memory memory;
    final LayoutCache layouts;
    final Paginator paginator;
    final RunningText runningText;

    private final String dialect;
    private @Nullable FormReader formInProgress;
    private @Nullable Execution execution;

    /** Whether the last EXECUTE failed, which explains why the data after it has no form. */
    boolean dataIsOrphaned;

    private boolean sfccIsAnnounced;

    Printer(String dialect, JobContext job) {
        this.dialect = dialect;
        this.job = job;
        Limits limits = settings().limits();
        this.reporter = Reporter.to(job);
        this.source = new Source(limits, job.device(), reporter);
        this.lines = new LineReader(source, reporter);
        this.fonts = new FontFinder(settings());
        this.panel = new Panel(settings());
        this.createContext = new CreateContext(job, lines, fonts, panel, reporter);
        this.memory = new Memory(limits);
        this.layouts = new LayoutCache(memory, panel, limits, reporter);
        this.paginator = new Paginator(job.device(), panel, limits);
        this.runningText = new RunningText(job.device(), panel, memory, fonts, paginator, reporter);
        source.sfcc = job.settings().sfcc().orElse(PglDetector.DEFAULT_SFCC);
    }

    Settings settings() {
        return job.settings();
    }

    @Nullable
    FormReader formInProgress() {
        return formInProgress;
    }

    @Nullable
    Execution execution() {
        return execution;
    }

    /** The job has said what its SFCC is, so no other is guessed. */
    void announceSfcc(int sfcc) {
        source.sfcc = sfcc;
        sfccIsAnnounced = true;
    }

    boolean isSfccAnnounced() {
        return sfccIsAnnounced;
    }

    /** Where to tell of what outlasts a job that is cut from a stream. */
    StreamModes modes() {
        return new StreamModes(job.stream(), source, settings().sfcc().orElse(PglDetector.UNKNOWN));
    }

    /** A detector that knows what this printer knows of the SFCC. */
    PglDetector detector(JobInput input) {
        return new PglDetector(
                input, sfccIsAnnounced ? source.sfcc : settings().sfcc().orElse(PglDetector.UNKNOWN));
    }

    /** Starts on a stretch of PGL, after another language may have used the device. */
    void takeOver(JobInput input) {
        panel.setJobEncoding(job.textEncoding());
        source.attach(input);
        layouts.startOn(input);
        paginator.startDocument(input);
        runningText.takeDevice();
        PglDetector detector = detector(input);
        int sfcc = detector.atAnnouncement() ? PglDetector.DEFAULT_SFCC : detector.firstSfcc(source.sfcc);
        if (sfcc != PglDetector.UNKNOWN && !source.quiet) {
            source.sfcc = sfcc;
        }
    }

    /** Prints whatever is pending. */
    void handBack() {
        abandonForm();
        endExecution();
        formFeed();
    }

    /** Goes back to the state of power-up, with the memory kept. */
    void endJob() {
        source.filters.reset();
        source.quiet = false;
        source.sfcc = settings().sfcc().orElse(PglDetector.DEFAULT_SFCC);
        panel.reset();
        runningText.reset();
        dataIsOrphaned = false;
        sfccIsAnnounced = false;
    }

    /** Ends the form that is being created or executed, as far as a command of this scope does. */
    void leaveModes(SfccCommand.Scope scope) {
        if (scope == SfccCommand.Scope.NORMAL || scope == SfccCommand.Scope.FIELD) {
            abandonForm();
        }
        if (scope == SfccCommand.Scope.NORMAL || scope == SfccCommand.Scope.DEFINITION) {
            endExecution();
            dataIsOrphaned = false;
        }
    }

    void startForm(Line create) {
        formInProgress = new FormReader(createContext, create);
    }

    void continueForm(FormReader form) {
        if (form.read()) {
            store(form);
        }
    }

    /** Keeps what there is of a form whose END has not come. */
    private void abandonForm() {
        FormReader form = formInProgress;
        if (form != null) {
            reporter.report(PglCode.UNTERMINATED, form.start, "CREATE has no END; the form ends with its last line");
            store(form);
        }
    }

    void startExecution(FormPrinter form, ExecuteOptions options) {
        execution = new Execution(dialect, job, source, runningText, paginator, form, options);
        execution.begin();
    }

    /** Prints the pending form, if there is one, and returns to Normal mode. */
    private void endExecution() {
        Execution ended = execution;
        if (ended != null) {
            execution = null;
            ended.end();
            panel.jobDecoder().report(job, source.location().offset());
        }
    }

    void formFeed() {
        if (execution != null && !execution.isComplete()) {
            execution.formFeed();
        } else {
            endExecution();
            runningText.formFeed();
            panel.jobDecoder().report(job, source.location().offset());
        }
    }

    /** Types bytes of running text, on the form that is being executed or else on a page of text. */
    void type(String sent, Location location) {
        // Files that were joined end to end keep their byte-order marks.
        String bytes = sent.replace(BYTE_ORDER_MARK, "");
        if (execution != null && execution.isComplete() && !bytes.isBlank()) {
            double indent = runningText.x();
            endExecution();
            runningText.moveTo(indent, runningText.lineTop());
        }
        runningText.type(bytes, panel.encoding(), location);
    }

    private void store(FormReader reader) {
        formInProgress = null;
        FormDefinition form = reader.finish();
        if (!form.name().isEmpty()) {
            memory.store(form, panel.resolution);
            FormLayout layout = layouts.ofNew(form);
            paginator.makeRoomFor(layout.format);
            job.define(new FillableForm(dialect, form, layout.environment));
        }
    }
}
