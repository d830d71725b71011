package io.semidev.portfolio.internal.limits;

import io.semidev.core.Diagnostic;
import io.semidev.core.DiscreteLimits;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** One rule or option as the user gave it, which is the unit that a conflict names. Compared by identity. */
public final class Constraint {
    private final Diagnostic name;
    final List<Clause> clauses;

    Constraint(Diagnostic name, List<Clause> clauses) {
        this.name = name;
        this.clauses = clauses;
    }

    static Constraint cap(double most) {
        return atMost(LimitCode.MAX_WEIGHT, Quantity.CAP, most);
    }

    static Constraint turnover(double most) {
        return atMost(LimitCode.MAX_TURNOVER, Quantity.TURNOVER, most);
    }

    static Constraint shorts(double most) {
        return atMost(LimitCode.MAX_SHORT, Quantity.SHORT, most);
    }

    /** One for each limit that is set. Those on trades count only if there are holdings. */
    static List<Constraint> ofDiscrete(DiscreteLimits limits, boolean hasHoldings) {
        List<Constraint> constraintSet = new ArrayList<>();
        double open = Double.POSITIVE_INFINITY;
        if (limits.maxAssets() != DiscreteLimits.UNLIMITED) {
            constraintSet.add(
                    option(LimitCode.MAX_ASSETS, limits.maxAssets(), Quantity.ASSETS, -open, limits.maxAssets()));
        }
        if (limits.minWeight() > 0) {
            constraintSet.add(
                    option(LimitCode.MIN_WEIGHT, limits.minWeight(), Quantity.LEAST_WEIGHT, limits.minWeight(), open));
        }
        if (hasHoldings && limits.maxTrades() != DiscreteLimits.UNLIMITED) {
            constraintSet.add(
                    option(LimitCode.MAX_TRADES, limits.maxTrades(), Quantity.TRADES, -open, limits.maxTrades()));
        }
        if (hasHoldings && limits.minTrade() > 0) {
            constraintSet.add(
                    option(LimitCode.MIN_TRADE, limits.minTrade(), Quantity.LEAST_TRADE, limits.minTrade(), open));
        }
        return constraintSet;
    }

    /** No weight falls below its holding. Where shorts are allowed, that goes for the assets that are not held too. */
    static Constraint buyOnly(double[] held, boolean allowsShorts, IntFunction<String> names) {
        List<Clause> clauses = new ArrayList<>();
        IntStream.range(0, held.length)
                .filter(asset -> held[asset] != 0)
                .forEach(asset -> clauses.add(notSold(names.apply(asset), held[asset], asset)));
        int[] others = IntStream.range(0, held.length)
                .filter(asset -> held[asset] == 0)
                .toArray();
        if (allowsShorts && others.length > 0) {
            clauses.add(notSold("", 0, others));
        }
        return new Constraint(LimitCode.BUY_ONLY.of(""), clauses);
    }

    private static Clause notSold(String name, double held, int... assets) {
        return new Clause(
                LimitCode.BUY_ONLY.of(name),
                Quantity.WEIGHT,
                held,
                Double.POSITIVE_INFINITY,
                assets,
                1,
                null,
                new double[0],
                true);
    }

    public static Constraint risk(double most) {
        return atMost(LimitCode.MAX_RISK, Quantity.OBJECTIVE, most);
    }

    public static Constraint mean(double least) {
        return option(LimitCode.TARGET_RETURN, least, Quantity.MEAN, least, Double.POSITIVE_INFINITY);
    }

    public static Constraint worstMean(double least) {
        return option(LimitCode.WORST_RETURN, least, Quantity.WORST_MEAN, least, Double.POSITIVE_INFINITY);
    }

    private static Constraint atMost(LimitCode option, Quantity quantity, double most) {
        return option(option, most, quantity, Double.NEGATIVE_INFINITY, most);
    }

    private static Constraint option(LimitCode option, Number value, Quantity quantity, double least, double most) {
        Diagnostic name = option.of(value);
        return new Constraint(name, List.of(Clause.of(name, quantity, least, most)));
    }

    /** The rule's text, or the option with its value. */
    public Diagnostic name() {
        return name;
    }

    /** The same where so much of the limit is used up by what the problem does not count. */
    Constraint after(double used) {
        return new Constraint(
                name, clauses.stream().map(clause -> clause.offsetBy(used)).toList());
    }

    /** The same with every end moved outwards. */
    Constraint loosened(double amount) {
        return new Constraint(
                name, clauses.stream().map(clause -> clause.loosened(amount)).toList());
    }

    boolean isFloor() {
        return limits(Quantity.MEAN) || limits(Quantity.WORST_MEAN);
    }

    boolean limits(Quantity quantity) {
        return clauses.stream().anyMatch(clause -> clause.quantity() == quantity);
    }

    boolean isShare() {
        return clauses.stream().allMatch(Clause::isShare);
    }

    boolean isCount() {
        return limits(Quantity.ASSETS) || limits(Quantity.TRADES);
    }

    boolean isDiscrete() {
        return clauses.stream().anyMatch(clause -> clause.quantity().isDiscrete());
    }
}
