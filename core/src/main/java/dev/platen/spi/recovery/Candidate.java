package dev.platen.spi.recovery;

/**
 * A character that a glyph may be.
 *
 * @param distance how unlike the glyph its closest known shape is
 * @param cost the distance, with what its holes, its position and the character's rarity add
 * @param rarity 0 for the commonest characters, up to 3
 * @param capital how high a capital of the glyph's typeface would then be, in the glyph's ems
 * @param advance the known shape's advance, in heights of a capital
 */
record Candidate(int codePoint, double distance, double cost, int rarity, double capital, double advance) {}
