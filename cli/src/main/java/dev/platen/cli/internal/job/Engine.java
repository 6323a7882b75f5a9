package dev.platen.cli.internal.job;

import dev.platen.Platen;
import dev.platen.arrange.Arrangement;

/** What a command makes its documents with: the printer, and the arrangement of its pages. */
public record Engine(Platen platen, Arrangement arrangement) {
    public boolean splits() {
        return arrangement.split() != null;
    }
}
