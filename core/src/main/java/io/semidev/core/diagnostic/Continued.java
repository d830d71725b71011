package io.semidev.core.diagnostic;

import java.util.List;
import java.util.Optional;

/** A diagnostic with one more sentence after it. It keeps its code and its arguments. */
public record Continued(Diagnostic diagnostic, Diagnostic sequel) implements Diagnostic {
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
        return Wording.cure(this).map(Mention::method);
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
