package dev.platen.inspect;

import dev.platen.Annotation;
import dev.platen.Diagnostic;
import dev.platen.form.Field;
import dev.platen.page.Box;
import dev.platen.page.Units;
import java.util.AbstractList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** An inspection as the plain tree that docs/output.md describes. */
final class Tree {
    private final Map<String, Object> entries = new LinkedHashMap<>();

    private Tree() {}

    static Map<String, Object> of(Inspection job) {
        return new Tree()
                .put("name", job.name())
                .put("dialects", job.dialects())
                .put("pageCount", job.pageCount())
                .put("pages", each(job.pages(), Tree::page))
                .put("forms", each(job.forms(), Tree::form))
                .put("annotations", each(job.annotations(), Tree::annotation))
                .put("diagnostics", each(job.diagnostics(), Tree::of))
                .put("warnings", each(job.warnings(), Tree::warning))
                .put("commands", each(job.commands(), Tree::command))
                .map();
    }

    static Map<String, Object> of(Diagnostic diagnostic) {
        Tree tree = new Tree()
                .put("severity", word(diagnostic.severity()))
                .put("code", diagnostic.code())
                .put("dialect", diagnostic.dialect())
                .put("offset", diagnostic.offset());
        if (diagnostic.line() > 0) {
            tree.put("line", diagnostic.line());
        }
        return tree.put("message", diagnostic.message()).map();
    }

    private static Map<String, Object> page(Inspection.PageSummary page) {
        return new Tree()
                .put("number", page.number())
                .put("dialect", page.dialect())
                .put("width", inches(page.width()))
                .put("height", inches(page.height()))
                .put("rotation", page.rotation().degrees())
                .put("resolution", page.sheet().resolution())
                .put("copies", page.sheet().copies())
                .put("duplex", word(page.sheet().duplex()))
                .put("text", each(page.text(), Tree::text))
                .put("barcodes", each(page.barcodes(), Tree::barcode))
                .map();
    }

    private static Map<String, Object> text(Inspection.Text text) {
        return new Tree()
                .put("text", text.text())
                .position(text.bounds())
                .put("rotation", text.degrees())
                .put("font", text.font())
                .put("points", Math.round(text.size()) / Units.POINT)
                .map();
    }

    private static Map<String, Object> barcode(Inspection.Barcode barcode) {
        return new Tree()
                .put("symbology", barcode.symbology().id())
                .put("data", barcode.data())
                .position(barcode.bounds())
                .put("rotation", barcode.degrees())
                .map();
    }

    private static Map<String, Object> form(Inspection.FormSummary form) {
        return new Tree()
                .put("name", form.name())
                .put("fields", each(form.fields(), Tree::field))
                .map();
    }

    private static Map<String, Object> field(Field field) {
        return new Tree()
                .put("name", field.name())
                .put("kind", word(field.kind()))
                .put("length", field.maxLength())
                .put("detail", field.detail())
                .map();
    }

    private static Map<String, Object> annotation(Annotation annotation) {
        return new Tree()
                .put("kind", annotation.kind())
                .put("page", annotation.page())
                .put("detail", annotation.detail())
                .put("data", annotation.data())
                .map();
    }

    private static Map<String, Object> warning(Inspection.LayoutWarning warning) {
        return new Tree()
                .put("severity", word(warning.code().severity()))
                .put("code", warning.code().id())
                .put("page", warning.page())
                .position(warning.bounds())
                .put("message", warning.message())
                .map();
    }

    private static Map<String, Object> command(Inspection.Command command) {
        return new Tree()
                .put("dialect", command.dialect())
                .put("offset", command.offset())
                .put("text", command.text())
                .put("name", command.name())
                .map();
    }

    /** A view, so that a long job's tree is made as it is serialised and never held whole. */
    private static <T> List<Map<String, Object>> each(List<T> items, Function<T, Map<String, Object>> convert) {
        return new AbstractList<>() {
            @Override
            public Map<String, Object> get(int index) {
                return convert.apply(items.get(index));
            }

            @Override
            public int size() {
                return items.size();
            }
        };
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static double inches(double units) {
        return Math.round(units / Units.INCH * 1000) / 1000.0;
    }

    private Tree position(Box box) {
        return put("x", inches(box.left()))
                .put("y", inches(box.top()))
                .put("width", inches(box.width()))
                .put("height", inches(box.height()));
    }

    private Tree put(String key, Object value) {
        entries.put(key, value);
        return this;
    }

    private Map<String, Object> map() {
        return Collections.unmodifiableMap(entries);
    }
}
