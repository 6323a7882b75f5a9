package dev.platen.cli.internal.job;

import dev.platen.cli.internal.shell.Arguments;
import dev.platen.cli.internal.shell.Usage;
import dev.platen.page.Page;
import dev.platen.setting.SettingValues;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.cli.Option;

/** Which pages are wanted. */
public record PageSelection(List<PageRange> ranges, boolean skipsBlank) {
    public static final Option PAGES = Usage.value("pages", "LIST", "Only these pages, such as 1,3-5,9-");
    private static final Option SKIP_BLANK = Usage.flag("skip-blank", "Leave out pages with nothing on them");
    public static final Usage.Section OPTIONS = new Usage.Section("Pages", List.of(PAGES, SKIP_BLANK));

    public static final PageSelection ALL = new PageSelection(List.of(new PageRange(1, Integer.MAX_VALUE)), false);

    /** Page numbers from {@code first} to {@code last}, both included. */
    public record PageRange(int first, int last) {}

    public static PageSelection from(Arguments arguments) {
        return new PageSelection(
                arguments.get(PAGES, PageSelection::parse).orElse(ALL.ranges), arguments.has(SKIP_BLANK));
    }

    public boolean includes(Page page) {
        return includesNumber(page.number()) && !(skipsBlank && page.isBlank());
    }

    public boolean includesNumber(int number) {
        for (PageRange range : ranges) {
            if (number >= range.first() && number <= range.last()) {
                return true;
            }
        }
        return false;
    }

    /** The lowest page number that is wanted. */
    public int first() {
        return ranges.stream().mapToInt(PageRange::first).min().orElseThrow();
    }

    private static List<PageRange> parse(String list) {
        List<PageRange> ranges = new ArrayList<>();
        for (String item : list.split(",", -1)) {
            ranges.add(item.equalsIgnoreCase("all") ? ALL.ranges.get(0) : range(item.strip()));
        }
        return ranges;
    }

    private static PageRange range(String text) {
        int dash = text.indexOf('-');
        if (dash < 0) {
            return new PageRange(SettingValues.count(text), SettingValues.count(text));
        }
        int first = dash == 0 ? 1 : SettingValues.count(text.substring(0, dash));
        int last = dash == text.length() - 1 ? Integer.MAX_VALUE : SettingValues.count(text.substring(dash + 1));
        if (last < first) {
            throw new IllegalArgumentException(text + " runs backwards; pages come in the job's order");
        }
        return new PageRange(first, last);
    }
}
