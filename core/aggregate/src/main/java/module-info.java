/** The whole library: every dialect and every output format. */
module dev.platen {
    requires transitive dev.platen.core;
    requires transitive dev.platen.pcl;
    requires transitive dev.platen.pdf;
    requires transitive dev.platen.pgl;
    requires transitive dev.platen.raster;
    requires transitive dev.platen.zpl;
}
