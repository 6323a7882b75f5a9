/** The rasteriser, and the formats PNG, TIFF and ZPL. */
module dev.platen.raster {
    requires transitive dev.platen.core;

    exports dev.platen.raster;

    provides dev.platen.spi.OutputFormat with
            dev.platen.raster.internal.format.PngFormat,
            dev.platen.raster.internal.format.TiffFormat,
            dev.platen.raster.internal.format.ZplFormat;
    provides dev.platen.spi.PageImager with
            dev.platen.raster.internal.format.BufferedImager;
}
