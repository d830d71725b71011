package io.semidev.portfolio.internal.limits;

import io.semidev.core.diagnostic.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** One rule or option as the user gave it, which is the unit that a conflict names. Compared by identity. */
public final class Constraint {
    private final Diagnostic name;

    /** That of an option's clauses, and {@link Quantity#SUM} for any rule. */
    final Quantity kind;

    final List<Clause> clauses;

    Constraint(Diagnostic name, Quantity kind, List<Clause> clauses) {
        this.name = name;
        this.kind = kind;
        this.clauses = clauses;
    }

    /** The rule's text, or the option with its value. */
    public Diagnostic name() {
        return name;
    }

    public static Constraint risk(double most) {
        return atMost(LimitCode.MAX_RISK, Quantity.OBJECTIVE, most);
    }

    public static Constraint mean(double least) {
        return atLeast(LimitCode.TARGET_RETURN, Quantity.MEAN, least);
    }

    public static Constraint worstMean(double least) {
        return atLeast(LimitCode.WORST_RETURN, Quantity.WORST_MEAN, least);
    }

    static Constraint cap(double most) {
        return atMost(LimitCode.MAX_WEIGHT, Quantity.CAP, most);
    }

    static Constraint atMost(LimitCode option, Quantity kind, Number most) {
        return of(option.of(most), kind, Double.NEGATIVE_INFINITY, most.doubleValue());
    }

    static Constraint atLeast(LimitCode option, Quantity kind, double least) {
        return of(option.of(least), kind, least, Double.POSITIVE_INFINITY);
    }

    private static Constraint of(Diagnostic name, Quantity kind, double least, double most) {
        Clause only = new Clause(name, kind, least, most, new int[0], 1, null, new double[0], !kind.isCount());
        return new Constraint(name, kind, List.of(only));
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
        return new Constraint(LimitCode.BUY_ONLY.of(""), Quantity.WEIGHT, clauses);
    }

    private static Clause notSold(String name, double held, int... assets) {
        return Clause.onWeights(LimitCode.BUY_ONLY.of(name), held, Double.POSITIVE_INFINITY, assets, 1, new double[0]);
    }

    /** The same where so much of the limit is used up by what the problem does not count. */
    Constraint after(double used) {
        return new Constraint(name, kind, List.of(clauses.get(0).offsetBy(used)));
    }

    /** The same with every end moved outwards. */
    Constraint relaxed(double amount) {
        return new Constraint(
                name,
                kind,
                clauses.stream().map(clause -> clause.relaxed(amount)).toList());
    }

    boolean isShare() {
        return clauses.stream().allMatch(Clause::isShare);
    }
}
