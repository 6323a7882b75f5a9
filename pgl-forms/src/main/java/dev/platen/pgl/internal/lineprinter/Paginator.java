package dev.platen.pgl.internal.lineprinter;

import static dev.platen.pgl.internal.form.PageFormat.ROUNDING;

import dev.platen.Limit;
import dev.platen.Limits;
import dev.platen.device.Device;
import dev.platen.page.Mark;
import dev.platen.page.Marks;
import dev.platen.page.Rotation;
import dev.platen.page.Sheet;
import dev.platen.page.Transform;
import dev.platen.pgl.internal.form.PageFormat;
import dev.platen.pgl.internal.state.Panel;
import dev.platen.spi.JobInput;
import java.util.List;

/**
 * Cuts continuous paper into pages. A form is a page of its own, unless it stands in running text. From then on the
 * paper is known to be that of the text, so later forms go on it too, and its pages keep one width. A stray line or two
 * before labels shows no such thing, so only the labels that fit under it share its page.
 *
 * <p>The device holds the page of text as its rows and columns see it. Only when it is full is its width known, and
 * with that its place on the sheet.
 */
public final class Paginator implements Surface {
    /** A job name or a remark that a host puts before its labels. More text than this is a document. */
    private static final int MAX_STRAY_RUNS = 2;

    private final Device device;
    private final Panel panel;

    private final Limits limits;

    /** Where the next form or line goes on the page of text, while a form is being executed. */
    private double position;

    private int resolution;
    private long motionless;

    /** Whether a form has been printed in running text. */
    private boolean formsShareText;

    /** Whether running text is in sight between the job's forms. */
    private boolean expectsText;

    /** How many runs of text the document has had, and how many marks of the page have been looked at for that. */
    private long textRuns;

    private int countedMarks;

    /** How far right the paper is known to reach: as far as any form needs, and any page that forms have shared. */
    private double knownWidth;

    public Paginator(Device device, Panel panel, Limits limits) {
        this.device = device;
        this.panel = panel;
        this.limits = limits;
    }

    @Override
    public PageFormat format() {
        return PageFormat.ofText(panel.stock(), resolution > 0 ? resolution : panel.resolution);
    }

    /** Ejects the page of text, unless it is blank. */
    @Override
    public void turnPage() {
        if (device.hasMarks()) {
            countText();
            List<Mark> marks = device.takeMarks();
            PageFormat format =
                    format().widened(Math.max(knownWidth, Marks.bounds(marks).right()));
            knownWidth = formsShareText ? format.usableWidth() : knownWidth;
            eject(format.sheet(Rotation.NONE), format.onSheet(marks));
        }
        position = 0;
        resolution = 0;
        countedMarks = 0;
    }

    /** Forgets what earlier text has shown of the paper, and looks at what the job ahead shows of it. */
    public void startDocument(JobInput input) {
        expectsText = TextBetweenForms.isAhead(input, MAX_STRAY_RUNS);
        formsShareText = false;
        textRuns = 0;
        knownWidth = 0;
    }

    /** A form has been defined, so the pages of text before it are as wide as the one that it will stand on. */
    public void makeRoomFor(PageFormat form) {
        knownWidth = Math.max(knownWidth, form.usableWidth());
    }

    public double position() {
        return position;
    }

    /** Running text breaks off at this depth, for a form. */
    public void interruptText(double y) {
        position = device.hasMarks() ? y : 0;
    }

    /** Whether a form goes on a page of text. If the current one has no room for it, that is ejected. */
    public boolean sharesPage(PageFormat form) {
        countText();
        boolean inText = expectsText || ((device.hasMarks() || formsShareText) && textRuns > MAX_STRAY_RUNS);
        double pageLength = format().length();
        if (position + form.length() > pageLength + ROUNDING) {
            turnPage();
        }
        // A form as long as the page shows nothing about the paper, so it does not start the sharing.
        boolean fits = form.length() <= pageLength + (formsShareText ? ROUNDING : -ROUNDING);
        return device.hasMarks() || (inText && fits);
    }

    public void addToText(PageFormat form, List<Mark> marks) {
        for (Mark mark : Marks.transformed(marks, Transform.translation(0, position))) {
            device.add(mark);
        }
        countedMarks = device.marks().size();
        position += form.length();
        formsShareText = true;
        resolution = form.resolution();
    }

    private void countText() {
        int marks = device.marks().size();
        textRuns += marks - countedMarks;
        countedMarks = marks;
    }

    /** A form has been executed that moves no paper. Until a page comes out, these count as one repetition. */
    public void countMotionlessForm() {
        limits.check(Limit.REPEATED_PAGES, ++motionless);
    }

    public void eject(Sheet sheet, List<Mark> marks) {
        device.setSheet(sheet);
        for (Mark mark : marks) {
            device.add(mark);
        }
        device.eject();

        motionless = 0;
    }
}
