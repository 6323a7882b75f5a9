package dev.platen.pgl.internal.form;

import dev.platen.Limits;
import dev.platen.pgl.internal.text.UserSet;
import java.util.Map;
import java.util.Set;

/** The state of the printer that a form prints with. Nobody changes its collections. */
public record Environment(
        Stock stock, Set<PanelOption> options, Map<String, Logo> logos, Map<Integer, UserSet> userSets, Limits limits) {
    public boolean has(PanelOption option) {
        return options.contains(option);
    }
}
