/** The dialects PCL 5 and HP-GL/2. */
module dev.platen.pcl {
    requires transitive dev.platen.core;

    exports dev.platen.hpgl;
    exports dev.platen.pcl;

    provides dev.platen.spi.Dialect with
            dev.platen.hpgl.HpglDialect,
            dev.platen.pcl.PclDialect;
}
