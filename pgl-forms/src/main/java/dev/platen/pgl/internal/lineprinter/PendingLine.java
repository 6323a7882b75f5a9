package dev.platen.pgl.internal.lineprinter;

import dev.platen.device.Device;
import dev.platen.page.Box;
import dev.platen.page.Paint;
import dev.platen.page.Units;
import dev.platen.pgl.internal.syntax.Location;
import dev.platen.pgl.internal.syntax.Reporter;
import dev.platen.pgl.internal.text.TextFont;
import java.util.ArrayList;
import java.util.List;

/** The text of one line with its rules, held back until the line ends, when its baseline is known. */
final class PendingLine {
    /** A line that is overprinted without end must not fill the memory. */
    private static final int MAX_PIECES = 1024;

    /** A rule is one row of dots, which leaves another between itself and the letters. */
    private static final double DOT = Units.dot(72);

    private record Piece(double x, double rise, String text, TextFont textFont, Location location) {}

    /** A rule whose top lies this far below the baseline. */
    private record Rule(double left, double right, double depth) {}

    private final Device device;
    private final Reporter reporter;
    private final List<Piece> pieces = new ArrayList<>();
    private final List<Rule> rules = new ArrayList<>();

    PendingLine(Device device, Reporter reporter) {
        this.device = device;
        this.reporter = reporter;
    }

    void addText(double x, String text, TextFont textFont, RunningStyle style, Location location) {
        pieces.add(new Piece(x, style.rise(), text, textFont, location));
    }

    /** Adds the underline and the overscore that a style has. They run on under blanks. */
    void addRules(double left, double right, TextFont textFont, RunningStyle style) {
        if (style.underlined) {
            rules.add(new Rule(left, right, DOT));
        }
        if (style.overscored) {
            rules.add(new Rule(left, right, -textFont.capHeight() - 2 * DOT));
        }
    }

    boolean isFull() {
        return pieces.size() + rules.size() >= MAX_PIECES;
    }

    /** Prints and forgets what is held. The cursor stays where it is. */
    void print(double baseline) {
        double x = device.cursor().x();
        double y = device.cursor().y();
        for (Piece piece : pieces) {
            device.cursor().moveTo(piece.x(), baseline - piece.rise());
            piece.textFont().print(piece.text(), device::print, reporter, piece.location());
        }
        for (Rule rule : rules) {
            double top = Math.max(0, baseline + rule.depth());
            device.fill(new Box(rule.left(), top, rule.right(), top + DOT), Paint.BLACK);
        }
        pieces.clear();
        rules.clear();
        device.cursor().moveTo(x, y);
    }
}
