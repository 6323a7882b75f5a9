/** An application that uses Platen as modules. */
module check {
    requires dev.platen;
    requires dev.platen.server;
    requires java.net.http;
}
