package dev.platen.spi;

import dev.platen.Diagnostic;
import dev.platen.JobCode;
import dev.platen.OutputOptions;
import dev.platen.Stationery;
import dev.platen.page.Mark;
import dev.platen.page.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Gives a writer the stationery for each page of its document in turn, and notes whether any is cut off. */
public final class StationeryFeed {
    private final Optional<Stationery> stationery;
    private boolean isFirst = true;
    private boolean isCut;

    /** A feed for one document. */
    public StationeryFeed(OutputOptions options) {
        this.stationery = options.stationery();
    }

    /** The stationery, if there is any, {@linkplain Stationery#on at its place} on the sheet of the next page. */
    public Optional<Mark.Image> next(Sheet sheet) {
        if (stationery.isEmpty()) {
            return Optional.empty();
        }
        Mark.Image paper = stationery.get().on(sheet, isFirst);
        isCut |= !stationery.get().fits(sheet, isFirst);
        isFirst = false;
        return Optional.of(paper);
    }

    /** What the writer adds to its {@linkplain PageWriter#warnings() warnings}. */
    public List<Diagnostic> warnings() {
        List<Diagnostic> warnings =
                new ArrayList<>(isFirst ? List.of() : stationery.orElseThrow().warnings());
        if (isCut) {
            warnings.add(JobCode.STATIONERY_CUT.with("the stationery is larger than a page, and is cut off at the"
                    + " right or the bottom; --paper sets the size of a job that names none"));
        }
        return warnings;
    }
}
