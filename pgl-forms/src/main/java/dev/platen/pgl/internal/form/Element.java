package dev.platen.pgl.internal.form;

import dev.platen.pgl.internal.syntax.Location;

/**
 * One line of a form's definition: what it draws, with which data, where, and how often.
 *
 * @param location of the line in its job
 * @param tagMarker the c of {@code RFREADc}, which in the data starts a reference to the RFID tag; or empty
 */
public record Element(
        ElementKind kind,
        Painter painter,
        Content content,
        Position position,
        Duplication copies,
        Location location,
        String tagMarker) {
    /** Whether its definition takes data from the RFID tag, which is only known when a copy prints. */
    public boolean readsTag() {
        return !tagMarker.isEmpty() || (content instanceof Content.Value value && value.origin() == Content.Origin.TAG);
    }

    /** The most characters that it takes, if it is a dynamic field. */
    public int fieldLength() {
        return content instanceof Content.Slot slot ? slot.length() : 0;
    }

    Element movedDown(double distance) {
        Position moved = new Position(position.x(), position.y() + distance, position.dotWidth(), position.dotHeight());
        return new Element(kind, painter, content, moved, copies, location, tagMarker);
    }
}
