package dev.platen.pdf.internal.content;

/** What a logical operation does to one bit of the page. */
enum Effect {
    BLACKEN,
    INVERT,
    KEEP,
    WHITEN;

    /** Reads an operation's truth table for one bit of texture and one of source. */
    static Effect of(int operation, boolean whiteTexture, boolean whiteSource) {
        int row = (whiteTexture ? 4 : 0) + (whiteSource ? 2 : 0);
        return switch (operation >> row & 3) {
            case 0 -> BLACKEN;
            case 1 -> INVERT;
            case 2 -> KEEP;
            default -> WHITEN;
        };
    }
}
