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

    /** Whether no mark reaches the sheet. */
    public boolean isBlank() {
        for (Mark mark : marks) {
            if (!mark.bounds().intersection(sheet.bounds()).isEmpty()) {
                return false;
            }
        }
        return true;
    }
}
