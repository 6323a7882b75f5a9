package dev.platen.pcl.internal.command;

import dev.platen.hp.internal.syntax.Command;
import dev.platen.page.Box;
import dev.platen.page.Transform;
import dev.platen.page.Units;
import dev.platen.pcl.internal.layout.PageLayout;
import dev.platen.spi.CommandTable;

/** The picture frame, and entering and leaving HP-GL/2 (chapter 18). A size of 0 means the default. */
final class PictureFrameCommands {
    private PictureFrameCommands() {}

    static void register(CommandTable<PclState, Command> table) {
        table.on("*c#X", "Picture Frame Horizontal Size", PictureFrameCommands::width);
        table.on("*c#Y", "Picture Frame Vertical Size", PictureFrameCommands::height);
        table.on("*c#T", "Set Picture Frame Anchor Point", PictureFrameCommands::anchor);
        table.on("*c#K", "HP-GL/2 Plot Horizontal Size", (pcl, inches) -> {
            pcl.env().plotWidth = Math.abs(inches.value()) * Units.INCH;
            pcl.hpgl.plotSizeChanged();
        });
        table.on("*c#L", "HP-GL/2 Plot Vertical Size", (pcl, inches) -> {
            pcl.env().plotHeight = Math.abs(inches.value()) * Units.INCH;
            pcl.hpgl.plotSizeChanged();
        });
        table.on("%#B", "Enter HP-GL/2 Mode", (pcl, mode) -> pcl.hpgl.enter(mode.integer() % 2 == 1));
        table.on("%#A", "Enter PCL Mode", (pcl, mode) -> pcl.hpgl.leave(mode.integer() % 2 == 1));
    }

    private static void width(PclState pcl, Command command) {
        Box frame = pcl.env().pictureFrame;
        double width = size(command, pcl.env().page.area().width());
        setFrame(pcl, Box.sized(frame.left(), frame.top(), width, frame.height()));
    }

    private static void height(PclState pcl, Command command) {
        Box frame = pcl.env().pictureFrame;
        double pageHeight = pcl.env().page.area().height();
        double textLength = pageHeight - 2 * PageLayout.DEFAULT_MARGIN;
        double height = size(command, textLength > 0 ? textLength : pageHeight);
        setFrame(pcl, Box.sized(frame.left(), frame.top(), frame.width(), height));
    }

    private static double size(Command size, double otherwise) {
        return size.value() == 0 ? otherwise : size.decipoints();
    }

    private static void anchor(PclState pcl, Command command) {
        command.within(0, 0);
        Transform cursor = pcl.cursor.unturned();
        Box frame = pcl.env().pictureFrame;
        setFrame(pcl, Box.sized(cursor.e(), cursor.f(), frame.width(), frame.height()));
    }

    private static void setFrame(PclState pcl, Box frame) {
        pcl.env().pictureFrame = frame;
        pcl.hpgl.frameChanged();
    }
}
