package dev.platen.product;

import java.util.Map;

/** The Maven modules that hold the product's code. */
final class Modules {
    /** The packages of each module, by its folder, as ArchUnit's patterns. */
    static final Map<String, String[]> PACKAGES = Map.of(
            "core",
                    new String[] {
                        "dev.platen",
                        "dev.platen.(arrange|page|font|barcode|device|form|inspect|setting|spi|stream|internal).."
                    },
            "pcl-hpgl", new String[] {"dev.platen.(pcl|hpgl|hp).."},
            "pgl-forms", new String[] {"dev.platen.pgl.."},
            "zpl", new String[] {"dev.platen.zpl.."},
            "render-raster", new String[] {"dev.platen.raster.."},
            "render-pdf", new String[] {"dev.platen.pdf.."},
            "print-server", new String[] {"dev.platen.server.."},
            "cli", new String[] {"dev.platen.cli.."});

    private Modules() {}
}
