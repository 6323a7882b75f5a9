package dev.platen.pgl.internal.lineprinter;

import dev.platen.page.Units;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The line printer commands that set the spacing, the margins, the tab stops and the form, or move the paper or head.
 */
final class MotionCommands {
    private static final Pattern P_SERIES_SETTING = Pattern.compile("(LPI|LINES|INCHES);(\\d{1,3}(\\.\\d)?)\\s*");
    private static final double USUAL_LINE = Units.INCH / 6;

    private final RunningText runningText;

    /** On the Proprinter {@code ESC A} only stores a spacing, which {@code ESC 2} selects. */
    private double storedSpacing = USUAL_LINE;

    /** The unit that {@code ESC ( U} has set, or 0. */
    private double unit;

    MotionCommands(RunningText runningText) {
        this.runningText = runningText;
    }

    /** Obeys a command, and tells whether it is one of these. */
    boolean obey(Escape escape, Emulation emulation) {
        RunningStyle style = runningText.style();
        boolean stores = emulation == Emulation.PROPRINTER || emulation == Emulation.P_SERIES;
        int n = escape.parameter(0);
        switch (escape.letter()) {
            case '@' -> {
                runningText.reset();
                unit = 0;
            }
            case '0' -> style.lineHeight = Units.INCH / 8;
            case '1' -> style.lineHeight = 7 * Units.dot(72);
            case '2' -> style.lineHeight = stores ? storedSpacing : USUAL_LINE;
            case '3' -> style.lineHeight = n * emulation.fineStep();
            case 'A' -> {
                storedSpacing = n * emulation.pinSpacing();
                style.lineHeight = stores ? style.lineHeight : storedSpacing;
            }
            default -> {
                return emulation == Emulation.P_SERIES ? obeyPSeries(escape) : obeyEscape(escape, emulation);
            }
        }
        return true;
    }

    private boolean obeyEscape(Escape escape, Emulation emulation) {
        RunningStyle style = runningText.style();
        int n = escape.parameter(0);
        switch (escape.letter()) {
            case 'J' -> feed(n * emulation.fineStep());
            case 'C' -> {
                return runningText.setFormLength(n == 0 ? escape.data(0) * Units.INCH : n * style.lineHeight);
            }
            case 'N' -> style.layout.perforationSkip = n * style.lineHeight;
            case 'O' -> style.layout.perforationSkip = 0;
            case 'B' -> style.layout.verticalTabs = stops(escape, emulation, style.lineHeight);
            case 'D' -> style.layout.tabs = stops(escape, emulation, style.columnWidth());
            // The right margin only makes a printer wrap, and here the paper grows instead.
            case 'Q' -> {}
            default -> {
                return emulation == Emulation.PROPRINTER ? obeyProprinter(escape) : obeyEpson(escape, emulation);
            }
        }
        return true;
    }

    private boolean obeyEpson(Escape escape, Emulation emulation) {
        RunningStyle style = runningText.style();
        int n = escape.parameter(0);
        double step = Units.dot(emulation == Emulation.EPSON_LQ ? 180 : 120);
        switch (escape.letter()) {
            case '+' -> style.lineHeight = n * Units.dot(360);
            case 'j' -> feed(-n * emulation.fineStep());
            case 'l' -> setLeftMargin(n * style.columnWidth());
            case '$' -> runningText.setX(style.layout.leftMargin + escape.word(0) * unitOr(Units.dot(60)));
            case '\\' -> runningText.setX(runningText.x() + (short) escape.word(0) * unitOr(step));
            case '(' -> {
                return obeyExtended(escape);
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    /** The commands of ESC/P 2 that start with {@code ESC (}. */
    private boolean obeyExtended(Escape escape) {
        int value = escape.data(0) | escape.data(1) << 8;
        double step = unitOr(Units.dot(360));
        switch (escape.parameter(0)) {
            case 'U' -> {
                unit = escape.data(0) * BitImage.ESCP2_UNIT;
                return escape.data().length == 1;
            }
            case 'C' -> {
                return runningText.setFormLength(value * step);
            }
            case 'V' -> runningText.moveTo(runningText.x(), value * step);
            case 'v' -> feed((short) value * step);
            // Graphics mode, the order of the passes and the choice of code page.
            case 'G', 'i', 't' -> {}
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean obeyProprinter(Escape escape) {
        RunningStyle style = runningText.style();
        switch (escape.letter()) {
            case 'X' -> {
                if (escape.parameter(0) > 0) {
                    setLeftMargin((escape.parameter(0) - 1) * style.columnWidth());
                }
            }
            case '5' -> style.layout.returnFeeds = escape.isOn();
            case 'R' -> style.layout.resetTabs();
            case ']' -> feed(-style.lineHeight);
            case 'd' -> runningText.setX(runningText.x() + escape.word(0) * Units.dot(120));
            case 'e' -> runningText.setX(runningText.x() - escape.word(0) * Units.dot(120));
            case '4' -> {
                // Setting the top of the form changes nothing where the form starts already.
                return runningText.lineTop() == 0;
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean obeyPSeries(Escape escape) {
        String line = "" + (char) escape.letter() + (char) escape.parameter(0) + (char) escape.parameter(1);
        Matcher setting = P_SERIES_SETTING.matcher(line + new String(escape.data(), StandardCharsets.ISO_8859_1));
        double value = setting.matches() ? Double.parseDouble(setting.group(2)) : 0;
        if (value > 0 && setting.group(1).equals("LPI")) {
            runningText.style().lineHeight = Units.INCH / value;
            return true;
        }
        return value > 0
                && runningText.setFormLength(
                        value * (setting.group(1).equals("LINES") ? runningText.style().lineHeight : Units.INCH));
    }

    private double unitOr(double usual) {
        return unit > 0 ? unit : usual;
    }

    private void feed(double distance) {
        runningText.moveTo(runningText.x(), Math.max(0, runningText.lineTop() + distance));
    }

    private void setLeftMargin(double margin) {
        TextLayout layout = runningText.style().layout;
        boolean atMargin = runningText.x() == layout.leftMargin;
        layout.leftMargin = margin;
        runningText.setX(atMargin ? margin : Math.max(margin, runningText.x()));
    }

    /** Epson counts columns and lines from 0, and the Proprinter from 1. */
    private static double[] stops(Escape escape, Emulation emulation, double spacing) {
        double[] stops = new double[escape.data().length];
        for (int i = 0; i < stops.length; i++) {
            stops[i] = (escape.data(i) - (emulation == Emulation.PROPRINTER ? 1 : 0)) * spacing;
        }
        return stops;
    }
}
