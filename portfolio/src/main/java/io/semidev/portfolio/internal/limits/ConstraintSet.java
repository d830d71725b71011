package io.semidev.portfolio.internal.limits;

import io.semidev.core.Constraints;
import io.semidev.core.DiscreteLimits;
import io.semidev.core.LinearLimit;
import io.semidev.core.Norm;
import io.semidev.core.Problem;
import io.semidev.core.Solution;
import io.semidev.core.internal.Checks;
import io.semidev.core.internal.Weights;
import io.semidev.portfolio.InfeasibleException;
import io.semidev.portfolio.internal.rules.HeldWeights;
import io.semidev.portfolio.internal.rules.Universe;
import io.semidev.portfolio.mandate.Mandate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The constraints on one portfolio, and the holdings that it starts from. Immutable. */
public final class ConstraintSet {
    /** Bounds hold exactly, so two that were meant to meet, such as 79% − 24% and 55%, must be made to. */
    private static final double CROSSED_BY_ROUNDING = 1e-15;

    private static final double SUM_ROUNDING = 1e-12;

    final List<Constraint> all;

    /** The holdings, the trade penalties, cash, the assets that a snapshot lacks, and whether there may be shorts at all: what no conflict can drop. */
    private final Constraints trading;

    private ConstraintSet(List<Constraint> all, Constraints trading) {
        this.all = all;
        this.trading = trading;
    }

    /**
     * A mandate and a cap on some assets of the universe, which end with its cash if it has any.
     *
     * @param holdings by asset of the universe; without them nothing restrains the trades
     */
    public static ConstraintSet of(Universe universe, int[] assets, OptionalDouble cap, double @Nullable [] holdings) {
        Mandate mandate = universe.mandate;
        DiscreteLimits discrete = mandate.discreteLimits();
        List<Constraint> all = new ArrayList<>(RuleExpansion.of(universe, assets));
        cap.ifPresent(most -> all.add(Constraint.cap(most)));
        boolean allowsShorts = mandate.maxShort() > 0;
        if (allowsShorts) {
            all.add(Constraint.atMost(LimitCode.MAX_SHORT, Quantity.SHORT, mandate.maxShort()));
        }
        if (discrete.maxAssets() != DiscreteLimits.UNLIMITED) {
            all.add(Constraint.atMost(LimitCode.MAX_ASSETS, Quantity.ASSETS, discrete.maxAssets()));
        }
        if (discrete.minWeight() > 0) {
            all.add(Constraint.atLeast(LimitCode.MIN_WEIGHT, Quantity.LEAST_WEIGHT, discrete.minWeight()));
        }
        // Dropping a constraint must loosen the problem, so without their limit shorts are as free as they can be.
        Constraints base = Constraints.none()
                .withMaxShort(allowsShorts ? Checks.MOST_SHORT : 0)
                .withCash(universe.hasCash() ? assets.length - 1 : Constraints.NO_CASH);
        if (Arrays.stream(assets).anyMatch(universe::isBarred)) {
            double[] most = Arrays.stream(assets)
                    .mapToDouble(asset -> universe.isBarred(asset) ? 0 : Double.POSITIVE_INFINITY)
                    .toArray();
            base = base.withBounds(
                    Arrays.stream(most).map(end -> allowsShorts ? 0 - end : 0).toArray(), most);
        }
        if (holdings == null) {
            return new ConstraintSet(all, base);
        }
        HeldWeights forcing = mandate.budget().isPresent() ? universe.start : null;
        if (discrete.maxTrades() != DiscreteLimits.UNLIMITED) {
            Constraint trades = Constraint.atMost(LimitCode.MAX_TRADES, Quantity.TRADES, discrete.maxTrades());
            all.add(afterClosing(afterForced(trades, forcing == null ? 0 : forcing.forcedSales()), holdings, assets));
        }
        if (discrete.minTrade() > 0) {
            all.add(Constraint.atLeast(LimitCode.MIN_TRADE, Quantity.LEAST_TRADE, discrete.minTrade()));
        }
        mandate.maxTurnover().ifPresent(most -> {
            Constraint turnover = Constraint.atMost(LimitCode.MAX_TURNOVER, Quantity.TURNOVER, most);
            all.add(afterForced(turnover, forcing == null ? 0 : Math.max(0, -forcing.idleCash())));
        });
        double[] held = Weights.select(holdings, assets);
        if (mandate.buysOnly()) {
            double[] kept = Arrays.stream(assets)
                    .mapToDouble(asset -> universe.isMember(asset) ? holdings[asset] : 0)
                    .toArray();
            all.add(Constraint.buyOnly(kept, allowsShorts, position -> universe.assets.get(assets[position])));
        }
        return new ConstraintSet(
                all,
                base.withHoldings(held)
                        .withTradePenalty(mandate.tradePenalty())
                        .withTradePenalties(universe.penalties(assets)));
    }

    /** A budget can force trades that the problem knows nothing of. They use up part of a limit. */
    private static Constraint afterForced(Constraint constraint, double forced) {
        double excess = forced - constraint.clauses.get(0).most();
        if (excess > SUM_ROUNDING) {
            throw new InfeasibleException(
                    LimitCode.FORCED_TRADES.of(constraint.name(), constraint.kind.isCount(), forced),
                    Double.NaN,
                    List.of(constraint.name()),
                    Map.of(constraint.name(), excess));
        }
        return constraint.after(forced);
    }

    /** A backtest closes its positions in assets that have left the window. Those are trades too, but one stays to invest what they bring. */
    private static Constraint afterClosing(Constraint trades, double[] holdings, int[] assets) {
        double closed = (double) (Arrays.stream(holdings)
                        .filter(weight -> weight != 0)
                        .count()
                - Arrays.stream(assets).filter(asset -> holdings[asset] != 0).count());
        return trades.after(Math.max(0, Math.min(closed, trades.clauses.get(0).most() - 1)));
    }

    boolean allowsShorts() {
        return trading.maxShort() > 0;
    }

    public ConstraintSet plus(Constraint constraint) {
        return only(Stream.concat(all.stream(), Stream.of(constraint)).toList());
    }

    /** The floor on the mean or the worst mean, of which there is at most one. */
    public Optional<Constraint> floor() {
        return all.stream().filter(constraint -> constraint.kind.isFloor()).findFirst();
    }

    public ConstraintSet withoutFloor() {
        return without(constraint -> constraint.kind.isFloor());
    }

    /** Without the limits on counts and least sizes. */
    public ConstraintSet continuous() {
        return without(constraint -> constraint.kind.isDiscrete());
    }

    public boolean limitsObjective() {
        return all.stream().anyMatch(constraint -> constraint.kind == Quantity.OBJECTIVE);
    }

    ConstraintSet only(List<Constraint> kept) {
        return new ConstraintSet(kept, trading);
    }

    ConstraintSet without(Predicate<Constraint> dropped) {
        return only(all.stream().filter(dropped.negate()).toList());
    }

    ConstraintSet relaxing(Constraint chosen, double amount) {
        return only(all.stream()
                .map(constraint -> constraint == chosen ? constraint.relaxed(amount) : constraint)
                .toList());
    }

    List<Clause> clauses() {
        return all.stream().flatMap(constraint -> constraint.clauses.stream()).toList();
    }

    /** The problem with these constraints, given one that has none. It stays plain if they allow that. */
    public Problem imposeOn(Problem free) {
        Problem problem = free;
        Constraints constraints = trading;
        DiscreteLimits discrete = DiscreteLimits.none();
        List<LinearLimit> rows = new ArrayList<>();
        List<Clause> bounds = new ArrayList<>();
        for (Clause clause : clauses()) {
            switch (clause.quantity()) {
                case WEIGHT -> bounds.add(clause);
                case SUM -> rows.add(clause.row());
                case CAP -> problem = problem.withMaxWeight(Math.min(1, clause.most()));
                case SHORT -> constraints = constraints.withMaxShort(Math.min(Checks.MOST_SHORT, clause.most()));
                case TURNOVER ->
                    constraints = constraints.withMaxTurnover(Math.max(0, clause.most() - clause.offset()));
                case ASSETS -> discrete = discrete.withMaxAssets((int) clause.most());
                case LEAST_WEIGHT -> discrete = discrete.withMinWeight(Math.max(0, clause.least()));
                case TRADES -> discrete = discrete.withMaxTrades((int) Math.max(0, clause.most() - clause.offset()));
                case LEAST_TRADE -> discrete = discrete.withMinTrade(Math.max(0, clause.least()));
                case MEAN -> problem = problem.withReturnFloor(clause.least());
                case WORST_MEAN ->
                    problem = problem.norm() == Norm.MAX && !allowsShorts() && !trading.hasCash()
                            ? problem.withReturnFloor(clause.least() + problem.radius())
                            : problem.withWorstReturnFloor(clause.least());
                case OBJECTIVE -> {}
            }
        }
        return problem.withConstraints(withBounds(constraints, bounds, problem).withLimits(rows))
                .withDiscreteLimits(discrete);
    }

    private Constraints withBounds(Constraints constraints, List<Clause> bounds, Problem capped) {
        if (bounds.isEmpty()) {
            return constraints;
        }
        double[] least = new double[capped.sample().assets()];
        double[] most = new double[capped.sample().assets()];
        Arrays.fill(least, allowsShorts() ? Double.NEGATIVE_INFINITY : 0);
        Arrays.fill(most, Double.POSITIVE_INFINITY);
        for (int asset = 0; trading.hasBounds() && asset < least.length; asset++) {
            if (trading.upperBound(asset) == 0) {
                least[asset] = 0;
                most[asset] = 0;
            }
        }
        for (Clause bound : bounds) {
            for (int asset : bound.assets()) {
                least[asset] = Math.max(least[asset], bound.leastWeight(asset));
                most[asset] = Math.min(most[asset], bound.mostWeight(asset));
            }
        }

        for (int asset = 0; asset < least.length; asset++) {
            double highest = Math.min(most[asset], constraints.upperBound(asset, capped.maxWeight()));
            least[asset] =
                    least[asset] - highest <= CROSSED_BY_ROUNDING ? Math.min(least[asset], highest) : least[asset];
        }
        return constraints.withBounds(least, most);
    }

    /** The value and the shadow price of each clause at a solution. The problem is the one that these constraints were imposed on. */
    public List<MeasuredLimit> measure(Problem problem, Solution solution) {
        return all.isEmpty()
                ? List.of()
                : clauses().stream().map(new Sensitivity(problem, solution)::of).toList();
    }

    /** The same with another cap in place of the one that they have. */
    public ConstraintSet withCap(double cap) {
        return only(all.stream()
                .map(constraint -> constraint.kind == Quantity.CAP ? Constraint.cap(cap) : constraint)
                .toList());
    }
}
