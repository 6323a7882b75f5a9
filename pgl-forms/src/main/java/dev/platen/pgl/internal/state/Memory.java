package dev.platen.pgl.internal.state;

import dev.platen.Limit;
import dev.platen.Limits;
import dev.platen.PrinterMemory;
import dev.platen.pgl.internal.form.FormDefinition;
import dev.platen.pgl.internal.form.Logo;
import dev.platen.pgl.internal.text.UserSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the printer stores by name. Flash and working memory are one, and no name ever leads to a real file.
 *
 * <p>Each thing is stored with the commands that would store it again on any printer.
 */
public final class Memory {
    /** The file that SETUP stores, and that runs after RESET. */
    public static final String SETUP_FILE = "SETUP.PTX";

    public final Store<FormDefinition> forms;
    public final Store<Logo> logos;
    private final Store<byte[]> files;
    private final Store<UserSet> userSets;

    public Memory(Limits limits) {
        forms = new Store<>("form", limits, Limit.FORM_MEMORY);
        logos = new Store<>("logo", limits, Limit.LOGO_MEMORY);
        files = new Store<>("file", limits, Limit.MACRO_MEMORY);
        userSets = new Store<>("user set", limits, Limit.FONT_MEMORY);
    }

    /** The user sets by number. A change makes a new map. */
    public Map<String, UserSet> userSets() {
        return userSets.snapshot();
    }

    public byte @Nullable [] file(String name) {
        return files.get(name);
    }

    /** Stores a form that was read with a resolution from the panel, or with 0. */
    public void store(FormDefinition form, int resolution) {
        String preamble = SavedConfig.loadingStock(form) + (char) form.sfcc() + SavedConfig.restoring(form, resolution);
        forms.put(form.name(), form, form.size(), announcement(form.sfcc()) + preamble + form.source());
    }

    public void store(String name, Logo logo) {
        logos.put(name, logo, logo.size(), announced(logo.definition()));
    }

    public void store(int number, UserSet set) {
        userSets.put(Integer.toString(number), set, set.definition().length(), announced(set.definition()));
    }

    public void store(String name, byte[] file, String definition) {
        files.put(name, file, 2L * file.length, definition);
    }

    /** Does what RESET does. Files are in flash, and stay. */
    public void clear() {
        forms.clear();
        logos.clear();
        userSets.clear();
    }

    public List<PrinterMemory.Item> items(String dialect) {
        List<PrinterMemory.Item> items = new ArrayList<>();
        userSets.addItems(dialect, items);
        logos.addItems(dialect, items);
        forms.addItems(dialect, items);
        files.addItems(dialect, items);
        return items;
    }

    /** Commands that start with their SFCC, made readable whatever SFCC the printer has. */
    public static String announced(String commands) {
        return announcement(commands.charAt(0)) + commands;
    }

    private static String announcement(int sfcc) {
        return "~SFCC;" + sfcc + "\r\n";
    }
}
