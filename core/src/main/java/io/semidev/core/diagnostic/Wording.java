package io.semidev.core.diagnostic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Turns diagnostics into sentences. An argument is made safe to print unless its wording says otherwise. */
public final class Wording {
    private Wording() {}

    public static String of(Diagnostic diagnostic, Spelling spelling) {
        if (diagnostic instanceof Doubts doubts) {
            return String.join("; ", doubts.sentences(spelling));
        }
        return diagnostic instanceof Message message
                ? new Template(message, spelling).sentence()
                : Printable.of(diagnostic.message());
    }

    /** As Java reads them, for the methods named {@code warnings}. */
    public static List<String> messages(List<Diagnostic> diagnostics) {
        return diagnostics.stream().map(Diagnostic::message).toList();
    }

    /** The first option that the message suggests, or else the first that it quotes. */
    public static Optional<Mention> cure(Diagnostic diagnostic) {
        List<Mention> named = new ArrayList<>();
        of(diagnostic, option -> {
            named.add(option);
            return option.flag();
        });
        return named.stream().filter(option -> !option.isGiven()).findFirst().or(() -> named.stream()
                .findFirst());
    }
}
