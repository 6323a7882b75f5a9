package dev.platen.server.internal.http;

import dev.platen.form.FieldDiagnostic;
import dev.platen.form.FieldException;
import dev.platen.form.Form;
import dev.platen.page.Page;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The parameters {@code form} and {@code field.NAME}, which ask for one copy of a form with the caller's values. */
final class FillRequest {
    static final String FIELD = "field.";

    private final @Nullable String formName;
    private final Map<String, String> values = new LinkedHashMap<>();

    FillRequest(Map<String, String> query) {
        formName = query.get("form");
        query.forEach((name, value) -> {
            if (name.startsWith(FIELD)) {
                values.put(name.substring(FIELD.length()), value);
            }
        });
    }

    boolean isPresent() {
        return formName != null || !values.isEmpty();
    }

    Page fill(JobForms forms, Consumer<FieldDiagnostic> diagnostics) {
        String named = formName == null ? "" : " named '" + formName + "'";
        Form form = forms.find(formName)
                .orElseThrow(() -> new HttpError(422, "no-form", "the job defines no form" + named));
        try {
            return form.fill(values, 0, diagnostics);
        } catch (FieldException e) {
            throw new HttpError(422, "bad-field", e.field() + ": " + e.reason()).with("field", e.field());
        }
    }
}
