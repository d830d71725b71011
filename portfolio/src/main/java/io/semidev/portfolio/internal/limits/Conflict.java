package io.semidev.portfolio.internal.limits;

import io.semidev.core.Status;
import io.semidev.core.UnsolvedException;
import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.discrete.internal.TreeSearch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** An irreducible infeasible subset: constraints that cannot all be met, though any fewer can, as far as its trials could tell. */
public final class Conflict {
    /** The relative precision of a relaxation. */
    static final double PRECISION = 1e-7;

    /** What a constraint is relaxed by beyond the least, so that rounding cannot empty the set again. */
    private static final double MARGIN = 1e-9;

    /** Each member costs a trial of all the constraints, so thousands of members would take minutes to confirm. */
    private static final long MAX_CONSTRAINTS_TRIED = 1_000_000;

    final ConstraintSet constraints;
    private final Predicate<ConstraintSet> isFeasible;
    private final List<Constraint> members = new ArrayList<>();
    private long constraintsTried;

    /**
     * Among constraints that are proved to conflict, by the additive method: their shortest prefix that is infeasible with the members so far ends
     * in another member.
     *
     * @param isFeasible false only with a proof; it throws {@link UnsolvedException} if it cannot tell
     */
    public Conflict(ConstraintSet constraints, Predicate<ConstraintSet> isFeasible) {
        this.constraints = constraints;

        this.isFeasible = isFeasible;
        for (int length = shortestPrefix(constraints.all.size()); length > 0; length = shortestPrefix(length - 1)) {
            if (constraintsTried > MAX_CONSTRAINTS_TRIED) {
                members.addAll(0, constraints.all.subList(0, length));
                break;
            }
            members.add(0, constraints.all.get(length - 1));
        }
    }

    /** Gallops back from a length that is known to be infeasible, since members often lie close together, and then bisects. */
    private int shortestPrefix(int conflicting) {
        int high = conflicting;
        int low = high - 1;
        for (int stride = 2; low >= 0 && !isFeasibleWithPrefix(low); stride *= 2) {
            high = low;
            low = Math.max(-1, high - stride);
        }
        while (high - low > 1) {
            int middle = (low + high) / 2;
            if (isFeasibleWithPrefix(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    private boolean isFeasibleWithPrefix(int length) {
        // A member is dropped only if the others are proved to conflict.
        Stream<Constraint> tried = Stream.concat(constraints.all.stream().limit(length), members.stream());
        return test(constraints.only(tried.toList()), true);
    }

    boolean isProvedFeasible(ConstraintSet some) {
        return test(some, false);
    }

    /** The searches can step around a trial that rounding or its nodes leave undecided, but not around the time limit. */
    private boolean test(ConstraintSet some, boolean ifUndecided) {
        constraintsTried += some.all.size();
        try {
            return isFeasible.test(some);
        } catch (UnsolvedException e) {
            if (e.status() == Status.TIME_LIMIT) {
                throw e;
            }
            return ifUndecided;
        }
    }

    /** The members, in the order in which they were given. */
    public List<Diagnostic> names() {
        return members.stream().map(Constraint::name).toList();
    }

    /** The members, without the other constraints. */
    ConstraintSet alone() {
        return constraints.only(members);
    }

    /** Whether the rest of the context can be met without this member. */
    boolean isToBlame(Constraint member, ConstraintSet context) {
        return isProvedFeasible(context.without(constraint -> constraint == member));
    }

    /** The least relaxation of a member that makes the context feasible, as it is without that member. */
    double leastRelaxation(Constraint member, ConstraintSet context) {
        double low = 0;
        double high = 1;
        // Relaxed far enough, a member is as good as dropped.
        for (; !isProvedFeasible(context.relaxing(member, high)) && high < Double.MAX_VALUE / 2; high *= 2) {
            low = high;
        }
        while (high - low > (member.kind.isCount() ? 1 : PRECISION * high) && high > MARGIN * PRECISION) {
            double middle = (low + high) / 2;
            if (isProvedFeasible(context.relaxing(member, middle))) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    /** The members, in the order in which to relax them. */
    List<Constraint> byPriority() {
        return members.stream()
                .sorted(Comparator.comparingInt(member -> member.kind.priority()))
                .toList();
    }

    /** The constraints with one member after another relaxed by the least that ends its conflict, until all can be met. */
    public ConstraintSet resolved(Predicate<ConstraintSet> canBeMet) {
        Constraint member = byPriority().stream()
                .filter(candidate -> isToBlame(candidate, alone()))
                .findFirst()
                .orElseThrow(() -> TreeSearch.unsolved(Status.FAILED));
        ConstraintSet relaxed = constraints.relaxing(
                member, leastRelaxation(member, isToBlame(member, constraints) ? constraints : alone()) + MARGIN);
        return canBeMet.test(relaxed) ? relaxed : new Conflict(relaxed, isFeasible).resolved(canBeMet);
    }
}
