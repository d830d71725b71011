package io.semidev.portfolio.internal.limits;

import io.semidev.core.Diagnostic;
import io.semidev.core.Problem;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Demands that cannot all be met, though any fewer can. */
public final class Conflict {
    /** Each move costs a search, and a longer list would not be read. */
    private static final int MAX_MOVES = 5;

    private static final int LISTED_MEMBERS = 20;

    /** A move is found to this share of itself, and shown rounded up to fewer digits. */
    private static final double PRECISION = 1e-7;

    private static final MathContext SHOWN = new MathContext(4, RoundingMode.CEILING);

    /** What a demand gives way by beyond the least, so that rounding cannot empty the set again. */
    private static final double MARGIN = 1e-9;

    private final Demands demands;
    private final Predicate<Demands> canBeMet;
    private final List<Demand> members = new ArrayList<>();

    /** Among demands that leave a problem no portfolio. */
    public static Conflict among(Demands demands, Problem free) {
        return new Conflict(demands, some -> some.imposeOn(free).isFeasible());
    }

    /** Among demands that include a limit on the objective, whose least value a function gives. */
    public static Conflict among(Demands demands, Problem free, ToDoubleFunction<Problem> leastObjective) {
        return new Conflict(demands, some -> some.clauses().stream()
                .filter(clause -> clause.quantity() == Quantity.OBJECTIVE)
                .allMatch(clause -> leastObjective.applyAsDouble(some.imposeOn(free)) <= clause.most()));
    }

    /** The shortest run of candidates that conflicts with the members so far ends in another member. */
    private Conflict(Demands demands, Predicate<Demands> canBeMet) {
        this.demands = demands;

        this.canBeMet = canBeMet;
        for (int length = shortestRun(demands.all.size()); length > 0; length = shortestRun(length - 1)) {
            members.add(0, demands.all.get(length - 1));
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
        return canBeMet.test(demands.only(Stream.concat(demands.all.stream().limit(length), members.stream())
                .toList()));
    }

    /** The members, in the order in which they were given. */
    public List<Diagnostic> names() {
        return members.stream().map(Demand::name).toList();
    }

    /** Whether the demands would still conflict without this one. */
    private boolean conflictsWithout(Demand member) {
        return !canBeMet.test(demands.only(
                demands.all.stream().filter(demand -> demand != member).toList()));
    }

    /**
     * By how much the ends of a member must move: so that all demands can be met if that is enough, and otherwise so that
     * this conflict is gone.
     */
    private double move(Demand member, boolean enough) {
        Demands context = enough ? demands : demands.only(members);
        double low = 0;
        double high = 1;
        // Loosened far enough, a member is as good as dropped.
        for (; !canBeMet.test(context.loosening(member, high)) && high < Double.MAX_VALUE / 2; high *= 2) {
            low = high;
        }
        while (high - low > PRECISION * high && high > MARGIN * PRECISION) {
            double middle = (low + high) / 2;
            if (canBeMet.test(context.loosening(member, middle))) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    /**
     * What to tell the user.
     *
     * @param moves by name: how far the ends of some members must move, each alone
     */
    public record Account(List<Diagnostic> members, Map<Diagnostic, Double> moves, Diagnostic reason) {}

    public Account explain() {
        List<Demand> tried = byPliancy().stream().limit(MAX_MOVES).toList();
        List<Demand> sufficient =
                tried.stream().filter(member -> !conflictsWithout(member)).toList();
        Map<Diagnostic, Double> moves = new LinkedHashMap<>();
        List<Diagnostic> advice = new ArrayList<>();
        for (Demand member : sufficient.isEmpty() ? tried : sufficient) {
            BigDecimal move = BigDecimal.valueOf(move(member, !sufficient.isEmpty()) * (1 - 2 * PRECISION))
                    .round(SHOWN);
            moves.put(member.name(), move.doubleValue());
            BigDecimal shown = member.isShare() ? move.movePointRight(2) : move;
            advice.add(
                    LimitCode.MOVE.of(member.name(), shown.stripTrailingZeros().toPlainString(), member.isShare()));
        }
        List<Diagnostic> listed = names().stream().limit(LISTED_MEMBERS).toList();
        return new Account(
                names(),
                moves,
                LimitCode.LIMITS_CONFLICT.of(
                        listed,
                        members.size() > 1,
                        members.size() - listed.size(),
                        List.copyOf(advice),
                        sufficient.isEmpty()));
    }

    /** Options come after rules, and give way first: a floor is a wish and turnover a cost, but a rule is a promise. */
    private List<Demand> byPliancy() {
        return members.stream()
                .sorted(Comparator.comparingInt(Conflict::firmness))
                .toList();
    }

    private static int firmness(Demand demand) {
        return demand.clauses.stream()
                .mapToInt(clause -> switch (clause.quantity()) {
                    case OBJECTIVE, MEAN, WORST_MEAN -> 0;
                    case TURNOVER -> 1;
                    case WEIGHT, SUM, CAP -> 2;
                })
                .max()
                .orElse(0);
    }

    /** The demands with one member after another loosened by the least that ends its conflict, until all can be met. */
    public Demands resolved() {
        Demand member = byPliancy().get(0);
        Demands loosened = demands.loosening(member, move(member, !conflictsWithout(member)) + MARGIN);
        return canBeMet.test(loosened) ? loosened : new Conflict(loosened, canBeMet).resolved();
    }
}
