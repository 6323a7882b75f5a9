/** The dialect PGL, with its forms. */
module dev.platen.pgl {
    requires transitive dev.platen.core;

    exports dev.platen.pgl;

    provides dev.platen.spi.Dialect with
            dev.platen.pgl.PglDialect;
}
