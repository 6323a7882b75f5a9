package dev.platen.hpgl.internal.command;

import dev.platen.hpgl.internal.label.CharacterSets;
import dev.platen.hpgl.internal.label.FontDefinition;
import dev.platen.hpgl.internal.label.LabelFonts;
import dev.platen.hpgl.internal.syntax.Instruction;
import dev.platen.spi.CommandTable;

/** The commands of the character group that choose fonts (PCL 5 Technical Reference, chapter 23). */
final class LabelFontCommands {
    private static final int KINDS = 7;

    private LabelFontCommands() {}

    static void register(CommandTable<PlotterState, Instruction> table) {
        table.on("AD", "Alternate Font Definition", (gl, in) -> define(gl.fonts, in, true));
        table.on("DL", "Download Character", (gl, in) -> gl.labels.downloads.download(in));
        table.on("FI", "Select Primary Font", (gl, in) -> defineById(gl, in, false));
        table.on("FN", "Select Secondary Font", (gl, in) -> defineById(gl, in, true));
        table.on("SA", "Select Alternate Font", (gl, in) -> gl.fonts.alternateSelected = true);
        table.on("SB", "Scalable or Bitmap Fonts", (gl, in) -> gl.fonts.bitmaps = in.isOn(false));
        table.on("SD", "Standard Font Definition", (gl, in) -> define(gl.fonts, in, false));
        table.on("SS", "Select Standard Font", (gl, in) -> gl.fonts.alternateSelected = false);
        table.on("CA", "Designate Alternate Character Set", new PlotterOnly((gl, in) -> designate(gl.fonts, in, true)));
        table.on("CS", "Designate Standard Character Set", new PlotterOnly((gl, in) -> designate(gl.fonts, in, false)));
    }

    private static void define(LabelFonts fonts, Instruction in, boolean alternate) {
        if (!in.hasNumber()) {
            fonts.define(alternate, FontDefinition.DEFAULT);
        }
        while (in.hasNumber()) {
            fonts.define(alternate, fonts.definition(alternate).with(in.within(1, KINDS), in.real()));
        }
    }

    private static void defineById(PlotterState gl, Instruction in, boolean alternate) {
        gl.fonts.defineById(alternate, in.within(0, Short.MAX_VALUE), gl.printerFonts());
    }

    private static void designate(LabelFonts fonts, Instruction in, boolean alternate) {
        fonts.define(alternate, CharacterSets.designate(fonts.definition(alternate), in.integer(0)));
    }
}
