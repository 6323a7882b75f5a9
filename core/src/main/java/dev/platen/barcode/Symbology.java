package dev.platen.barcode;

/** The kinds of barcode that Platen draws. */
public enum Symbology {
    CODE_39("code39", "Code 39", false),
    CODE_93("code93", "Code 93", false),
    CODE_128("code128", "Code 128", false),
    GS1_128("gs1-128", "GS1-128", false),
    CODABAR("codabar", "Codabar", false),
    INTERLEAVED_2_OF_5("itf", "Interleaved 2 of 5", false),
    INDUSTRIAL_2_OF_5("industrial-2of5", "Industrial 2 of 5", false),
    MATRIX_2_OF_5("matrix-2of5", "Matrix 2 of 5", false),
    MSI("msi", "MSI", false),
    PLESSEY("plessey", "Plessey", false),
    TELEPEN("telepen", "Telepen", false),
    BC412("bc412", "BC412", false),
    UPC_A("upca", "UPC-A", false),
    UPC_E("upce", "UPC-E", false),
    EAN_8("ean8", "EAN-8", false),
    EAN_13("ean13", "EAN-13", false),
    DATABAR("databar", "GS1 DataBar", false),
    DATABAR_LIMITED("databar-limited", "GS1 DataBar Limited", false),
    DATABAR_EXPANDED("databar-expanded", "GS1 DataBar Expanded", false),
    GS1_COMPOSITE("gs1-composite", "GS1 Composite", false),
    POSTNET("postnet", "POSTNET", false),
    PLANET("planet", "PLANET", false),
    INTELLIGENT_MAIL("intelligent-mail", "Intelligent Mail", false),
    FIM("fim", "FIM", false),
    ROYAL_MAIL("royal-mail", "Royal Mail", false),
    KIX("kix", "KIX", false),
    AUSTRALIA_POST("australia-post", "Australia Post", false),
    FOUR_STATE("four-state", "A four-state code", false),
    CODABLOCK_F("codablock-f", "Codablock F", true),
    PDF417("pdf417", "PDF417", true),
    MICRO_PDF417("micro-pdf417", "MicroPDF417", true),
    QR_CODE("qrcode", "QR Code", true),
    DATA_MATRIX("datamatrix", "Data Matrix", true),
    AZTEC("aztec", "Aztec", true),
    MAXICODE("maxicode", "MaxiCode", true);

    private final String id;
    private final String title;
    private final boolean twoDimensional;

    Symbology(String id, String title, boolean twoDimensional) {
        this.id = id;
        this.title = title;
        this.twoDimensional = twoDimensional;
    }

    /** The stable name used in reports. */
    public String id() {
        return id;
    }

    /** The name used in messages. */
    public String title() {
        return title;
    }

    public boolean isTwoDimensional() {
        return twoDimensional;
    }
}
