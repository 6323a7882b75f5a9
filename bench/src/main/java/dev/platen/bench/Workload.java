package dev.platen.bench;

import java.io.IOException;
import java.io.Writer;
import java.util.Locale;

/** The benchmark jobs. They are seeded, and no page is like another. */
public enum Workload {
    /** Dense fixed-pitch text. */
    REPORT("pcl", 2000),
    /** Proportional text and bars of rules under an overlay. */
    LABELS("pcl", 5000),
    /** Busy 300 dpi raster in compression mode 2. */
    RASTER("pcl", 200),
    /** HP-GL/2 traces, circles and labels. */
    PLOTS("pcl", 200),
    /** A PGL form with text, Code 128 and QR fields. */
    SHIPPING("pgl", 10_000),
    /** Whole ZPL formats as a carrier sends them, each with a logo, text, two Code 128 and a Data Matrix. */
    CARRIER("zpl", 10_000);

    private final String extension;
    private final int pages;

    Workload(String extension, int pages) {
        this.extension = extension;
        this.pages = pages;
    }

    String fileName() {
        return name().toLowerCase(Locale.ROOT) + "." + extension;
    }

    int pages() {
        return pages;
    }

    boolean isPcl() {
        return extension.equals("pcl");
    }

    /** Writes the job, one character to a byte. */
    void write(int pageCount, Writer out) throws IOException {
        JobText text = new JobText();
        out.write(
                switch (this) {
                    case LABELS -> JobText.RESET + JobText.labelOverlay();
                    case SHIPPING -> JobText.shippingForm();
                    case CARRIER -> "";
                    default -> JobText.RESET;
                });
        for (int page = 1; page <= pageCount; page++) {
            out.write(
                    switch (this) {
                        case REPORT -> text.report(page);
                        case LABELS -> text.label(page);
                        case RASTER -> text.raster();
                        case PLOTS -> text.plot();
                        case SHIPPING -> text.shipment(page);
                        case CARRIER -> text.carrierLabel(page);
                    });
            out.write(this == CARRIER ? '\n' : '\f');
        }
        out.write(isPcl() ? JobText.RESET : this == SHIPPING ? "~NORMAL\n" : "");
    }
}
