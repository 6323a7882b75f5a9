package dev.platen.zpl.internal.syntax;

import dev.platen.page.Rotation;
import java.util.Optional;

/**
 * The parameters of a command, counted from 0 and read as leniently as a printer reads them. One that is missing or
 * unreadable takes its default, and a number outside its range takes the nearest value inside.
 */
public final class Parameters {
    /** The guide's bound on every position and size. */
    public static final int MAX_DOTS = 32_000;

    private static final String ORIENTATIONS = "NRIB";

    private final Command command;
    private final double dotsPerUnit;
    private final Reporter reporter;

    /** Reads a command whose lengths are in units of this many dots, as {@code ^MU} sets them. */
    public Parameters(Command command, double dotsPerUnit, Reporter reporter) {
        this.command = command;
        this.dotsPerUnit = dotsPerUnit;
        this.reporter = reporter;
    }

    /** Whether a parameter is there and not blank. */
    public boolean has(int index) {
        return !text(index).isEmpty();
    }

    /** A parameter without the blanks round it, or an empty string. */
    public String text(int index) {
        String all = command.parameters();
        int start = start(index);
        int end = all.indexOf(command.syntax().delimiter(), start);
        return all.substring(start, end < 0 ? all.length() : end).trim();
    }

    /** A parameter and all that follows it, delimiters and blanks included: the data of a download. */
    public String rest(int index) {
        return command.parameters().substring(start(index));
    }

    /** A number that may have a fraction. Letters before it and whatever follows its digits are ignored. */
    public double decimal(int index, double otherwise) {
        String text = text(index);
        int sign = 0;
        while (sign < text.length() && Character.isLetter(text.charAt(sign))) {
            sign++;
        }
        int start = text.startsWith("-", sign) || text.startsWith("+", sign) ? sign + 1 : sign;
        int point = digitsEnd(text, start);
        int end = text.startsWith(".", point) ? digitsEnd(text, point + 1) : point;
        if (point == start && end <= point + 1) {
            reportUnless(text.isEmpty(), text, "a number");
            return otherwise;
        }
        return Double.parseDouble(text.substring(sign, end));
    }

    /** A whole number. The default need not lie within the range. */
    public int integer(int index, int otherwise, int min, int max) {
        double value = decimal(index, Double.NaN);
        return Double.isNaN(value) ? otherwise : (int) Math.max(min, Math.min(max, value));
    }

    /** A length in whole dots. The default is in dots too, and need not lie within the range. */
    public int dots(int index, int otherwise, int min, int max) {
        double value = decimal(index, Double.NaN) * dotsPerUnit;
        return Double.isNaN(value) ? otherwise : (int) Math.max(min, Math.min(max, Math.round(value)));
    }

    /** A position or size from 0 to {@link #MAX_DOTS}. */
    public int dots(int index, int otherwise) {
        return dots(index, otherwise, 0, MAX_DOTS);
    }

    /** The first character of a parameter as a capital, if it is one of the choices. */
    public char letter(int index, String choices, char otherwise) {
        String text = text(index);
        char letter = text.isEmpty() ? otherwise : Character.toUpperCase(text.charAt(0));
        boolean isChoice = choices.indexOf(letter) >= 0;
        reportUnless(isChoice || text.isEmpty(), text, "one of its choices");
        return isChoice ? letter : otherwise;
    }

    /** A parameter that is Y or N. */
    public boolean flag(int index, boolean otherwise) {
        return letter(index, "YN", otherwise ? 'Y' : 'N') == 'Y';
    }

    /** An orientation: N, R, I or B. */
    public Rotation rotation(int index, Rotation otherwise) {
        return rotationOf(letter(index, ORIENTATIONS, letterOf(otherwise))).orElse(otherwise);
    }

    /** The orientation that a letter names, if it names one. */
    public static Optional<Rotation> rotationOf(char letter) {
        int quarterTurns = ORIENTATIONS.indexOf(Character.toUpperCase(letter));
        return quarterTurns < 0 ? Optional.empty() : Optional.of(Rotation.ofDegrees(90 * quarterTurns));
    }

    /** The letter by which ZPL names an orientation. */
    public static char letterOf(Rotation rotation) {
        return ORIENTATIONS.charAt(rotation.degrees() / 90);
    }

    private int start(int index) {
        String all = command.parameters();
        int start = 0;
        for (int i = 0; i < index; i++) {
            start = all.indexOf(command.syntax().delimiter(), start) + 1;
            if (start == 0) {
                return all.length();
            }
        }
        return start;
    }

    private static int digitsEnd(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }

    private void reportUnless(boolean isValid, String text, String expected) {
        if (!isValid) {
            reporter.report(
                    ZplCode.PARAMETER_IGNORED,
                    command.text() + ": the parameter that starts with '" + text.charAt(0) + "' is not " + expected
                            + "; its default is used");
        }
    }
}
