package io.semidev.pages;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.core.diagnostic.Mention;
import io.semidev.core.diagnostic.Spelling;
import io.semidev.core.diagnostic.Wording;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The warnings that a report keeps, and how its reader spells options. */
public record Remarks(List<Diagnostic> warnings, Spelling spelling) {
    /** Copies the warnings. */
    public Remarks {
        warnings = List.copyOf(warnings);
    }

    public String word(Diagnostic diagnostic) {
        return Wording.of(diagnostic, spelling);
    }

    public List<String> sentences() {
        return warnings.stream().map(this::word).toList();
    }

    /** Adds the fields {@code warnings} and {@code diagnostics}, which say the same in the same order. */
    public void addTo(Map<String, Object> json) {
        json.put("warnings", sentences());
        json.put("diagnostics", warnings.stream().map(this::json).toList());
    }

    public Map<String, @Nullable String> json(Diagnostic diagnostic) {
        Map<String, @Nullable String> fields = new LinkedHashMap<>();
        fields.put("code", diagnostic.code());
        fields.put("message", word(diagnostic));
        fields.put("option", Wording.cure(diagnostic).map(Mention::flag).orElse(null));
        return fields;
    }

    /** A constant as the outputs spell it. */
    static String label(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
