package dev.platen.pcl.internal.state;

import dev.platen.Paper;
import dev.platen.page.Units;
import org.jspecify.annotations.Nullable;

/**
 * A paper size in page units, with how far the logical page stands in from the left and right edges (chapter 2).
 */
public record PageSize(double width, double height, double portraitInset, double landscapeInset) {
    private static final double DOT = Units.dot(300);

    public static final PageSize LETTER = inches(8.5, 11);
    public static final PageSize A4 = millimetres(210, 297);

    /** The value of Page Size that selects the custom width and length. */
    public static final int CUSTOM = 101;

    /** This leaves a logical page of almost 8 inches on A4. */
    private static final double WIDE_A4_INSET = 41 * DOT;

    private static final int[] OFFICE_SIZES_BY_LENGTH = {1, 2, 26, 3, 27, 6};

    /** The size that Page Size, {@code ESC&l#A}, selects with a value, or null. */
    public static @Nullable PageSize of(int code) {
        return switch (code) {
            case 1 -> inches(7.25, 10.5);
            case 2 -> LETTER;
            case 3 -> inches(8.5, 14);
            case 6, 11 -> inches(11, 17);
            case 10 -> inches(8.5, 13);
            case 15 -> inches(5.5, 8.5);
            case 17 -> inches(7.75, 10.75);
            case 19 -> inches(10.75, 15.5);
            case 24, 73 -> millimetres(105, 148);
            case 25 -> millimetres(148, 210);
            case 26 -> A4;
            case 27 -> millimetres(297, 420);
            case 44 -> millimetres(128, 182);
            case 45 -> millimetres(182, 257);
            case 46 -> millimetres(257, 364);
            case 71 -> millimetres(100, 148);
            case 72 -> millimetres(148, 200);
            case 74 -> inches(4, 6);
            case 75 -> inches(5, 8);
            case 78 -> inches(3, 5);
            case 80 -> inches(3.875, 7.5);
            case 81 -> inches(4.125, 9.5);
            case 90 -> millimetres(110, 220);
            case 91 -> millimetres(162, 229);
            case 92 -> millimetres(114, 162);
            case 100 -> millimetres(176, 250);
            default -> null;
        };
    }

    /** Any paper. One that is a standard size, give or take a dot, gets that size's logical page. */
    public static PageSize of(Paper paper) {
        for (int code = 1; code < CUSTOM; code++) {
            PageSize size = of(code);
            if (size != null
                    && Math.abs(size.width - paper.width()) < DOT
                    && Math.abs(size.height - paper.height()) < DOT) {
                return size;
            }
        }
        return custom(paper.width(), paper.height());
    }

    /** A size that has the insets of Letter, as far as it has room for them. */
    public static PageSize custom(double width, double height) {
        return new PageSize(width, height, Math.min(75 * DOT, width / 4), Math.min(60 * DOT, height / 4));
    }

    /** The shortest office paper that is at least this long, or null. */
    public static @Nullable PageSize withLength(double length) {
        for (int code : OFFICE_SIZES_BY_LENGTH) {
            PageSize size = of(code);
            if (size != null && size.height >= length) {
                return size;
            }
        }
        return null;
    }

    /** On A4, the logical page that holds 80 columns at 10 to the inch. Other sizes stay as they are. */
    public PageSize widened() {
        return equals(A4) ? new PageSize(width, height, WIDE_A4_INSET, landscapeInset) : this;
    }

    public PageSize edgeToEdge() {
        return new PageSize(width, height, 0, 0);
    }

    private static PageSize inches(double width, double height) {
        return custom(wholeDots(width * Units.INCH), wholeDots(height * Units.INCH));
    }

    private static PageSize millimetres(double width, double height) {
        return new PageSize(
                wholeDots(width * Units.MILLIMETRE), wholeDots(height * Units.MILLIMETRE), 71 * DOT, 59 * DOT);
    }

    private static double wholeDots(double length) {
        return Math.floor(length / DOT) * DOT;
    }
}
