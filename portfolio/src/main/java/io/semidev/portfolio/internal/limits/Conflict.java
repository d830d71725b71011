package io.semidev.portfolio.internal.limits;

import io.semidev.core.Diagnostic;
import io.semidev.core.Status;
import io.semidev.core.UnsolvedException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** ConstraintSet that cannot all be met, though any fewer can. */
public final class Conflict {
    /** A move is found to this share of itself. */
    static final double PRECISION = 1e-7;

    /** What a constraint gives way by beyond the least, so that rounding cannot empty the set again. */
    private static final double MARGIN = 1e-9;

    final ConstraintSet constraintSet;
    private final Predicate<ConstraintSet> canBeMet;
    private final List<Constraint> members = new ArrayList<>();

    /**
     * Among constraints that are proved to conflict.
     *
     * @param canBeMet false only with a proof; it throws {@link UnsolvedException} if it cannot tell
     */
    public static Conflict among(ConstraintSet constraintSet, Predicate<ConstraintSet> canBeMet) {
        return new Conflict(constraintSet, canBeMet);
    }

    /** The shortest run of candidates that conflicts with the members so far ends in another member. */
    private Conflict(ConstraintSet constraintSet, Predicate<ConstraintSet> canBeMet) {
        this.constraintSet = constraintSet;

        this.canBeMet = canBeMet;
        for (int length = shortestRun(constraintSet.all.size()); length > 0; length = shortestRun(length - 1)) {
            members.add(0, constraintSet.all.get(length - 1));
        }
    }

    /** Strides back from a length that is known to conflict, since members often lie close together, and then bisects. */
    private int shortestRun(int conflicting) {
        int high = conflicting;
        int low = high - 1;
        for (int stride = 2; low >= 0 && !meetsWithRun(low); stride *= 2) {
            high = low;
            low = Math.max(-1, high - stride);
        }
        while (high - low > 1) {
            int middle = (low + high) / 2;
            if (meetsWithRun(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    private boolean meetsWithRun(int length) {
        // A member is dropped only if the others are proved to conflict.
        return holds(
                constraintSet.only(Stream.concat(constraintSet.all.stream().limit(length), members.stream())
                        .toList()),
                true);
    }

    boolean isShownToHold(ConstraintSet some) {
        return holds(some, false);
    }

    /** Rounding leaves single tests open, which the searches can step around. A limit on time or nodes they cannot. */
    private boolean holds(ConstraintSet some, boolean ifUndecided) {
        try {
            return canBeMet.test(some);
        } catch (UnsolvedException e) {
            if (e.status() != Status.FAILED) {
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
        return constraintSet.only(members);
    }

    /** Whether all the other constraints can be met without this one. */
    boolean isInEveryConflict(Constraint member) {
        return isShownToHold(constraintSet.only(constraintSet.all.stream()
                .filter(constraint -> constraint != member)
                .toList()));
    }

    /** By how much the ends of a member must move for these constraints to be met, which they can be without it. */
    double move(Constraint member, ConstraintSet context) {
        double low = 0;
        double high = 1;
        // Loosened far enough, a member is as good as dropped.
        for (; !isShownToHold(context.loosening(member, high)) && high < Double.MAX_VALUE / 2; high *= 2) {
            low = high;
        }
        while (high - low > (member.isCount() ? 1 : PRECISION * high) && high > MARGIN * PRECISION) {
            double middle = (low + high) / 2;
            if (isShownToHold(context.loosening(member, middle))) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    /** Options come after rules, and give way first: a floor is a wish and turnover a cost, but a rule is a promise. */
    List<Constraint> byPliancy() {
        return members.stream()
                .sorted(Comparator.comparingInt(Conflict::firmness))
                .toList();
    }

    private static int firmness(Constraint constraint) {
        return constraint.clauses.stream()
                .mapToInt(clause -> switch (clause.quantity()) {
                    case OBJECTIVE, MEAN, WORST_MEAN -> 0;
                    case TURNOVER, TRADES, LEAST_TRADE -> 1;
                    case ASSETS, LEAST_WEIGHT -> 2;
                    case WEIGHT, SUM, CAP, SHORT -> 3;
                })
                .max()
                .orElse(0);
    }

    /** The constraints with one member after another loosened by the least that ends its conflict, until all can be met. */
    public ConstraintSet resolved() {
        Constraint member = byPliancy().get(0);
        ConstraintSet loosened = constraintSet.loosening(
                member, move(member, isInEveryConflict(member) ? constraintSet : alone()) + MARGIN);
        return canBeMet.test(loosened) ? loosened : new Conflict(loosened, canBeMet).resolved();
    }
}
