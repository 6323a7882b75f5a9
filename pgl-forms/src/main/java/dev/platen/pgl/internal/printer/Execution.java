package dev.platen.pgl.internal.printer;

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
import dev.platen.pgl.internal.form.Layout;
import dev.platen.pgl.internal.form.PageFormat;
import dev.platen.pgl.internal.form.Press;
import dev.platen.pgl.internal.form.PrintListener;
import dev.platen.pgl.internal.form.Stamp;
import dev.platen.pgl.internal.form.TagStamp;
import dev.platen.pgl.internal.syntax.Line;
import dev.platen.pgl.internal.syntax.Location;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.pgl.internal.syntax.PglException;
import dev.platen.pgl.internal.text.Encoding;
import java.util.ArrayList;
import java.util.List;

/**
 * Execute mode: gathers the data and overlay text of each copy of a form, and prints it. Meanwhile the device's page of
 * text is set aside, and it captures the overlay.
 */
final class Execution implements Surface, PrintListener {
    private static final int PAGE_NUMBERS = 100_000_000;

    private final Printer printer;
    private final Device device;
    private final Typewriter typewriter;
    private final Press press;
    private final Layout layout;
    private final ExecuteOptions options;
    private final FormData data;
    private Evfu evfu = Evfu.UNLOADED;
    private int pageNumber;
    private int repeat = 1;
    private boolean hasData;
    private boolean hasEverHadData;
    private long formsPrinted;

    Execution(Printer printer, Press press, ExecuteOptions options) {
        this.printer = printer;
        this.device = printer.job().device();
        this.typewriter = printer.typewriter();
        this.press = press;
        this.layout = press.layout();
        this.options = options;
        this.data = new FormData(options.resetAfter());
        this.pageNumber = options.firstPage();
        this.formsPrinted = options.formsBefore();
        this.hasEverHadData = formsPrinted > 0;
        data.advance(formsPrinted);
    }

    Layout layout() {
        return layout;
    }

    Evfu evfu() {
        return evfu;
    }

    void setEvfu(Evfu evfu) {
        this.evfu = evfu;
    }

    /** Whether a form count has said all there is to say, so that the printer is as good as back in Normal mode. */
    boolean isComplete() {
        return options.formCount() > 0 && !hasEverHadData;
    }

    /** Whether the form is complete and takes no data, so that whatever comes next can only have it printed. */
    boolean needsNothingMore() {
        return isComplete() && layout.form().fields().isEmpty() && !isPending();
    }

    /** Whether a form has been printed, and nothing has come for the next. */
    boolean isBetweenForms() {
        return formsPrinted > 0 && !isPending() && repeat == 1;
    }

    /** The EXECUTE command, without its SFCC, that goes on from here. */
    String resumingCommand() {
        return "EXECUTE;" + layout.form().name() + options.resuming(pageNumber, formsPrinted);
    }

    void begin() {
        if (typewriter.hasInkOnLine()) {
            typewriter.newLine();
        }
        printer.paper().interruptText(typewriter.lineTop());
        typewriter.setSurface(this);
        typewriter.moveTo(0, 0);
        device.beginCapture();
    }

    void end() {
        typewriter.moveTo(0, 0);
        if (isPending() || formsPrinted == 0) {
            print();
        }
        device.endCapture();
        typewriter.setSurface(printer.paper());
        typewriter.moveTo(0, printer.paper().position());
    }

    /** Line feeds alone lead to the next copy only when a field comes again; between fields they are layout. */
    void fill(String field, Content.Value value) {
        if (data.has(field) || device.hasMarks()) {
            typewriter.followPaper();
        }
        Content.Value replaced = data.put(field, value);
        if (replaced != null && !replaced.bytes().isBlank() && !replaced.bytes().equals(value.bytes())) {
            report(
                    PglCode.DATA_SKIPPED,
                    value.location(),
                    field + " is filled again before its form has printed (end each form with a form feed); "
                            + Line.quote(replaced.bytes()) + " is left out");
        }
        hasData = true;
        hasEverHadData = true;
    }

    void setRepeat(int copies) {
        repeat = copies;
    }

    void formFeed() {
        typewriter.moveTo(0, Math.max(0, evfu.first(1)));
        print();
    }

    void skipToChannel(int channel) {
        double below = evfu.below(channel, typewriter.lineTop());
        double first = evfu.first(channel);
        if (first == Evfu.NOWHERE) {
            typewriter.newLine();
        } else if (below != Evfu.NOWHERE) {
            typewriter.moveTo(0, below);
        } else {
            typewriter.moveTo(0, first);
            turnPage();
        }
    }

    @Override
    public PageFormat format() {
        return evfu.isLoaded() ? layout.format().withLength(evfu.length()) : layout.format();
    }

    @Override
    public void turnPage() {
        if (isPending()) {
            print();
        }
    }

    private boolean isPending() {
        return hasData || device.hasMarks() || typewriter.hasInkOnLine();
    }

    /** With data, a form count gives identical copies, of which only the first has the overlay. */
    private void print() {
        List<Mark> overlay = device.endCapture();
        int count = Math.max(1, options.formCount());
        int forms = Math.max(1, options.incrementCount()) * (hasEverHadData ? 1 : count);
        long copies = (long) repeat * (hasEverHadData ? count : 1);
        printer.settings().limits().check(Limit.REPEATED_PAGES, forms * copies);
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
            pageNumber = (pageNumber + 1) % PAGE_NUMBERS;
        }
        printer.traceCopy(layout, data);
        PaperPath paper = printer.paper();
        Press.Copy copy = withOverlay(press.print(data, this), overlay);
        if (layout.form().lengthRule() == LengthRule.NO_MOTION) {
            paper.standStill();
            if (!Marks.bounds(copy.marks()).isEmpty()) {
                report(
                        PglCode.DATA_SKIPPED,
                        printer.source().location(),
                        "a form with NOMOTION moves no paper (give it a length); what it draws is left out");
            }
        } else if (paper.sharesPage(copy.format())) {
            paper.addToText(copy.format(), copy.marks());
        } else {
            Rotation direction = overlay.isEmpty() ? layout.textDirection() : Rotation.NONE;
            paper.eject(copy.format().sheet(direction), press.onSheet(copy));
        }
    }

    private Press.Copy withOverlay(Press.Copy copy, List<Mark> overlay) {
        PageFormat format = copy.format().widened(Marks.bounds(overlay).right());
        if (evfu.isLoaded()
                && evfu.length() < format.length()
                && Marks.bounds(copy.marks()).bottom() > evfu.length() + Stamp.BLEED) {
            format.withLength(evfu.length())
                    .reportCut(
                            Edge.BOTTOM,
                            "the form, which is longer than the EVFU,",
                            this,
                            printer.source().location());
        }
        List<Mark> marks = new ArrayList<>(copy.marks());
        marks.addAll(overlay);
        return new Press.Copy(evfu.isLoaded() ? format.withLength(evfu.length()) : format, marks);
    }

    @Override
    public void rejected(Element element, Location location, PglException fault) {
        fault.reportTo(printer, location, "the field is left out");
    }

    @Override
    public void writesTag(String detail, String tagData) {
        printer.job().annotate(TagStamp.ANNOTATION, detail, tagData);
    }

    @Override
    public void report(DiagnosticCode code, Location location, String message) {
        printer.report(code, location, message);
    }
}
