package dev.platen.pgl.internal.form;

import dev.platen.pgl.internal.syntax.Location;

/**
 * One line of a form's definition: what it draws, with which data, where, and how often.
 *
 * @param location of the line in its job
 */
public record Element(
        ElementKind kind, Stamp stamp, Content content, Position position, Duplication copies, Location location) {
    Element movedDown(double distance) {
        Position moved = new Position(position.x(), position.y() + distance, position.dotWidth(), position.dotHeight());
        return new Element(kind, stamp, content, moved, copies, location);
    }
}
