package dev.platen.zpl.internal.job;

import dev.platen.page.Units;
import dev.platen.zpl.internal.state.LengthUnit;
import dev.platen.zpl.internal.state.ZplState;
import dev.platen.zpl.internal.syntax.Command;
import java.util.Locale;
import java.util.Optional;

/** What the printer answers when label software asks whether it is ready, and what it is. */
final class StatusReplies {

    private StatusReplies() {}

    /** The reply to a command, if it is such a query. */
    static Optional<String> to(Command command, ZplState zpl) {
        return switch (command.key()) {
            case "~HS" -> Optional.of(hostStatus(zpl));
            case "~HI" ->
                Optional.of(framed("Platen,V1.0.0," + LengthUnit.dotsPerMillimetre(zpl.resolution()) + ",8192KB,"));
            default -> Optional.empty();
        };
    }

    /** Paper is in, the printer is not paused, its head is down and no label is waiting. */
    private static String hostStatus(ZplState zpl) {
        double length = zpl.page().sheet().height() / Units.dot(zpl.resolution());
        return framed(String.format(Locale.ROOT, "030,0,0,%04d,000,0,0,0,000,0,0,0", Math.round(length)))
                + framed("000,0,0,0,0,2,0,0,00000000,1,000")
                + framed("0000,0");
    }

    private static String framed(String fields) {
        return "\2" + fields + "\3\r\n";
    }
}
