package dev.platen.pcl.internal;

import dev.platen.LineEndings;
import dev.platen.Paper;
import dev.platen.hp.internal.font.FontRequest;
import dev.platen.page.Rotation;
import dev.platen.page.Sheet;
import dev.platen.pcl.internal.layout.PageSize;
import dev.platen.spi.JobContext;
import java.util.Optional;

/**
 * What a reset goes back to (chapter 3): the settings, overridden by the job's PJL.
 *
 * @param formLines how many lines fill the text area, or 0 for six to the inch
 * @param lineTermination a value of {@code ESC&k#G}
 * @param resolution in dots per inch, or 0 if nothing says
 */
record UserDefaults(
        PageSize size,
        Rotation orientation,
        boolean wideA4,
        boolean edgeToEdge,
        int formLines,
        int copies,
        Sheet.Duplex duplex,
        int lineTermination,
        int resolution,
        FontRequest font) {

    static UserDefaults of(JobContext job) {
        return new UserDefaults(
                PageSize.of(paper(job)),
                is(job, "ORIENTATION", "LANDSCAPE") ? Rotation.COUNTER_CLOCKWISE : Rotation.NONE,
                isOn(job, "WIDEA4"),
                isOn(job, "EDGETOEDGE"),
                (int) number(job, "FORMLINES", 5, 128, 0),
                (int) number(job, "COPIES", 1, Short.MAX_VALUE, number(job, "QTY", 1, Short.MAX_VALUE, 1)),
                duplex(job),
                (int) number(job, "LINETERMINATION", 0, 3, lineTermination(job)),
                (int) number(
                        job,
                        "RESOLUTION",
                        300,
                        1200,
                        job.settings().resolution().orElse(0)),
                DefaultFont.of(job));
    }

    /** A size with the logical page that these defaults give it. */
    PageSize adjusted(PageSize chosen) {
        if (edgeToEdge) {
            return chosen.edgeToEdge();
        }
        return wideA4 ? chosen.widened() : chosen;
    }

    private static Paper paper(JobContext job) {
        Paper loaded = job.settings().paper().orElse(Paper.LETTER);
        double width = number(job, "PAPERWIDTH", 1, Character.MAX_VALUE, 0) * Environment.DECIPOINT;
        double length = number(job, "PAPERLENGTH", 1, Character.MAX_VALUE, 0) * Environment.DECIPOINT;
        if (width > 0 && length > 0) {
            return new Paper(width, length);
        }
        Optional<String> named = job.pjl("PAPER");
        try {
            return named.isPresent() ? Paper.parse(named.get()) : loaded;
        } catch (IllegalArgumentException e) {
            // CUSTOM, AUTO and the like leave the choice to the job's PCL.
            return loaded;
        }
    }

    private static Sheet.Duplex duplex(JobContext job) {
        if (!isOn(job, "DUPLEX")) {
            return Sheet.Duplex.SIMPLEX;
        }
        return is(job, "BINDING", "SHORTEDGE") ? Sheet.Duplex.SHORT_EDGE : Sheet.Duplex.LONG_EDGE;
    }

    private static int lineTermination(JobContext job) {
        LineEndings endings = job.settings().lineEndings();
        if (endings == LineEndings.LF || isOn(job, "LINETERMINATION")) {
            return ControlCodes.FEED_RETURNS;
        }
        return endings == LineEndings.CR ? ControlCodes.RETURN_FEEDS : 0;
    }

    private static boolean isOn(JobContext job, String variable) {
        return is(job, variable, "ON") || is(job, variable, "YES");
    }

    private static boolean is(JobContext job, String variable, String value) {
        return job.pjl(variable).orElse("").equals(value);
    }

    /** A printer ignores a value that is out of range. */
    static double number(JobContext job, String variable, double lowest, double highest, double otherwise) {
        Optional<String> text = job.pjl(variable);
        try {
            double value = text.isPresent() ? Double.parseDouble(text.get()) : otherwise;
            return value >= lowest && value <= highest ? value : otherwise;
        } catch (NumberFormatException e) {
            return otherwise;
        }
    }
}
