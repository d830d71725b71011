package io.semidev.portfolio;

import io.semidev.core.Refusal;
import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.core.diagnostic.Refusals;
import io.semidev.core.diagnostic.Wording;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** No portfolio meets all that was asked. The message says what conflicts, and how far it must move. */
public final class InfeasibleException extends RuntimeException implements Refusal {
    private static final long serialVersionUID = 1;

    private final Refusals.Reason reason;
    private final double bestReachable;

    private final transient @Nullable List<Diagnostic> conflict;
    private final LinkedHashMap<String, Double> moves = new LinkedHashMap<>();

    /** The conflict and the moves are by the names of limits. */
    public InfeasibleException(
            Diagnostic diagnostic, double bestReachable, List<Diagnostic> conflict, Map<Diagnostic, Double> moves) {
        super(diagnostic.message());
        reason = new Refusals.Reason(diagnostic);
        this.bestReachable = bestReachable;
        this.conflict = List.copyOf(conflict);
        moves.forEach((name, move) -> this.moves.put(name.message(), move));
    }

    /** Orders that break limits can be accepted as a doubt is, but the input is not in doubt. */
    @Override
    public List<Diagnostic> doubts() {
        return List.of();
    }

    /**
     * The smallest cap that fills the budget if the cap alone is at fault, the least risk if its limit is, and the highest
     * sample mean if the floor is. NaN for a conflict among other limits.
     */
    public double bestReachable() {
        return bestReachable;
    }

    /**
     * Rules as they were typed, and options as Java spells them, that cannot all hold. Without any one of them the others
     * can.
     */
    public List<String> conflict() {
        return Wording.messages(conflictAsData());
    }

    /** The same as data. */
    public List<Diagnostic> conflictAsData() {
        return conflict != null ? conflict : List.of();
    }

    /** For some members of the conflict: how far outwards its end must move, if no other does. */
    public Map<String, Double> moves() {
        return Collections.unmodifiableMap(moves);
    }

    @Override
    public Refusals.Reason reason() {
        return reason;
    }
}
