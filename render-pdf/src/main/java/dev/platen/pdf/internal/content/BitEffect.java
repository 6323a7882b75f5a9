package dev.platen.pdf.internal.content;

/** What a logical operation does to one bit of the page. */
enum BitEffect {
    BLACKEN,
    INVERT,
    KEEP,
    WHITEN;

    /** Reads an operation's truth table for one bit of texture and one of source. */
    static BitEffect of(int operation, boolean whiteTexture, boolean whiteSource) {
        // The operation is four pairs of bits. In each pair, the low bit is the result over black, the high over white.
        int row = (whiteTexture ? 4 : 0) + (whiteSource ? 2 : 0);
        return switch (operation >> row & 3) {
            case 0 -> BLACKEN;
            case 1 -> INVERT;
            case 2 -> KEEP;
            default -> WHITEN;
        };
    }
}
