package dev.platen.internal.text;

import java.util.List;

/**
 * The letters that share a baseline, in reading order. There is at least one.
 *
 * @param baseline its distance from the page's origin, across the direction of the text, in page units
 * @param size the height of the em of its main font
 */
public record TextLine(double baseline, double size, List<Letter> letters) {}
