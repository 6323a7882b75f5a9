package dev.platen.barcode;

/** The kinds of barcode that Platen draws. */
public enum Symbology {
    CODE_39("code39", false),
    CODE_128("code128", false),
    QR_CODE("qrcode", true);

    private final String id;
    private final boolean twoDimensional;

    Symbology(String id, boolean twoDimensional) {
        this.id = id;
        this.twoDimensional = twoDimensional;
    }

    /** The stable name used in reports. */
    public String id() {
        return id;
    }

    public boolean isTwoDimensional() {
        return twoDimensional;
    }
}
