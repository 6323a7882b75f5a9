package dev.platen.bench;

import java.util.Locale;

/** Markdown tables on standard output, a row at a time. */
final class Table {
    private Table() {}

    static void head(String... titles) {
        System.out.println();
        row(titles);
        System.out.println("|" + " --- |".repeat(titles.length));
    }

    static void row(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }

    static String seconds(Lab.Timing timing) {
        return timing.finished()
                ? String.format(Locale.ROOT, "%.2f s", timing.seconds())
                : "over " + Lab.GIVE_UP_SECONDS + " s";
    }

    static String milliseconds(double seconds) {
        return String.format(Locale.ROOT, "%.0f ms", 1000 * seconds);
    }

    static String ratio(double ratio) {
        return String.format(Locale.ROOT, "%.2f x", ratio);
    }

    static String count(double count) {
        return String.format(Locale.ROOT, "%,.0f", count);
    }
}
