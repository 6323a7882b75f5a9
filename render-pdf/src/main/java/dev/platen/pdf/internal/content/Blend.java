package dev.platen.pdf.internal.content;

import org.jspecify.annotations.Nullable;

/** The blend modes (section 11.3.5) that act as logical operations, with what painting black and white does in each. */
enum Blend {
    NORMAL("Normal", BitEffect.BLACKEN, BitEffect.WHITEN),
    MULTIPLY("Multiply", BitEffect.BLACKEN, BitEffect.KEEP),
    SCREEN("Screen", BitEffect.KEEP, BitEffect.WHITEN),
    DIFFERENCE("Difference", BitEffect.KEEP, BitEffect.INVERT);

    private final String pdfName;
    private final BitEffect ofBlack;
    private final BitEffect ofWhite;

    Blend(String pdfName, BitEffect ofBlack, BitEffect ofWhite) {
        this.pdfName = pdfName;
        this.ofBlack = ofBlack;
        this.ofWhite = ofWhite;
    }

    /** The simplest mode that can have both effects, or null: none inverts some pixels and sets others. */
    static @Nullable Blend withBoth(BitEffect one, BitEffect other) {
        for (Blend blend : values()) {
            if (blend.has(one) && blend.has(other)) {
                return blend;
            }
        }
        return null;
    }

    String pdfName() {
        return pdfName;
    }

    /** The colour to paint so that the clear bits of {@code rgb} have one effect, and its set bits another. */
    int color(int rgb, BitEffect ofClearBits, BitEffect ofSetBits) {
        return ((ofClearBits == ofWhite ? ~rgb : 0) | (ofSetBits == ofWhite ? rgb : 0)) & 0xFFFFFF;
    }

    private boolean has(BitEffect effect) {
        return effect == ofBlack || effect == ofWhite;
    }
}
