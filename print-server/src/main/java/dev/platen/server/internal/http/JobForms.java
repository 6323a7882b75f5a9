package dev.platen.server.internal.http;

import dev.platen.JobListener;
import dev.platen.Platen;
import dev.platen.form.Field;
import dev.platen.form.Form;
import dev.platen.page.Page;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The forms that a job defines or takes from printer memory, and the values that it gives them on one page. */
final class JobForms implements JobListener {
    private record Filled(Form form, Map<String, String> values) {}

    private final long page;

    /** In the order of their last definition. */
    private final Map<String, Form> forms = new LinkedHashMap<>();

    private final Map<String, Filled> onPage = new HashMap<>();
    private long pageInProgress = 1;

    private JobForms(long page) {
        this.page = page;
    }

    static JobForms read(Platen platen, InputStream job, long page) throws IOException {
        JobForms forms = new JobForms(page);
        platen.read(job, forms);
        return forms;
    }

    /** The form with a name, or without one the last. If the page has that form, it is given as it was printed there. */
    Optional<Form> find(@Nullable String name) {
        return forms.keySet().stream()
                .filter(candidate -> name == null || candidate.equals(name))
                .reduce((earlier, later) -> later)
                .map(found -> asOnPage(found).form());
    }

    /** The forms as {@code POST /api/forms} lists them. */
    List<Map<String, Object>> describe() {
        List<Map<String, Object>> described = new ArrayList<>();
        for (String name : forms.keySet()) {
            Filled filled = asOnPage(name);
            List<Map<String, Object>> fields = filled.form().fields().stream()
                    .map(field -> describe(field, filled.values().getOrDefault(field.name(), "")))
                    .toList();
            described.add(Map.of("name", name, "onPage", onPage.containsKey(name), "fields", fields));
        }
        return described;
    }

    private static Map<String, Object> describe(Field field, String value) {
        return Map.of(
                "name", field.name(),
                "kind", field.kind().name().toLowerCase(Locale.ROOT),
                "length", field.maxLength(),
                "detail", field.detail(),
                "value", value);
    }

    private Filled asOnPage(String name) {
        Filled filled = onPage.get(name);
        return filled != null ? filled : new Filled(Objects.requireNonNull(forms.get(name)), Map.of());
    }

    @Override
    public boolean tracesCommands() {
        return true;
    }

    @Override
    public void page(Page finished) {
        pageInProgress = finished.number() + 1L;
    }

    @Override
    public void form(Form form) {
        forms.remove(form.name());
        forms.put(form.name(), form);
    }

    @Override
    public void filled(Form form, Map<String, String> values) {
        forms.putIfAbsent(form.name(), form);
        if (pageInProgress == page) {
            onPage.putIfAbsent(form.name(), new Filled(form, values));
        }
    }
}
