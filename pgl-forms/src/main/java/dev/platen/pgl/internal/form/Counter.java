package dev.platen.pgl.internal.form;

import dev.platen.pgl.internal.syntax.Location;
import dev.platen.pgl.internal.syntax.Parameters;
import dev.platen.pgl.internal.syntax.Reporter;

/**
 * How an incremental field moves on.
 *
 * @param repeat RPT: how often each value prints
 * @param reset RST: after how many prints the start value returns, or 0 for never
 */
public record Counter(Step step, int repeat, int reset) {
    /** A way of counting. */
    public interface Step {
        /** The value that this many steps lead to. */
        String apply(String start, long steps);

        /** Reports what a printer would object to in a start value that can be counted all the same. */
        default void check(String start, Reporter reporter, Location location) {}
    }

    /** Reads the RPT and RST parameters that follow a step. */
    public static Counter read(Step step, Parameters line) {
        int repeat = 1;
        int reset = 0;
        while (true) {
            String word = line.peekKeyword();
            if (Parameters.suffix(word, "RPT") >= 0) {
                repeat = line.integer("RPT", line.next().substring(3), 1, Parameters.MAX_NUMBER);
            } else if (Parameters.suffix(word, "RST") >= 0) {
                reset = line.integer("RST", line.next().substring(3), 0, Parameters.MAX_NUMBER);
            } else {
                return new Counter(step, repeat, reset);
            }
        }
    }

    /** The value of a print, counted from 0. */
    String value(String start, long print) {
        return step.apply(start, (reset > 0 ? print % reset : print) / repeat);
    }
}
