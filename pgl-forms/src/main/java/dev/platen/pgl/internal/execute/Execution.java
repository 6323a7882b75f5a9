package dev.platen.pgl.internal.execute;

import dev.platen.DiagnosticCode;
import dev.platen.Limit;
import dev.platen.device.Device;
import dev.platen.page.Mark;
import dev.platen.page.Marks;
import dev.platen.page.Rotation;
import dev.platen.pgl.internal.form.Content;
import dev.platen.pgl.internal.form.Edge;
import dev.platen.pgl.internal.form.Element;
import dev.platen.pgl.internal.form.FormData;
import dev.platen.pgl.internal.form.FormDefinition.LengthRule;
import dev.platen.pgl.internal.form.FormLayout;
import dev.platen.pgl.internal.form.FormPrinter;
import dev.platen.pgl.internal.form.PageFormat;
import dev.platen.pgl.internal.form.Painter;
import dev.platen.pgl.internal.form.PrintListener;
import dev.platen.pgl.internal.form.TagField;
import dev.platen.pgl.internal.lineprinter.Evfu;
import dev.platen.pgl.internal.lineprinter.Paginator;
import dev.platen.pgl.internal.lineprinter.RunningText;
import dev.platen.pgl.internal.lineprinter.Surface;
import dev.platen.pgl.internal.merge.FillableForm;
import dev.platen.pgl.internal.stream.Source;
import dev.platen.pgl.internal.syntax.Location;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.pgl.internal.syntax.PglException;
import dev.platen.pgl.internal.syntax.Quote;
import dev.platen.pgl.internal.text.Encoding;
import dev.platen.spi.JobContext;
import java.util.ArrayList;
import java.util.List;

/**
 * Execute mode: gathers the data and overlay text of each copy of a form, and prints it. Meanwhile the device's page of
 * text is set aside, and it captures the overlay.
 */
public final class Execution implements Surface, PrintListener {
    private final String dialect;
    private final JobContext job;
    private final Source source;
    private final Device device;
    private final RunningText runningText;
    private final Paginator paginator;
    private final FormPrinter formPrinter;
    public final FormLayout layout;
    private final ExecuteOptions options;
    private final FormData data;
    public Evfu evfu = Evfu.UNLOADED;
    private int pageNumber;

    /** How often REPEAT has asked for the next form. */
    public int repeat = 1;

    private boolean hasData;
    private boolean hasEverHadData;
    private long formsPrinted;

    public Execution(
            String dialect,
            JobContext job,
            Source source,
            RunningText runningText,
            Paginator paginator,
            FormPrinter formPrinter,
            ExecuteOptions options) {
        this.dialect = dialect;
        this.job = job;
        this.source = source;
        this.device = job.device();
        this.runningText = runningText;
        this.paginator = paginator;
        this.formPrinter = formPrinter;
        this.layout = formPrinter.layout;
        this.options = options;
        this.data = new FormData(options.resetAfter());
        this.pageNumber = options.firstPage();
        this.formsPrinted = options.formsBefore();
        this.hasEverHadData = formsPrinted > 0;
        data.advance(formsPrinted);
    }

    /** Whether EXECUTE gave a form count and no data has come. Text after such a command is not overlay text. */
    public boolean isComplete() {
        return options.formCount() > 0 && !hasEverHadData;
    }

    /** Whether the form is complete and takes no data, so that whatever comes next can only have it printed. */
    public boolean needsNothingMore() {
        return isComplete() && layout.form.fields().isEmpty() && !isPending();
    }

    /** Whether a form has been printed, and nothing has come for the next. */
    public boolean isBetweenForms() {
        return formsPrinted > 0 && !isPending() && repeat == 1;
    }

    /** The EXECUTE command, without its SFCC, that goes on from here. */
    public String resumingCommand() {
        return "EXECUTE;" + layout.form.name() + options.resuming(pageNumber, formsPrinted);
    }

    public void begin() {
        if (runningText.hasInkOnLine()) {
            runningText.newLine();
        }
        paginator.interruptText(runningText.lineTop());
        runningText.surface = this;
        runningText.moveTo(0, 0);
        device.beginCapture();
    }

    public void end() {
        runningText.moveTo(0, 0);
        if (isPending() || formsPrinted == 0) {
            print();
        }
        device.endCapture();
        runningText.surface = paginator;
        runningText.moveTo(0, paginator.position());
    }

    /** Gives a field its value. A host may end a form with blank lines in place of a form feed. If it then sends a field
     * that is already filled, the next form starts. */
    public void fill(String field, Content.Value value) {
        if (data.has(field) || device.hasMarks()) {
            runningText.followPaper();
        }
        Content.Value replaced = data.put(field, value);
        if (replaced != null && !replaced.bytes().isBlank() && !replaced.bytes().equals(value.bytes())) {
            report(
                    PglCode.DATA_SKIPPED,
                    value.location(),
                    field + " is filled again before its form has printed (end each form with a form feed); "
                            + Quote.of(replaced.bytes()) + " is left out");
        }
        hasData = true;
        hasEverHadData = true;
    }

    public void formFeed() {
        runningText.moveTo(0, Math.max(0, evfu.first(1)));
        print();
    }

    public void skipToChannel(int channel) {
        double below = evfu.below(channel, runningText.lineTop());
        double first = evfu.first(channel);
        if (first == Evfu.NOWHERE) {
            runningText.newLine();
        } else if (below != Evfu.NOWHERE) {
            runningText.moveTo(0, below);
        } else {
            runningText.moveTo(0, first);
            turnPage();
        }
    }

    @Override
    public PageFormat format() {
        return evfu.isLoaded() ? layout.format.withLength(evfu.length()) : layout.format;
    }

    @Override
    public void turnPage() {
        if (isPending()) {
            print();
        }
    }

    private boolean isPending() {
        return hasData || device.hasMarks() || runningText.hasInkOnLine();
    }

    /** With data, a form count gives identical copies, of which only the first has the overlay. */
    private void print() {
        List<Mark> overlay = device.endCapture();
        int count = Math.max(1, options.formCount());
        int forms = Math.max(1, options.incrementCount()) * (hasEverHadData ? 1 : count);
        long copies = (long) repeat * (hasEverHadData ? count : 1);
        job.settings().limits().check(Limit.REPEATED_PAGES, forms * copies);
        for (int form = 0; form < forms; form++) {
            for (int copy = 0; copy < copies; copy++) {
                printCopy(copy < repeat ? overlay : List.of());
            }
            data.advance(1);
        }
        data.clear();
        hasData = false;
        formsPrinted += forms;
        repeat = 1;
        device.beginCapture();
    }

    private void printCopy(List<Mark> overlay) {
        if (pageNumber != ExecuteOptions.UNNUMBERED) {
            data.put(
                    Content.Slot.PAGE_NUMBER.name(),
                    new Content.Value(Integer.toString(pageNumber), Encoding.UNKNOWN, null, Location.NONE));
            pageNumber = (pageNumber + 1) % (ExecuteOptions.MAX_PAGE_NUMBER + 1);
        }
        if (job.isTracing()) {
            job.filled(new FillableForm(dialect, layout.form, layout.environment), data.valuesOf(layout.form));
        }

        FormPrinter.Copy copy = withOverlay(formPrinter.print(data, this), overlay);
        if (layout.form.lengthRule() == LengthRule.NO_MOTION) {
            paginator.countMotionlessForm();
            if (!Marks.bounds(copy.marks()).isEmpty()) {
                report(
                        PglCode.DATA_SKIPPED,
                        source.location(),
                        "a form with NOMOTION moves no paper (give it a length); what it draws is left out");
            }
        } else if (paginator.sharesPage(copy.format())) {
            paginator.addToText(copy.format(), copy.marks());
        } else {
            Rotation direction = overlay.isEmpty() ? layout.textDirection : Rotation.NONE;
            paginator.eject(copy.format().sheet(direction), formPrinter.onSheet(copy));
        }
    }

    private FormPrinter.Copy withOverlay(FormPrinter.Copy copy, List<Mark> overlay) {
        PageFormat format = copy.format().widened(Marks.bounds(overlay).right());
        if (evfu.isLoaded()
                && evfu.length() < format.length()
                && Marks.bounds(copy.marks()).bottom() > evfu.length() + Painter.BLEED) {
            format.withLength(evfu.length())
                    .reportCut(Edge.BOTTOM, "the form, which is longer than the EVFU,", this, source.location());
        }
        List<Mark> marks = new ArrayList<>(copy.marks());
        marks.addAll(overlay);
        return new FormPrinter.Copy(evfu.isLoaded() ? format.withLength(evfu.length()) : format, marks);
    }

    @Override
    public void rejected(Element element, Location location, PglException fault) {
        fault.reportTo(this, location, "the field is left out");
    }

    @Override
    public void writesTag(String detail, String tagData) {
        job.annotate(TagField.ANNOTATION, detail, tagData);
    }

    @Override
    public void report(DiagnosticCode code, Location location, String message) {
        job.report(code, location.offset(), location.line(), message);
    }
}
