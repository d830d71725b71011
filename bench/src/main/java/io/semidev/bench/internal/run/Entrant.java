package io.semidev.bench.internal.run;

import io.semidev.commands.Solvers;
import io.semidev.reference.Peer;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a row's solver name, such as {@code auto} or {@code auto+vector}.
 *
 * @param kernels null for those of the run
 */
public record Entrant(String solver, @Nullable String kernels) {
    private static final Pattern NAME = Pattern.compile("(?s)(.*)\\+(auto|vector|scalar)");
    private static final Set<String> PEERS_IN_JAVA = Set.of("ojalgo", "sift");

    public static Entrant named(String name) {
        Matcher parts = NAME.matcher(name);
        return parts.matches() ? new Entrant(parts.group(1), parts.group(2)) : new Entrant(name, null);
    }

    /** False for a solver that this JVM cannot load, such as one that only the builds of {@code ab} hold. */
    boolean isPeer() {
        try {
            return Solvers.named(solver) instanceof Peer;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    /** Whether nearly all its time is spent outside the JVM. */
    public boolean isNative() {
        return isPeer() && !PEERS_IN_JAVA.contains(solver);
    }
}
