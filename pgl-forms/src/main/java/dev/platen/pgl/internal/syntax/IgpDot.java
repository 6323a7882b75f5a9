package dev.platen.pgl.internal.syntax;

import dev.platen.page.Units;

/** The dot of the line matrix printers, in page units. PGL measures in it wherever a job names no other. */
public final class IgpDot {
    public static final double WIDTH = Units.INCH / 60;
    public static final double HEIGHT = Units.INCH / 72;

    private IgpDot() {}
}
