package io.semidev.portfolio.internal.limits;

import io.semidev.core.UnsolvedException;
import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.portfolio.InfeasibleException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * What to tell the user of a conflict.
 *
 * @param moves by name: how far the ends of some members must move, each alone
 * @param leaveConflicts false if each move, exactly as it is shown, was tried and is enough
 */
public record Remedies(
        List<Diagnostic> members, Map<Diagnostic, Double> moves, boolean leaveConflicts, Diagnostic reason) {
    /** Each move costs a search, and a longer list would not be read. */
    private static final int MAX_MOVES = 5;

    private static final int LISTED_MEMBERS = 20;
    private static final MathContext SHOWN = new MathContext(4, RoundingMode.CEILING);

    private record Move(Constraint member, BigDecimal amount) {}

    /** {@code wouldAccept} has the last word on the relaxed constraints, since it may know of more that can stand in the way. */
    public static Remedies of(Conflict conflict, Predicate<ConstraintSet> wouldAccept) {
        try {
            return withMoves(conflict, wouldAccept);
        } catch (UnsolvedException e) {
            // The members are known, however the search for moves ends.
            return worded(conflict, List.of(), false);
        }
    }

    private static Remedies withMoves(Conflict conflict, Predicate<ConstraintSet> wouldAccept) {
        List<Move> endingAll = moves(conflict, conflict.constraints);
        List<Move> enough = endingAll.stream()
                .filter(move -> wouldAccept.test(conflict.constraints.relaxing(move.member, move.amount.doubleValue())))
                .toList();
        if (!enough.isEmpty()) {
            return worded(conflict, enough, false);
        }
        return worded(conflict, endingAll.isEmpty() ? moves(conflict, conflict.alone()) : endingAll, true);
    }

    /** Those of single members that make this context feasible. */
    private static List<Move> moves(Conflict conflict, ConstraintSet context) {
        return conflict.byPriority().stream()
                .limit(MAX_MOVES)
                .filter(member -> conflict.isToBlame(member, context))
                .map(member -> shownMove(conflict, member, context))
                .toList();
    }

    /** The search ends a little above the least move, which must not cost a round number its last digit. */
    private static Move shownMove(Conflict conflict, Constraint member, ConstraintSet context) {
        double found = conflict.leastRelaxation(member, context);
        BigDecimal round =
                BigDecimal.valueOf(found * (1 - 2 * Conflict.PRECISION)).round(SHOWN);
        boolean suffices = conflict.isProvedFeasible(context.relaxing(member, round.doubleValue()));
        return new Move(member, suffices ? round : BigDecimal.valueOf(found).round(SHOWN));
    }

    public InfeasibleException refusal(Diagnostic cause, double bestReachable) {
        return new InfeasibleException(cause, bestReachable, members, moves);
    }

    /** To as few digits as a move has. */
    public static double roundedAbove(double move) {
        return BigDecimal.valueOf(move).round(SHOWN).doubleValue();
    }

    private static Remedies worded(Conflict conflict, List<Move> offered, boolean leaveConflicts) {
        Map<Diagnostic, Double> moves = new LinkedHashMap<>();
        List<Diagnostic> advice = new ArrayList<>();
        for (Move move : offered) {
            moves.put(move.member.name(), move.amount.doubleValue());
            BigDecimal shown = move.member.isShare() ? move.amount.movePointRight(2) : move.amount;
            advice.add(LimitCode.MOVE.of(
                    move.member.name(), shown.stripTrailingZeros().toPlainString(), move.member.isShare()));
        }
        List<Diagnostic> members = conflict.names();
        List<Diagnostic> listed = members.stream().limit(LISTED_MEMBERS).toList();
        Diagnostic reason = LimitCode.LIMITS_CONFLICT.of(
                listed,
                members.size() > 1,
                members.size() - listed.size(),
                List.copyOf(advice),
                leaveConflicts,
                conflict.constraints.allowsShorts());
        return new Remedies(members, moves, leaveConflicts, reason);
    }
}
