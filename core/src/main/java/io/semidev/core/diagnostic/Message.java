package io.semidev.core.diagnostic;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The library's diagnostics: a wording, and what fills its fields.
 *
 * @param subject if it only adds words to another diagnostic: that one, whose code, severity and arguments it keeps
 */
record Message(Code wording, List<Object> fields, @Nullable Diagnostic subject) implements Diagnostic {
    @Override
    public String code() {
        return subject != null ? subject.code() : wording.id();
    }

    @Override
    public Severity severity() {
        return subject != null ? subject.severity() : wording.severity();
    }

    @Override
    public List<Object> arguments() {
        return subject != null ? subject.arguments() : fields;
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
