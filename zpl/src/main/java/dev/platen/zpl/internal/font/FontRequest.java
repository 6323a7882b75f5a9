package dev.platen.zpl.internal.font;

/**
 * A font as {@code ^A} or {@code ^CF} asks for it.
 *
 * @param name a letter or digit
 * @param height in dots, or 0 if it follows from the width
 * @param width in dots, or 0 if it follows from the height
 */
public record FontRequest(char name, int height, int width) {
    public static final FontRequest POWER_UP = new FontRequest('A', 9, 5);
}
