/** The virtual printer. */
module dev.platen.server {
    requires transitive dev.platen.core;
    requires apache.mime4j.core;
    requires com.fasterxml.jackson.databind;
    requires io.prometheus.metrics.core;
    requires io.prometheus.metrics.model;
    requires io.prometheus.writer.text;
    requires jdk.httpserver;
    requires jdk.net;

    exports dev.platen.server;

    // Jackson reads and writes the records that the spool keeps, and those that the routes answer with.
    opens dev.platen.server.internal.http to
            com.fasterxml.jackson.databind;
    opens dev.platen.server.internal.journal to
            com.fasterxml.jackson.databind;
    opens dev.platen.server.internal.spool to
            com.fasterxml.jackson.databind;
}
