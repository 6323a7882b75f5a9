package dev.platen.pcl.internal.state;

import dev.platen.LineEndings;
import dev.platen.Paper;
import dev.platen.hp.internal.font.FontRequest;
import dev.platen.page.Rotation;
import dev.platen.page.Sheet;
import dev.platen.page.Units;
import dev.platen.spi.JobContext;
import java.util.List;
import java.util.Optional;

/**
 * What a reset goes back to (chapter 3): the settings, overridden by the job's PJL.
 *
 * @param paperChosen whether the size comes from the job
 * @param formLines how many lines fill the text area, or 0 for six to the inch
 * @param lineTermination a value of {@code ESC&k#G}
 * @param resolution in dots per inch, or 0 if nothing says
 */
public record UserDefaults(
        PageSize size,
        boolean paperChosen,
        Rotation orientation,
        boolean wideA4,
        boolean edgeToEdge,
        int formLines,
        int copies,
        Sheet.Duplex duplex,
        int lineTermination,
        int resolution,
        FontRequest font) {

    /** The bit of Line Termination that makes CR feed a line too. */
    public static final int RETURN_FEEDS = 1;

    /** The bit of Line Termination that makes LF and FF return too. */
    public static final int FEED_RETURNS = 2;

    private static final List<String> TEXT_VARIABLES = List.of("FORMLINES", "PITCH", "FONTNUMBER");

    public static UserDefaults of(JobContext job) {
        int resolution = job.settings().resolution().orElse(0);
        double quantity = PjlVariables.number(job, "QTY", 1, Short.MAX_VALUE, 1);
        Optional<Paper> chosen = paper(job);
        return new UserDefaults(
                PageSize.of(chosen.or(job.settings()::paper).orElse(Paper.LETTER)),
                chosen.isPresent(),
                PjlVariables.is(job, "ORIENTATION", "LANDSCAPE") ? Rotation.COUNTER_CLOCKWISE : Rotation.NONE,
                PjlVariables.isOn(job, "WIDEA4"),
                PjlVariables.isOn(job, "EDGETOEDGE"),
                (int) PjlVariables.number(job, "FORMLINES", 5, 128, 0),
                (int) PjlVariables.number(job, "COPIES", 1, Short.MAX_VALUE, quantity),
                duplex(job),
                (int) PjlVariables.number(job, "LINETERMINATION", 0, 3, lineTermination(job)),
                (int) PjlVariables.number(job, "RESOLUTION", 300, 1200, resolution),
                DefaultFont.of(job));
    }

    /** Whether the job's PJL leaves the paper, the font and the line spacing to Platen. */
    public boolean leavePageOpen(JobContext job) {
        for (String variable : TEXT_VARIABLES) {
            if (job.pjl(variable).isPresent()) {
                return false;
            }
        }
        return !paperChosen && orientation == Rotation.NONE;
    }

    /** A size with the logical page that these defaults give it. */
    public PageSize adjusted(PageSize chosen) {
        if (edgeToEdge) {
            return chosen.edgeToEdge();
        }
        return wideA4 ? chosen.widened() : chosen;
    }

    private static Optional<Paper> paper(JobContext job) {
        double width = PjlVariables.number(job, "PAPERWIDTH", 1, Character.MAX_VALUE, 0) * Units.POINT / 10;
        double length = PjlVariables.number(job, "PAPERLENGTH", 1, Character.MAX_VALUE, 0) * Units.POINT / 10;
        if (width > 0 && length > 0) {
            return Optional.of(new Paper(width, length));
        }
        try {
            return job.pjl("PAPER").map(Paper::parse);
        } catch (IllegalArgumentException e) {
            // CUSTOM, AUTO and the like leave the choice to the job's PCL.
            return Optional.empty();
        }
    }

    private static Sheet.Duplex duplex(JobContext job) {
        if (!PjlVariables.isOn(job, "DUPLEX")) {
            return Sheet.Duplex.SIMPLEX;
        }
        return PjlVariables.is(job, "BINDING", "SHORTEDGE") ? Sheet.Duplex.SHORT_EDGE : Sheet.Duplex.LONG_EDGE;
    }

    private static int lineTermination(JobContext job) {
        LineEndings endings = job.settings().lineEndings();
        if (endings == LineEndings.LF || PjlVariables.isOn(job, "LINETERMINATION")) {
            return FEED_RETURNS;
        }
        return endings == LineEndings.CR ? RETURN_FEEDS : 0;
    }
}
