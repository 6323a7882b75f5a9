package dev.platen.pgl.internal.merge;

import dev.platen.Limit;
import dev.platen.form.FieldException;
import dev.platen.form.Form;
import dev.platen.page.Rotation;
import dev.platen.page.Units;
import dev.platen.pgl.internal.form.Content;
import dev.platen.pgl.internal.form.ElementKind;
import dev.platen.pgl.internal.form.Environment;
import dev.platen.pgl.internal.form.FormDefinition;
import dev.platen.pgl.internal.form.Logo;
import dev.platen.pgl.internal.form.PanelOption;
import dev.platen.pgl.internal.form.Stock;
import dev.platen.pgl.internal.syntax.IgpDot;
import dev.platen.pgl.internal.text.Encoding;
import dev.platen.pgl.internal.text.UserSet;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * Writes a form with what it needs, and then its data, as a job for a real printer. PGL has no escape, so a value that
 * could act as a command is refused.
 */
final class PglJobWriter implements Form.JobWriter {
    private static final String NEW_LINE = "\r\n";
    private static final String DELIMITERS = "*\"'|#$&@^_`+=?:<>[]{}\\";
    private static final List<String> MARKERS = List.of("PTX_SETUP", "<XPML>");

    /** SO and the separators of ISO 15434, which mean something to a barcode and nothing to the printer. */
    private static final String BARCODE_CONTROLS = "\t\u0004\u000e\u001c\u001d\u001e";

    private final Form form;
    private final FormDefinition definition;
    private final Environment environment;
    private final FieldEncoder encoder;
    private final OutputStream out;
    private final char sfcc;
    private boolean executing;

    PglJobWriter(Form form, FormDefinition definition, Environment environment, OutputStream out) throws IOException {
        this.form = form;
        this.definition = definition;
        this.environment = environment;
        this.encoder = new FieldEncoder(definition);
        this.out = out;
        this.sfcc = (char) definition.sfcc();
        write(stock(environment.stock()) + sfcc + "NORMAL" + NEW_LINE + configuration());
        for (UserSet set : new TreeMap<>(environment.userSets()).values()) {
            write(sfcc + set.definition().substring(1));
        }
        for (Map.Entry<String, Logo> logo : new TreeMap<>(environment.logos()).entrySet()) {
            if (mayCall(logo.getKey())) {
                write(logo.getValue().definition(sfcc));
            }
        }
        write(definition.source());
    }

    @Override
    public void add(Map<String, String> values, int copies) throws IOException {
        environment.limits().check(Limit.REPEATED_PAGES, copies);
        form.fill(values);
        StringBuilder data = new StringBuilder();
        for (String field : definition.fields().keySet()) {
            String value = values.get(field);
            if (value != null && !value.isEmpty()) {
                data.append(command(field, encoder.encode(field, encoder.forPrinter(field, value))));
            }
        }
        // Each copy ends with its form feed, so that one without data prints too.
        for (int copy = 0; copy < copies; copy++) {
            write((executing ? "" : sfcc + "EXECUTE;" + definition.name() + NEW_LINE) + data + '\f');
            executing = true;
        }
    }

    @Override
    public void finish() throws IOException {
        write(sfcc + "NORMAL" + NEW_LINE);
        out.flush();
    }

    private String command(String field, String bytes) {
        refuseCommands(field, bytes);
        for (int i = 0; i < DELIMITERS.length(); i++) {
            char delimiter = DELIMITERS.charAt(i);
            if (delimiter != sfcc && bytes.indexOf(delimiter) < 0) {
                return sfcc + field + ';' + zeroStep(field, bytes) + delimiter + bytes + delimiter + NEW_LINE;
            }
        }
        throw new FieldException(field, "the value holds every character that PGL could use to delimit it");
    }

    /** The step of an incremental field that does not count. */
    private static String zeroStep(String field, String bytes) {
        return field.startsWith("IDF") ? "STEP+0;" : field.startsWith("I") ? "X".repeat(bytes.length()) + ';' : "";
    }

    private void refuseCommands(String field, String bytes) {
        for (int i = 0; i < bytes.length(); i++) {
            char c = bytes.charAt(i);
            if (c == sfcc) {
                throw new FieldException(
                        field, "PGL cannot carry the character " + sfcc + ", which starts its commands");
            } else if (c < ' ' && (!field.contains("BF") || BARCODE_CONTROLS.indexOf(c) < 0)) {
                throw new FieldException(
                        field, "PGL cannot carry a line break or another control character in a field");
            }
        }
        for (String marker : MARKERS) {
            if (bytes.toUpperCase(Locale.ROOT).contains(marker)) {
                throw new FieldException(field, "PGL cannot carry " + marker + ", which is obeyed wherever it stands");
            }
        }
    }

    private boolean mayCall(String logo) {
        return definition.elements().stream()
                .filter(element -> element.kind() == ElementKind.LOGO)
                .anyMatch(element -> !(element.content() instanceof Content.Value name)
                        || name.bytes().equals(logo));
    }

    private String configuration() {
        StringBuilder commands = new StringBuilder();
        Rotation turn = environment.stock().turn();
        if (turn != Rotation.NONE) {
            commands.append(sfcc).append("PAPER;");
            commands.append(turn == Rotation.COUNTER_CLOCKWISE ? "LANDSCAPE" : "ROTATE " + turn.degrees())
                    .append(NEW_LINE);
        }
        StringBuilder items = new StringBuilder(definition.barcodePanel().items());
        for (PanelOption option : List.of(PanelOption.SLASH_ZERO, PanelOption.UPPERCASE)) {
            items.append(environment.has(option) ? option.item() + ";1" + NEW_LINE : "");
        }
        long margin = Math.round(environment.stock().leftMargin() / IgpDot.WIDTH);
        items.append(margin == 0 ? "" : "LEFT MARGIN;" + margin + NEW_LINE);
        if (!items.isEmpty()) {
            commands.append(sfcc + "CONFIG" + NEW_LINE + items + "END" + NEW_LINE);
        }
        return commands.toString();
    }

    private static String stock(Stock stock) {
        String items = size("WIDTH", stock.width().exact() ? stock.width().size() : 0)
                + size("LENGTH", stock.length().exact() ? stock.length().size() : 0)
                + size("IMAGE_SHFT_H", stock.shiftX())
                + size("IMAGE_SHFT_V", stock.shiftY())
                + (stock.mirrored() ? ":MIRROR;1" : "");
        return items.isEmpty()
                ? ""
                : "!PTX_SETUP" + NEW_LINE + "ENGINE-" + items.substring(1) + "." + NEW_LINE + "PTX_END" + NEW_LINE;
    }

    private static String size(String item, double size) {
        return size == 0 ? "" : ":" + item + ";" + Math.round(1000 * size / Units.INCH);
    }

    private void write(String bytes) throws IOException {
        out.write(Encoding.bytes(bytes));
    }
}
