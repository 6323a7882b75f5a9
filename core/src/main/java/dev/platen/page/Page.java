package dev.platen.page;

import java.util.List;

/**
 * A finished page.
 *
 * @param number counted from 1 within its job
 * @param dialect the name of the language that printed it
 * @param jobName the name that the job gave itself, or empty
 */
public record Page(int number, Sheet sheet, List<Mark> marks, String dialect, String jobName) {
    /** Copies the list of marks. */
    public Page {
        marks = List.copyOf(marks);
    }

    /** The marks of one type in painting order, those inside groups and windows included. */
    public <M extends Mark> List<M> find(Class<M> type) {
        return Marks.find(marks, type);
    }

    /** Whether no mark reaches the sheet, other than in white. */
    public boolean isBlank() {
        return !hasInk(marks, sheet.bounds());
    }

    private static boolean hasInk(List<Mark> marks, Box visible) {
        for (Mark mark : marks) {
            if (!mark.bounds().intersection(visible).isEmpty() && hasInk(mark, visible)) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasInk(Mark mark, Box visible) {
        if (mark instanceof Mark.Group group) {
            return hasInk(group.marks(), visible);
        } else if (mark instanceof Mark.Clipped clipped) {
            return hasInk(clipped.marks(), visible.intersection(clipped.window()));
        } else if (mark instanceof Mark.Image image) {
            // An image counts whatever its paint, since it may bring colours of its own.
            return !image.raster().isBlankDrawing();
        }
        return !((Mark.Painted) mark).paint().isWhite();
    }
}
