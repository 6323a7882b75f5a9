package dev.platen.pgl.internal.printer;

import dev.platen.DiagnosticCode;
import dev.platen.Settings;
import dev.platen.pgl.internal.barcode.BarcodePanel;
import dev.platen.pgl.internal.create.FormReader;
import dev.platen.pgl.internal.create.Workshop;
import dev.platen.pgl.internal.form.FormData;
import dev.platen.pgl.internal.form.FormDefinition;
import dev.platen.pgl.internal.form.Layout;
import dev.platen.pgl.internal.merge.FillableForm;
import dev.platen.pgl.internal.stream.Detector;
import dev.platen.pgl.internal.stream.LineReader;
import dev.platen.pgl.internal.stream.Source;
import dev.platen.pgl.internal.syntax.Line;
import dev.platen.pgl.internal.syntax.Location;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.pgl.internal.text.Encoding;
import dev.platen.pgl.internal.text.Fonts;
import dev.platen.spi.JobContext;
import dev.platen.spi.JobInput;
import dev.platen.spi.text.TextDecoder;
import org.jspecify.annotations.Nullable;

/** The parts of a PGL printer, and the mode that it is in: creating a form, executing one, or neither. */
final class Printer implements Workshop {
    private static final String BYTE_ORDER_MARK = "\u00ef\u00bb\u00bf";

    private final String dialect;
    private final JobContext job;
    private final Source source;
    private final LineReader lines;
    private final Fonts fonts;
    private final Panel panel;
    private final Memory memory;
    private final Layouts layouts;
    private final PaperPath paper;
    private final Typewriter typewriter;
    private TextDecoder decoder = new TextDecoder(null);
    private @Nullable FormReader formInProgress;
    private @Nullable Execution execution;
    private boolean dataIsOrphaned;
    private boolean sfccIsAnnounced;

    Printer(String dialect, JobContext job) {
        this.dialect = dialect;
        this.job = job;
        this.source = new Source(job.settings().limits(), this);
        this.lines = new LineReader(source, this);
        this.fonts = new Fonts(job.settings());
        this.panel = new Panel(job.settings());
        this.memory = new Memory(job.settings().limits());
        this.layouts = new Layouts(memory, panel, this);
        this.paper = new PaperPath(job.device(), panel, source, job.settings().limits());
        this.typewriter = new Typewriter(job.device(), panel, memory, fonts, paper, this);
        source.setSfcc(job.settings().sfcc().orElse(Detector.DEFAULT_SFCC));
    }

    JobContext job() {
        return job;
    }

    Source source() {
        return source;
    }

    Panel panel() {
        return panel;
    }

    Memory memory() {
        return memory;
    }

    Layouts layouts() {
        return layouts;
    }

    PaperPath paper() {
        return paper;
    }

    Typewriter typewriter() {
        return typewriter;
    }

    @Nullable
    FormReader formInProgress() {
        return formInProgress;
    }

    @Nullable
    Execution execution() {
        return execution;
    }

    /** Whether the last EXECUTE failed, which explains why the data after it has no form. */
    boolean isDataOrphaned() {
        return dataIsOrphaned;
    }

    void setDataOrphaned(boolean orphaned) {
        dataIsOrphaned = orphaned;
    }

    /** The job has said what its SFCC is, so no other is guessed. */
    void announceSfcc(int sfcc) {
        source.setSfcc(sfcc);
        sfccIsAnnounced = true;
    }

    boolean isSfccAnnounced() {
        return sfccIsAnnounced;
    }

    /** Where to tell of what outlasts a job that is cut from a stream. */
    StreamModes modes() {
        return new StreamModes(job.stream(), source, settings().sfcc().orElse(Detector.UNKNOWN));
    }

    /** A detector that knows what this printer knows of the SFCC. */
    Detector detector(JobInput input) {
        return new Detector(
                input, sfccIsAnnounced ? source.sfcc() : settings().sfcc().orElse(Detector.UNKNOWN));
    }

    /** Starts on a stretch of PGL, after another language may have used the device. */
    void takeOver(JobInput input) {
        if (!decoder.stated().equals(job.textEncoding())) {
            decoder = new TextDecoder(job.textEncoding().orElse(null));
        }
        source.attach(input);
        layouts.startOn(input);
        paper.startDocument();
        typewriter.takeDevice();
        Detector detector = detector(input);
        int sfcc = detector.atAnnouncement() ? Detector.DEFAULT_SFCC : detector.firstSfcc(source.sfcc());
        if (sfcc != Detector.UNKNOWN && !source.isQuiet()) {
            source.setSfcc(sfcc);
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
        source.reset();
        source.setSfcc(settings().sfcc().orElse(Detector.DEFAULT_SFCC));
        panel.reset();
        typewriter.reset();
        dataIsOrphaned = false;
        sfccIsAnnounced = false;
    }

    void startForm(Line create) {
        formInProgress = new FormReader(this, create);
    }

    void continueForm(FormReader form) {
        if (form.read()) {
            store(form);
        }
    }

    /** Keeps what there is of a form whose END has not come. */
    void abandonForm() {
        FormReader form = formInProgress;
        if (form != null) {
            report(PglCode.UNTERMINATED, form.start(), "CREATE has no END; the form ends with its last line");
            store(form);
        }
    }

    void startExecution(Execution started) {
        execution = started;
        started.begin();
    }

    /** Prints the pending form, if there is one, and returns to Normal mode. */
    void endExecution() {
        Execution ended = execution;
        if (ended != null) {
            execution = null;
            ended.end();
            decoder.report(job, source.location().offset());
        }
    }

    void formFeed() {
        if (execution != null && !execution.isComplete()) {
            execution.formFeed();
        } else {
            endExecution();
            typewriter.formFeed();
            decoder.report(job, source.location().offset());
        }
    }

    /** Types bytes of running text, on the form that is being executed or else on a page of text. */
    void type(String sent, Location location) {
        // Files that were joined end to end keep their byte-order marks.
        String bytes = sent.replace(BYTE_ORDER_MARK, "");
        if (execution != null && execution.isComplete() && !bytes.isBlank()) {
            double indent = typewriter.x();
            endExecution();
            typewriter.moveTo(indent, typewriter.lineTop());
        }
        typewriter.type(bytes, encoding(), location);
    }

    private void store(FormReader reader) {
        formInProgress = null;
        FormDefinition form = reader.finish();
        if (!form.name().isEmpty()) {
            memory.store(form, panel.resolution());
            Layout layout = layouts.ofNew(form);
            job.define(new FillableForm(dialect, form, layout.environment()));
        }
    }

    @Override
    public Settings settings() {
        return job.settings();
    }

    @Override
    public LineReader lines() {
        return lines;
    }

    @Override
    public Fonts fonts() {
        return fonts;
    }

    @Override
    public Encoding encoding() {
        return panel.encoding(decoder);
    }

    @Override
    public BarcodePanel barcodePanel() {
        return panel.barcodes();
    }

    @Override
    public int resolution() {
        return panel.resolution();
    }

    @Override
    public int sfcc() {
        return source.sfcc();
    }

    @Override
    public void trace(Line line, String name) {
        if (job.isTracing()) {
            job.trace(line.location().offset(), line.text(), name);
        }
    }

    void traceCopy(Layout layout, FormData data) {
        if (job.isTracing()) {
            job.filled(new FillableForm(dialect, layout.form(), layout.environment()), data.valuesOf(layout.form()));
        }
    }

    @Override
    public void report(DiagnosticCode code, Location location, String message) {
        job.report(code, location.offset(), location.line(), message);
    }
}
