package dev.platen.pgl.internal.barcode;

import dev.platen.page.Units;
import dev.platen.pgl.internal.syntax.IgpDot;
import dev.platen.pgl.internal.syntax.Parameters;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The options of a parameter line that a type has yet to read. Each is read once. */
final class BarcodeOptions {
    static final double TENTH = Units.INCH / 10;

    private static final int MAX_TENTHS = 99;
    private static final int MAX_DOTS = 999;

    private final List<String> unread;
    private final String type;
    private final boolean sideways;
    final BarcodeSetup setup;
    final BarcodeWarnings warnings;

    BarcodeOptions(ParameterLine parameters, BarcodeSetup setup, BarcodeWarnings warnings) {
        this.unread = new ArrayList<>(parameters.options());
        this.type = parameters.type();
        this.sideways = parameters.direction().swapsAxes();
        this.setup = setup;
        this.warnings = warnings;
    }

    ShiftOut shiftOut() {
        return new ShiftOut(setup.panel().shiftOut());
    }

    /** The IGP dot in the direction in which the symbol is read. */
    double igpDotAlong() {
        return sideways ? IgpDot.HEIGHT : IgpDot.WIDTH;
    }

    /** The IGP dot in the direction of the bars. */
    double igpDotAcross() {
        return sideways ? IgpDot.WIDTH : IgpDot.HEIGHT;
    }

    /** Whether the line has an option that is just this word. */
    boolean flag(String word) {
        return unread.remove(word);
    }

    /** What follows a prefix in an option, if it starts with a digit. It may stand after a semicolon of its own. */
    @Nullable
    String value(String prefix) {
        for (int i = 0; i < unread.size(); i++) {
            String option = unread.get(i);
            if (option.startsWith(prefix) && startsWithDigit(option.substring(prefix.length()))) {
                return unread.remove(i).substring(prefix.length());
            } else if (option.equals(prefix) && i + 1 < unread.size() && startsWithDigit(unread.get(i + 1))) {
                unread.remove(i);
                return unread.remove(i);
            }
        }
        return null;
    }

    /** The number after a prefix, or a default if the line has no such option. */
    int number(String prefix, int absent, int lowest, int highest) {
        String text = value(prefix);
        if (text == null) {
            return absent;
        }
        int number = Parameters.digits(text);
        if (number < lowest || number > highest) {
            throw BarcodeCode.SYNTAX.fault(
                    prefix + text + " is not from " + prefix + lowest + " to " + prefix + highest);
        }
        return number;
    }

    /** {@code Xn} or {@code XDn}: the width of a module. */
    double moduleWidth(double absent) {
        return dots("X", igpDotAlong(), absent);
    }

    /** {@code Yn} or {@code YDn}: the height of a module or row. */
    double moduleHeight(double absent) {
        return dots("Y", igpDotAcross(), absent);
    }

    /** {@code Hn[.m]}: n tenths of an inch and m {@linkplain BarcodeSetup dots}. */
    double height(int lowestTenths, double absent) {
        String text = value("H");
        if (text == null) {
            return absent;
        }
        int point = text.indexOf('.');
        int tenths = Parameters.digits(point < 0 ? text : text.substring(0, point));
        int dots = point < 0 || point == text.length() - 1 ? 0 : Parameters.digits(text.substring(point + 1));
        if (tenths < lowestTenths || tenths > MAX_TENTHS || dots < 0 || dots > MAX_DOTS) {
            throw BarcodeCode.HEIGHT.fault(
                    "the height H" + text + " is not from H" + lowestTenths + " to H" + MAX_TENTHS);
        }
        return tenths * TENTH + dots * (sideways ? setup.scaleDotWidth() : setup.scaleDotHeight());
    }

    void reportUnread() {
        for (String option : unread) {
            warnings.warn(BarcodeCode.OPTION, option + " is not an option of " + type + "; it is ignored");
        }
    }

    /** A count of IGP dots, or after a D of printer dots. A count of 0 asks for the default. */
    private double dots(String letter, double igpDot, double absent) {
        double length = number(letter + "D", 0, 0, MAX_DOTS) * setup.printerDot();
        if (length == 0) {
            length = number(letter, 0, 0, MAX_DOTS) * igpDot;
        }
        return length == 0 ? absent : length;
    }

    private static boolean startsWithDigit(String text) {
        return !text.isEmpty() && Parameters.digits(text.substring(0, 1)) >= 0;
    }
}
