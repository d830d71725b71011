package io.semidev.portfolio;

import io.semidev.core.Norm;
import io.semidev.core.Problem;
import io.semidev.core.Sample;
import io.semidev.core.Solution;
import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.core.diagnostic.Phrases;
import io.semidev.core.diagnostic.Wording;
import io.semidev.data.Reading;
import io.semidev.data.accounts.NameIndex;
import io.semidev.data.accounts.Prices;
import io.semidev.portfolio.internal.Evaluation;
import io.semidev.portfolio.internal.allocation.FeasibleProblem;
import io.semidev.portfolio.internal.allocation.Radius;
import io.semidev.portfolio.internal.allocation.Relaxation;
import io.semidev.portfolio.internal.limits.ConstraintSet;
import io.semidev.portfolio.internal.limits.MeasuredLimit;
import io.semidev.portfolio.internal.trading.OrderDesk;
import io.semidev.portfolio.mandate.Groups;
import io.semidev.portfolio.mandate.LimitStatus;
import io.semidev.portfolio.mandate.Mandate;
import io.semidev.portfolio.orders.OrderList;
import io.semidev.portfolio.orders.OrderTerms;
import io.semidev.portfolio.orders.PriceFiles;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** A certified portfolio with named weights. Immutable and thread-safe. */
public final class Portfolio {
    private final Optimizer optimizer;
    private final List<String> assetNames;
    private final ConstraintSet constraints;
    private final FeasibleProblem solved;
    private final Problem problem;
    private final Radius radius;
    private final Solution solution;
    private final boolean isFlat;
    private final List<Diagnostic> warnings;

    /** Null for a point of a frontier. */
    private final @Nullable Returns source;

    /** As the caller gave them, any benchmark included. */
    record Returns(Sample sample, List<String> assetNames) {}

    Portfolio(
            Optimizer optimizer,
            List<String> assetNames,
            ConstraintSet constraints,
            FeasibleProblem solved,
            Radius radius,
            Solution solution,
            boolean isFlat,
            List<Diagnostic> warnings,
            @Nullable Returns source) {
        this.optimizer = optimizer;
        this.assetNames = assetNames;
        this.constraints = constraints;
        this.solved = solved;
        problem = solved.problem();
        this.radius = radius;
        this.solution = solution;
        this.isFlat = isFlat;
        this.warnings = List.copyOf(warnings);
        this.source = source;
    }

    /** The same with the returns from which it can be chosen anew. */
    Portfolio chosenOn(Sample sample, List<String> names) {
        Returns given = new Returns(sample, List.copyOf(names));
        return new Portfolio(optimizer, assetNames, constraints, solved, radius, solution, isFlat, warnings, given);
    }

    /** The same answer under a floor that it already meets, for which it is just as optimal. */
    Portfolio atFloor(double floor) {
        FeasibleProblem floored = solved.withFloor(floor, solution.weights());
        return new Portfolio(optimizer, assetNames, constraints, floored, radius, solution, isFlat, warnings, source);
    }

    /** What gave way so that there would be a portfolio. */
    List<Relaxation> relaxations() {
        return solved.relaxations();
    }

    /** What chose it, with the mandate matched to the source's names. */
    public Optimizer optimizer() {
        return optimizer;
    }

    /** The held assets, from the largest weight down to the largest short position. The weights sum to 1 within 1e-12. */
    public Map<String, Double> weights() {
        double[] weights = solution.weights();
        return byLargest(weights, weights);
    }

    /** The holdings that can be invested in, as weights, largest first. Empty without holdings. */
    public Map<String, Double> holdings() {
        double[] held = IntStream.range(0, problem.constraints().hasHoldings() ? assetNames.size() : 0)
                .mapToDouble(problem.constraints()::holding)
                .toArray();
        return byLargest(held, held);
    }

    /**
     * For each held asset, in the order of {@link #weights()}: its weight times the slope of the risk in that weight. They sum to
     * {@link Solution#risk()}, and that of a hedge is negative.
     */
    public Map<String, Double> riskContributions() {
        return byLargest(solution.weights(), new Evaluation(problem, solution.weights()).contributions());
    }

    private Map<String, Double> byLargest(double[] weights, double[] values) {
        Map<String, Double> named = new LinkedHashMap<>();
        IntStream.range(0, weights.length)
                .filter(asset -> weights[asset] != 0)
                .boxed()
                .sorted(Comparator.comparingDouble(asset -> -weights[asset]))
                .forEach(asset -> named.put(assetNames.get(asset), values[asset]));
        return Collections.unmodifiableMap(named);
    }

    /** What these weights would have earned in each period of the sample, less any benchmark's return. */
    public double[] returns() {
        return new Evaluation(problem, solution.weights()).returns();
    }

    /** The same with the benchmark's return left in. Empty without one, and for a point of a frontier. */
    public double[] absoluteReturns() {
        if (source == null || mandate().benchmark().isEmpty()) {
            return new double[0];
        }
        Sample sample = source.sample;
        int column = NameIndex.of(source.assetNames)
                .unique(mandate().benchmark().get())
                .orElseThrow();
        double mean = sample.internal().sampleMeans()[column];
        double[] returns = returns();
        Arrays.setAll(returns, period -> returns[period] + (mean - sample.deviation(period, column)));
        return returns;
    }

    /** The lower semi-deviation of {@link #returns()} around their own mean, per period: the risk at a radius of 0. */
    public double sampleRisk() {
        return Evaluation.semiDeviation(returns());
    }

    /** The standard deviation of {@link #returns()}, per period, with N - 1. Against a benchmark it is the tracking error. */
    public double volatility() {
        return Math.sqrt(StatUtils.variance(returns()));
    }

    /** What it was chosen under, {@linkplain Mandate#matchedTo matched} to the source's names. {@link Groups#exposures} sums its weights by group. */
    public Mandate mandate() {
        return optimizer.mandate();
    }

    /** The same as {@link #orders(double, Prices)} at the {@linkplain Mandate#withPrices mandate's prices}. */
    public OrderList orders(double budget) {
        return orders(budget, optimizer.mandate().prices());
    }

    /**
     * Whole shares that cost at most the budget and keep every limit. Each is next to its target, unless a limit needs it further off. If
     * trades are limited, the weights depend on the cash, and are chosen anew unless the mandate had {@linkplain Mandate#withBudget this budget}
     * and these prices.
     *
     * @param budget the worth of the whole portfolio afterwards, what is held now included
     * @param prices such as {@link Reading#lastPrices()}, or from {@link PriceFiles}
     * @throws io.semidev.data.InputException if a held asset has no price, or a doubtful one
     * @throws InfeasibleException if no orders are found that keep the limits
     * @throws IllegalArgumentException if there are no prices at all, or the budget buys no share
     */
    public OrderList orders(double budget, Prices prices) {
        return orders(budget, prices, OrderTerms.defaults());
    }

    /** The same at prices that the caller vouches for. */
    public OrderList orders(double budget, Map<String, Double> prices) {
        return orders(budget, Prices.of(prices));
    }

    public OrderList orders(double budget, Map<String, Double> prices, OrderTerms terms) {
        return orders(budget, Prices.of(prices), terms);
    }

    /** The same in lots, and with fees that are paid out of the budget. */
    public OrderList orders(double budget, Prices prices, OrderTerms terms) {
        Mandate mandate = mandate();
        OrderDesk.check(budget, prices, terms, mandate.groups());
        boolean isChosenForThem = mandate.budget().equals(OptionalDouble.of(budget))
                && mandate.prices().asMap().equals(prices.asMap());
        if (source != null && mandate.restrainsTrades() && !isChosenForThem) {
            Portfolio fitted = optimizer
                    .withMandate(mandate.withBudget(budget).withPrices(prices))
                    .optimize(source.sample, source.assetNames);
            return fitted.orders(budget, prices, terms);
        }
        return new OrderDesk(assetNames, mandate, budget, prices, terms, warnings)
                .fill(weights(), problem, constraints, optimizer.accepted());
    }

    /** The status, the risk, the certified gap and the solver's effort. */
    public Solution solution() {
        return solution;
    }

    /** What was solved, with the radius and the floor that the rules chose. */
    public Problem problem() {
        return problem;
    }

    /** All assets but a benchmark and those that a snapshot lacks, held or not, and then any cash, in the order of {@link Solution#weights()}. */
    public List<String> assetNames() {
        return assetNames;
    }

    /** (mean − the objective's riskless rate) / risk. */
    public double ratio() {
        return (solution.mean() - optimizer.hurdle()) / solution.risk();
    }

    /** The sum of the sizes of all positions, long and short: 1 for a long-only portfolio, and 1.6 for 130/30. Cash is no position. */
    public double grossExposure() {
        return Norm.MAX.shift(1, solution.weights(), problem.constraints().cash());
    }

    /** The sum of all purchases and sales that lead here from the holdings; NaN without holdings. */
    public double turnover() {
        double held =
                holdings().values().stream().mapToDouble(Double::doubleValue).sum();
        return problem.constraints().turnover(solution.weights()) + Math.max(0, held - 1);
    }

    /**
     * The mandate's rules, and then the cap, the limits on shorts and turnover, a stated floor and the risk limit, each named by its Java
     * call. A call costs a pass over the data and a small LP.
     */
    public List<LimitStatus> limits() {
        return measuredLimits().stream().map(MeasuredLimit::status).toList();
    }

    /** How the radius was chosen, in a few words. */
    public String radiusExplanation() {
        return radius.explanation();
    }

    /** Whether the least risk equals the radius, so that many portfolios tie. */
    public boolean isFlat() {
        return isFlat;
    }

    /** What the user should know before acting on this portfolio. */
    public List<String> warnings() {
        return Wording.messages(diagnostics());
    }

    /** The warnings as data. */
    public List<Diagnostic> diagnostics() {
        return warnings;
    }

    /** The same limits with their kinds, and their names as data. For semidev's own modules. */
    public List<MeasuredLimit> measuredLimits() {
        return constraints.measure(problem, solution);
    }

    /** The distribution behind {@link Solution#worstCase()}. */
    public WorstCaseDistribution worstCaseDistribution() {
        return WorstCaseDistribution.of(problem, solution.weights());
    }

    /** The status, the largest weights and the main figures, for a person to read. */
    @Override
    public String toString() {
        List<String> weights = weights().entrySet().stream()
                .map(held -> held.getKey() + " " + Phrases.percent(held.getValue()))
                .toList();

        return "Portfolio[" + solution.status().label() + "; " + Phrases.list(weights)
                + "; risk " + Phrases.percent(solution.risk()) + " and mean " + Phrases.percent(solution.mean())
                + " a period; radius " + Phrases.percent(problem().radius())
                + (warnings.isEmpty() ? "" : "; " + Phrases.count(warnings.size(), "warning")) + "]";
    }
}
