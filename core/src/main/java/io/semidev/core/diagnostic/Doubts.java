package io.semidev.core.diagnostic;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** All the doubts that stop a run, as one diagnostic with the code of the first. It ends with how to accept them. */
public record Doubts(List<Diagnostic> each) implements Diagnostic {
    /** The doubts among these diagnostics whose codes are not accepted, if there are any. */
    public static Optional<Doubts> among(Collection<Diagnostic> diagnostics, Set<String> accepted) {
        List<Diagnostic> open =
                diagnostics.stream().filter(each -> stops(each, accepted)).toList();
        return open.isEmpty() ? Optional.empty() : Optional.of(new Doubts(open));
    }

    public static boolean stops(Diagnostic diagnostic, Set<String> accepted) {
        return diagnostic.severity() == Severity.DOUBT && !accepted.contains(diagnostic.code());
    }

    /** The codes of the doubts in these enums. */
    public static List<String> codesIn(Code[]... enums) {
        return Stream.of(enums)
                .flatMap(Stream::of)
                .filter(code -> code.severity() == Severity.DOUBT)
                .map(Code::id)
                .sorted()
                .toList();
    }

    /** A sentence for each doubt. The last one goes on to the option that accepts them all. */
    public List<String> sentences(Spelling spelling) {
        List<String> sentences = new ArrayList<>();
        each.forEach(doubt -> sentences.add(Wording.of(doubt, spelling)));
        List<String> codes = each.stream().map(Diagnostic::code).distinct().toList();
        String accept = Wording.of(GeneralCode.ACCEPT_DOUBTS.of(each.size() > 1, codes), spelling);
        String last = sentences.remove(each.size() - 1);
        sentences.add(last + (last.endsWith(".") || last.endsWith("?") ? " " : ". ") + accept);
        return sentences;
    }

    @Override
    public String code() {
        return each.get(0).code();
    }

    @Override
    public Severity severity() {
        return Severity.DOUBT;
    }

    @Override
    public List<Object> arguments() {
        return each.get(0).arguments();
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
