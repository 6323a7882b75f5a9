package dev.platen.pgl.internal.execute;

import dev.platen.Limit;
import dev.platen.Limits;
import dev.platen.pgl.internal.syntax.Location;
import dev.platen.pgl.internal.syntax.Parameters;
import dev.platen.pgl.internal.syntax.PglException;
import dev.platen.pgl.internal.syntax.Reporter;

/**
 * What follows the form's name in {@code EXECUTE;name[;PAGE n][;FC][;ICNTn][;IRSTn][;DISK]}. A count that is not given
 * is 0.
 *
 * @param formsBefore from Platen's own option {@code RESUME n}: how many forms earlier jobs of a stream have printed
 */
public record ExecuteOptions(int firstPage, int formCount, int incrementCount, int resetAfter, int formsBefore) {
    public static final int UNNUMBERED = -1;

    static final int MAX_PAGE_NUMBER = 99_999_999;
    private static final String RESUME = "RESUME";

    /** Reads the options. One that is not valid is reported and left out. */
    public static ExecuteOptions read(Parameters line, Limits limits, Reporter reporter, Location location) {
        int firstPage = UNNUMBERED;
        int formCount = 0;
        int incrementCount = 0;
        int resetAfter = 0;
        int formsBefore = 0;
        while (line.hasNext()) {
            String option = line.keyword();
            try {
                if (option.startsWith("PAGE")) {
                    firstPage = line.integer("the page number", option.substring(4), 0, MAX_PAGE_NUMBER);
                } else if (option.startsWith("ICNT")) {
                    incrementCount = count("ICNT", option.substring(4), line, limits);
                } else if (option.startsWith("IRST")) {
                    resetAfter = line.integer("IRST", option.substring(4), 0, Parameters.MAX_NUMBER);
                } else if (option.startsWith(RESUME)) {
                    formsBefore = line.integer(RESUME, option.substring(RESUME.length()), 1, Integer.MAX_VALUE);
                } else if (!option.isEmpty() && !option.equals("DISK")) {
                    formCount = count("the form count", option, line, limits);
                }
            } catch (PglException e) {
                e.reportTo(reporter, location, "the form is executed without it");
            }
        }
        limits.check(Limit.REPEATED_PAGES, (long) formCount * incrementCount);
        return new ExecuteOptions(firstPage, formCount, incrementCount, resetAfter, formsBefore);
    }

    /** The options as a command would give them, to go on at a page number after so many forms. */
    String resuming(int page, long forms) {
        return (page == UNNUMBERED ? "" : ";PAGE " + page)
                + (formCount > 0 ? ";" + formCount : "")
                + (incrementCount > 0 ? ";ICNT" + incrementCount : "")
                + (resetAfter > 0 ? ";IRST" + resetAfter : "")
                + ";" + RESUME + " " + forms;
    }

    public static boolean isResumed(String command) {
        return command.contains(";" + RESUME + " ");
    }

    /** An EXECUTE command that goes on after its first form. */
    public static String resumed(String command) {
        return isResumed(command) ? command : command + ";" + RESUME + " 1";
    }

    /** A number of pages, which only the limit bounds. */
    public static int count(String name, String written, Parameters line, Limits limits) {
        limits.check(Limit.REPEATED_PAGES, Parameters.digits(written.trim()));
        return line.integer(name, written, 1, (int) Math.min(Integer.MAX_VALUE, limits.get(Limit.REPEATED_PAGES)));
    }
}
