/** The dialect ZPL II. */
module dev.platen.zpl {
    requires transitive dev.platen.core;

    exports dev.platen.zpl;

    provides dev.platen.spi.Dialect with
            dev.platen.zpl.ZplDialect;
}
