package io.semidev.bench.internal.run;

import io.semidev.commands.Solvers;
import io.semidev.reference.Peer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a row's solver name, such as {@code auto}, {@code auto+vector} or {@code auto@1.0.0}. Variants of one
 * solver can thus take turns within a run, and share its record.
 *
 * @param kernels null for those of the run
 * @param release of another package that runs the command; null for this one
 */
public record Entrant(
        String solver, @Nullable String kernels, @Nullable String release) {
    private static final Pattern NAME = Pattern.compile("(?s)(.*?)(?:\\+(auto|vector|scalar))?(?:@(\\d\\S*))?");

    public static Entrant named(String name) {
        Matcher parts = NAME.matcher(name);
        return parts.matches()
                ? new Entrant(parts.group(1), parts.group(2), parts.group(3))
                : new Entrant(name, null, null);
    }

    /** False for a solver that this JVM cannot load, such as one that only the builds of {@code ab} hold. */
    boolean isPeer() {
        try {
            return Solvers.named(solver) instanceof Peer;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    boolean isVariant() {
        return kernels != null || release != null;
    }
}
