package dev.platen.hp.internal;

import dev.platen.page.Box;
import dev.platen.page.Transform;
import org.jspecify.annotations.Nullable;

/**
 * The part of the page that HP-GL/2 draws in. Lengths are in page units.
 *
 * @param toSheet from the frame to the sheet. The frame has its origin at its lower left corner and y growing upward
 * @param plotWidth the width of the drawing that is scaled to fit the frame; the frame's own width if none is set
 * @param plotHeight the same for the height
 * @param clip the part of the sheet that may be drawn on: the frame, as far as it lies on the logical page. A plot file,
 *     whose page is fitted to the drawing, has none
 */
public record PictureFrame(
        Transform toSheet,
        double width,
        double height,
        double plotWidth,
        double plotHeight,
        @Nullable Box clip) {}
