package dev.platen.barcode;

/** The kinds of barcode that Platen draws. */
public enum Symbology {
    /** Code 39, for capitals, digits and a few signs. */
    CODE_39("code39", "Code 39", false),
    /** Code 93, a denser successor to Code 39. */
    CODE_93("code93", "Code 93", false),
    /** Code 128, for any ISO 8859-1 text. */
    CODE_128("code128", "Code 128", false),
    /** Code 128 that holds GS1 element strings, formerly UCC/EAN-128. */
    GS1_128("gs1-128", "GS1-128", false),
    /** Codabar, for digits and six signs. */
    CODABAR("codabar", "Codabar", false),
    /** Interleaved 2 of 5, for pairs of digits. It includes ITF-14. */
    INTERLEAVED_2_OF_5("itf", "Interleaved 2 of 5", false),
    /** Industrial 2 of 5, in which only the bars carry digits. */
    INDUSTRIAL_2_OF_5("industrial-2of5", "Industrial 2 of 5", false),
    /** Matrix 2 of 5, with three bars and two spaces to a digit. */
    MATRIX_2_OF_5("matrix-2of5", "Matrix 2 of 5", false),
    /** MSI, or Modified Plessey, for digits. */
    MSI("msi", "MSI", false),
    /** Plessey, for hexadecimal digits. */
    PLESSEY("plessey", "Plessey", false),
    /** Telepen, for ASCII text. */
    TELEPEN("telepen", "Telepen", false),
    /** BC412, which marks silicon wafers. */
    BC412("bc412", "BC412", false),
    /** The retail code of 12 digits. */
    UPC_A("upca", "UPC-A", false),
    /** The compressed form of UPC-A. */
    UPC_E("upce", "UPC-E", false),
    /** The retail code of 8 digits. */
    EAN_8("ean8", "EAN-8", false),
    /** The retail code of 13 digits. */
    EAN_13("ean13", "EAN-13", false),
    /** GS1 DataBar for an item number, in one row or stacked. */
    DATABAR("databar", "GS1 DataBar", false),
    /** The narrow GS1 DataBar, for item numbers that start with 0 or 1. */
    DATABAR_LIMITED("databar-limited", "GS1 DataBar Limited", false),
    /** GS1 DataBar for any element strings. */
    DATABAR_EXPANDED("databar-expanded", "GS1 DataBar Expanded", false),
    /** A linear GS1 symbol with a two-dimensional part above it. */
    GS1_COMPOSITE("gs1-composite", "GS1 Composite", false),
    /** The US Postal Service's code for ZIP codes, in tall and short bars. */
    POSTNET("postnet", "POSTNET", false),
    /** The US Postal Service's tracking code, in tall and short bars. */
    PLANET("planet", "PLANET", false),
    /** The US Postal Service's four-state code. */
    INTELLIGENT_MAIL("intelligent-mail", "Intelligent Mail", false),
    /** The US Postal Service's facing identification mark. */
    FIM("fim", "FIM", false),
    /** The Royal Mail's four-state customer code. */
    ROYAL_MAIL("royal-mail", "Royal Mail", false),
    /** The four-state code of the Dutch post. */
    KIX("kix", "KIX", false),
    /** The four-state code of Australia Post. */
    AUSTRALIA_POST("australia-post", "Australia Post", false),
    /** A four-state code whose bars the job gives one by one. */
    FOUR_STATE("four-state", "A four-state code", false),
    /** Stacked rows of Code 128. */
    CODABLOCK_F("codablock-f", "Codablock F", true),
    /** PDF417, a stacked code for any bytes. */
    PDF417("pdf417", "PDF417", true),
    /** The compact form of PDF417. */
    MICRO_PDF417("micro-pdf417", "MicroPDF417", true),
    /** QR Code, model 2. */
    QR_CODE("qrcode", "QR Code", true),
    /** Data Matrix ECC 200. */
    DATA_MATRIX("datamatrix", "Data Matrix", true),
    /** Aztec Code, which has its finder pattern in the middle. */
    AZTEC("aztec", "Aztec", true),
    /** MaxiCode, the hexagonal code of parcel carriers. */
    MAXICODE("maxicode", "MaxiCode", true),
    /** Code 11, for digits and the hyphen. */
    CODE_11("code11", "Code 11", false),
    /** Standard or IATA 2 of 5, which is Industrial 2 of 5 with a shorter start and stop. */
    STANDARD_2_OF_5("standard-2of5", "Standard 2 of 5", false),
    /** The two or five digits that follow a UPC or EAN symbol, as a symbol of their own. */
    ADD_ON("add-on", "A UPC or EAN add-on", false);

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

    /** Whether the symbol is a matrix or a stack of rows, which needs a quiet zone on all sides. */
    public boolean isTwoDimensional() {
        return twoDimensional;
    }
}
