package io.semidev.core.diagnostic;

import java.util.List;
import java.util.Optional;

/** A diagnostic that is worded after its place, as in "prices.csv, line 3: ...". It keeps its code and its arguments. */
public record Located(Object place, Diagnostic diagnostic) implements Diagnostic {
    /** The place is a diagnostic, or is shown by its {@code toString}. */
    public static Diagnostic at(Object place, Diagnostic diagnostic) {
        return new Located(place, diagnostic);
    }

    @Override
    public String code() {
        return diagnostic.code();
    }

    @Override
    public List<Object> arguments() {
        return diagnostic.arguments();
    }

    @Override
    public Severity severity() {
        return diagnostic.severity();
    }

    @Override
    public Optional<String> option() {
        return diagnostic.option();
    }

    @Override
    public String message() {
        return Wording.of(this, Spelling.JAVA);
    }

    @Override
    public String toString() {
        return message();
    }
}
