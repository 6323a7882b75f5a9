package dev.platen.hpgl.internal;

import dev.platen.hpgl.internal.label.CharacterSets;
import dev.platen.hpgl.internal.label.FontDefinition;
import dev.platen.hpgl.internal.label.LabelFonts;
import dev.platen.hpgl.internal.syntax.Parameters;

/** The commands of the character group that choose fonts (PCL 5 Technical Reference, chapter 23). */
final class FontCommands {
    private static final int KINDS = 7;

    private FontCommands() {}

    static void register(CommandTable table) {
        table.on("AD", "Alternate Font Definition", (gl, in) -> define(gl.labels.fonts(), in, true));
        table.on("DL", "Download Character", (gl, in) -> gl.labels.downloads().download(in));
        table.on("FI", "Select Primary Font", (gl, in) -> defineById(gl, in, false));
        table.on("FN", "Select Secondary Font", (gl, in) -> defineById(gl, in, true));
        table.on("SA", "Select Alternate Font", (gl, in) -> gl.labels.fonts().selectAlternate(true));
        table.on("SB", "Scalable or Bitmap Fonts", (gl, in) -> gl.labels.fonts().allowBitmaps(in.isOn(false)));
        table.on("SD", "Standard Font Definition", (gl, in) -> define(gl.labels.fonts(), in, false));
        table.on("SS", "Select Standard Font", (gl, in) -> gl.labels.fonts().selectAlternate(false));
        table.onPlotters("CA", "Designate Alternate Character Set", (gl, in) -> designate(gl.labels.fonts(), in, true));
        table.onPlotters("CS", "Designate Standard Character Set", (gl, in) -> designate(gl.labels.fonts(), in, false));
    }

    private static void define(LabelFonts fonts, Parameters in, boolean alternate) {
        if (!in.hasNumber()) {
            fonts.define(alternate, FontDefinition.DEFAULT);
        }
        while (in.hasNumber()) {
            fonts.define(alternate, fonts.definition(alternate).with(in.within(1, KINDS), in.real()));
        }
    }

    private static void defineById(PlotterState gl, Parameters in, boolean alternate) {
        gl.labels.fonts().defineById(alternate, in.within(0, Short.MAX_VALUE), gl.host.fonts(gl.commandOffset));
    }

    private static void designate(LabelFonts fonts, Parameters in, boolean alternate) {
        fonts.define(alternate, CharacterSets.designate(fonts.definition(alternate), in.integer(0)));
    }
}
