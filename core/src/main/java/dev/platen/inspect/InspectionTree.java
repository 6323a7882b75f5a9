package dev.platen.inspect;

import dev.platen.Annotation;
import dev.platen.Diagnostic;
import dev.platen.form.Field;
import dev.platen.page.Box;
import dev.platen.page.Units;
import dev.platen.setting.SettingValues;
import java.util.AbstractList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** An inspection as the plain tree that docs/output.md describes. */
final class InspectionTree {
    private final Map<String, Object> entries = new LinkedHashMap<>();

    private InspectionTree() {}

    static Map<String, Object> of(Inspection job) {
        return new InspectionTree()
                .put("name", job.name())
                .put("dialects", job.dialects())
                .put("pageCount", job.pageCount())
                .put("pages", each(job.pages(), InspectionTree::page))
                .put("forms", each(job.forms(), InspectionTree::form))
                .put("annotations", each(job.annotations(), InspectionTree::annotation))
                .put("diagnostics", each(job.diagnostics(), InspectionTree::of))
                .put("warnings", each(job.warnings(), InspectionTree::warning))
                .put("commands", each(job.commands(), InspectionTree::command))
                .map();
    }

    static Map<String, Object> of(Diagnostic diagnostic) {
        InspectionTree tree = new InspectionTree()
                .put("severity", SettingValues.name(diagnostic.severity()))
                .put("code", diagnostic.code())
                .put("dialect", diagnostic.dialect())
                .put("offset", diagnostic.offset());
        if (diagnostic.line() > 0) {
            tree.put("line", diagnostic.line());
        }
        return tree.put("message", diagnostic.message()).map();
    }

    private static Map<String, Object> page(Inspection.PageSummary page) {
        return new InspectionTree()
                .put("number", page.number())
                .put("dialect", page.dialect())
                .put("width", inches(page.width()))
                .put("height", inches(page.height()))
                .put("rotation", page.rotation().degrees())
                .put("resolution", page.sheet().resolution())
                .put("copies", page.sheet().copies())
                .put("duplex", SettingValues.name(page.sheet().duplex()))
                .put("text", each(page.text(), InspectionTree::text))
                .put("barcodes", each(page.barcodes(), InspectionTree::barcode))
                .map();
    }

    private static Map<String, Object> text(Inspection.Text text) {
        return new InspectionTree()
                .put("text", text.text())
                .position(text.bounds())
                .put("rotation", text.degrees())
                .put("font", text.font())
                .put("points", Math.round(text.size()) / Units.POINT)
                .map();
    }

    private static Map<String, Object> barcode(Inspection.Barcode barcode) {
        return new InspectionTree()
                .put("symbology", barcode.symbology().id())
                .put("data", barcode.data())
                .position(barcode.bounds())
                .put("rotation", barcode.degrees())
                .map();
    }

    private static Map<String, Object> form(Inspection.FormSummary form) {
        return new InspectionTree()
                .put("name", form.name())
                .put("fields", each(form.fields(), InspectionTree::field))
                .map();
    }

    private static Map<String, Object> field(Field field) {
        return new InspectionTree()
                .put("name", field.name())
                .put("kind", SettingValues.name(field.kind()))
                .put("length", field.maxLength())
                .put("detail", field.detail())
                .map();
    }

    private static Map<String, Object> annotation(Annotation annotation) {
        return new InspectionTree()
                .put("kind", annotation.kind())
                .put("page", annotation.page())
                .put("detail", annotation.detail())
                .put("data", annotation.data())
                .map();
    }

    private static Map<String, Object> warning(Inspection.LayoutWarning warning) {
        return new InspectionTree()
                .put("severity", SettingValues.name(warning.code().severity()))
                .put("code", warning.code().id())
                .put("page", warning.page())
                .position(warning.bounds())
                .put("message", warning.message())
                .map();
    }

    private static Map<String, Object> command(Inspection.Command command) {
        return new InspectionTree()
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

    private static double inches(double units) {
        return Math.round(units / Units.INCH * 1000) / 1000.0;
    }

    private InspectionTree position(Box box) {
        return put("x", inches(box.left()))
                .put("y", inches(box.top()))
                .put("width", inches(box.width()))
                .put("height", inches(box.height()));
    }

    private InspectionTree put(String key, Object value) {
        entries.put(key, value);
        return this;
    }

    private Map<String, Object> map() {
        return Collections.unmodifiableMap(entries);
    }
}
