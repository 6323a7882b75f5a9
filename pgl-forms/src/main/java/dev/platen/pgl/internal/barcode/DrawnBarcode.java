package dev.platen.pgl.internal.barcode;

import dev.platen.page.Box;
import dev.platen.page.Mark;
import java.util.List;

/**
 * A barcode with its readable line, turned as its block asks, with the origin at SR;SC.
 *
 * @param extent the room that it takes, guard bands included; it reaches right and down from the origin
 */
public record DrawnBarcode(List<Mark> marks, Box extent) {}
