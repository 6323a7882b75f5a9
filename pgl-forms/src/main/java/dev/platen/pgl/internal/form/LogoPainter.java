package dev.platen.pgl.internal.form;

import dev.platen.page.Mark;
import dev.platen.page.Paint;
import dev.platen.page.Transform;
import dev.platen.pgl.internal.syntax.IgpDot;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.pgl.internal.syntax.PglException;
import dev.platen.pgl.internal.syntax.Quote;
import java.util.List;

/** A logo call, whose data is the logo's name. */
public record LogoPainter() implements Painter {
    private static final int NOT_DEFINED = 55;

    @Override
    public Drawing draw(String name, DrawContext context) {
        Logo logo = context.environment().logos().get(name.trim());
        if (logo == null) {
            throw new PglException(
                    PglCode.MISSING_LOGO,
                    NOT_DEFINED,
                    "logo " + Quote.of(name) + " is not in memory (give the job that defines it with --preload)");
        } else if (logo.raster().height() == 0) {
            return Drawing.EMPTY;
        }
        Transform dots = logo.printerDots()
                ? Transform.scaling(context.printerDot(), context.printerDot())
                : Transform.scaling(IgpDot.WIDTH, IgpDot.HEIGHT);
        Mark image = new Mark.Image(logo.raster(), dots, Paint.BLACK);
        return context.atCursor(List.of(image), image.bounds());
    }

    @Override
    public String describe(Drawing drawing) {
        return "the logo";
    }
}
