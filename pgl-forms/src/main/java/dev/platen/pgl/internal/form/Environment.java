package dev.platen.pgl.internal.form;

import dev.platen.Limits;
import dev.platen.device.Device;
import dev.platen.page.Sheet;
import dev.platen.page.Units;
import dev.platen.pgl.internal.text.UserSet;
import java.util.Map;
import java.util.Set;

/** The state of the printer that a form prints with. Nobody changes its collections. */
public record Environment(
        Stock stock, Set<PanelOption> options, Map<String, Logo> logos, Map<String, UserSet> userSets, Limits limits) {
    public boolean has(PanelOption option) {
        return options.contains(option);
    }

    /** A device to draw a form on, which ejects no page. Each copy gets its own, so that threads can share a form. */
    Device newDevice() {
        return new Device(Sheet.of(Units.INCH, Units.INCH), limits, (sheet, marks) -> {});
    }
}
