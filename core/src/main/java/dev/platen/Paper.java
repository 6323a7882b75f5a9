package dev.platen;

import dev.platen.page.Units;

/** A size of paper or label as it is fed, in page units. */
public record Paper(double width, double height) {
    public static final Paper LETTER = inches(8.5, 11);
    public static final Paper A4 = millimetres(210, 297);

    public Paper {
        if (!(width > 0 && height > 0) || Double.isInfinite(width * height)) {
            throw new IllegalArgumentException("a paper's width and height must be above zero");
        }
    }

    public static Paper inches(double width, double height) {
        return new Paper(width * Units.INCH, height * Units.INCH);
    }

    public static Paper millimetres(double width, double height) {
        return new Paper(width * Units.MILLIMETRE, height * Units.MILLIMETRE);
    }

    /**
     * Reads a name such as {@code a4}, or a size such as {@code 4x6in} or {@code 100x150mm}.
     *
     * @throws IllegalArgumentException saying what is accepted
     */
    public static Paper parse(String text) {
        return dev.platen.internal.job.PaperNames.parse(text);
    }
}
