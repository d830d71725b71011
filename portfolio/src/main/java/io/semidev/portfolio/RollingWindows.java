package io.semidev.portfolio;

import io.semidev.core.LiveSolver;
import io.semidev.core.Norm;
import io.semidev.core.Problem;
import io.semidev.core.Sample;
import io.semidev.core.Status;
import io.semidev.core.UnsolvedException;
import io.semidev.core.kernels.Workers;
import io.semidev.core.method.CertifiedSolver;
import io.semidev.portfolio.internal.allocation.SaaTrail;
import io.semidev.portfolio.internal.allocation.SolveClock;
import io.semidev.portfolio.internal.backtest.Decision;
import io.semidev.portfolio.internal.backtest.DecisionTerms;
import io.semidev.portfolio.internal.backtest.Ledger;
import io.semidev.portfolio.internal.backtest.Market;
import io.semidev.portfolio.internal.backtest.Window;
import io.semidev.portfolio.internal.limits.ConstraintSet;
import io.semidev.portfolio.internal.rules.Universe;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes every strategy's decision for every window. Windows form chains, inside which each starts from the last, and
 * threads take whole chains. So the results are the same for any number of threads.
 *
 * <p>Where trades are restrained, a decision depends on the one before, and each strategy is one chain of all windows.
 * Otherwise the chains are short, and the strategies share each window's sample and SAA portfolio.
 */
final class RollingWindows {
    /** Long enough that most windows start warm, and short enough to keep several threads busy. */
    private static final int LONGEST_CHAIN = 12;

    private record Chain(List<Strategy> strategies, int from, int to) {}

    private final Backtest.Plan plan;
    private final List<Strategy> strategies;
    private final Market market;
    private final Universe universe;
    private final DecisionTerms terms;
    private final int window;
    private final int count;

    /** By window: the test period before which it trades, which is also the table's period at which it begins. */
    private final int[] trades;

    private final boolean sequential;
    private final Optimizer optimizer;
    private final Ledger[] ledgers;

    /** By strategy and window. */
    private final Decision[][] decisions;

    /** By window: whether cleaning left it fewer periods. */
    private final boolean[] cleaned;

    private int decided;
    private volatile boolean failed;

    RollingWindows(Backtest.Plan plan, Market market, DecisionTerms terms, int window, int[] trades) {
        this.terms = terms;
        this.plan = plan;
        this.strategies = plan.strategies();
        this.market = market;
        universe = market.universe;
        this.window = window;
        this.trades = trades;
        count = trades.length;
        cleaned = new boolean[count];
        sequential = universe.mandate.restrainsTrades();
        // A caller's warm start describes the whole sample, not a window.
        optimizer = plan.optimizer.withSettings(
                plan.optimizer.settings().withThreads(1).withWarmStart(null));
        decisions = new Decision[strategies.size()][count];
        ledgers = strategies.stream()
                .map(strategy -> new Ledger(market, window, plan.borrowCost))
                .toArray(Ledger[]::new);
    }

    /** In the order of the contest's strategies. */
    List<Ledger> run() {
        checkLimits();
        for (Ledger ledger : ledgers) {
            ledger.hold(count == 0 ? market.periods() - window : trades[0], Double.NaN);
        }
        List<Chain> chains = sequential
                ? strategies.stream()
                        .map(strategy -> new Chain(List.of(strategy), 0, count))
                        .toList()
                : shortChains();
        Thread caller = Thread.currentThread();
        plan.listener.windowsDone(0, count);
        Workers.each(plan.optimizer.settings().threads(), chains.size(), chain -> {
            try {
                decide(chains.get(chain), caller);
            } catch (RuntimeException | Error e) {
                failed = true;
                throw e;
            }
        });
        for (int strategy = 0; !sequential && strategy < ledgers.length; strategy++) {
            for (int index = 0; index < count; index++) {
                ledgers[strategy].follow(decisions[strategy][index], terms.costs(index), heldPeriods(index));
            }
        }
        return List.of(ledgers);
    }

    /** They are of about one length. Several are an even number, which two threads can share. */
    private List<Chain> shortChains() {
        int chains = count <= LONGEST_CHAIN ? 1 : 2 * ((count + 2 * LONGEST_CHAIN - 1) / (2 * LONGEST_CHAIN));
        return IntStream.range(0, chains)
                .mapToObj(chain -> new Chain(
                        strategies, (int) ((long) count * chain / chains), (int) ((long) count * (chain + 1) / chains)))
                .toList();
    }

    /** How many windows lost periods to cleaning, once they have been run. */
    long cleanedWindows() {
        return IntStream.range(0, count).filter(index -> cleaned[index]).count();
    }

    private int heldPeriods(int index) {
        return (index + 1 < count ? trades[index + 1] : market.periods() - window) - trades[index];
    }

    /** Limits that conflict even with every asset at hand and no trade to make are a fault of the mandate, not of a window. */
    private void checkLimits() {
        int[] all = universe.choices(null);
        Universe latest = count == 0 ? universe : terms.universe(count - 1);
        Problem free = withoutReturns(all);
        SolveClock clock = new SolveClock(optimizer.settings());
        if (isProvedEmpty(universe, all, clock)
                && isProvedEmpty(universe, market.window(0, window, all).assets(), clock)
                && isProvedEmpty(latest, latest.choices(null), clock)) {
            ConstraintSet limits = ConstraintSet.of(universe, all, optimizer.cap(), null);
            Optimizer plain = optimizer.withObjective(Objective.minRisk()).withFloor(ReturnFloor.none());
            new Infeasibility(
                            new ProblemFamily(
                                    plain, free.sample(), universe.namesOf(all), limits, clock, new SaaTrail()),
                            RadiusRule.fixed(0))
                    .requireLimits();
        }
        if (universe.hasCash() && strategies.stream().anyMatch(plan.rules::containsKey)) {
            formulate(universe, market.window(0, window, all), universe.holdings(), new SaaTrail())
                    .requireRisk();
        }
        ConstraintSet trading = ConstraintSet.of(universe, all, optimizer.cap(), new double[universe.assets.size()]);
        strategies.stream()
                .filter(plan.rules::containsKey)
                .map(this::normOf)
                .distinct()
                .forEach(norm -> CertifiedSolver.requireSupport(
                        optimizer.solver(),
                        trading.imposeOn(free.withModel(optimizer.model()).withNorm(norm))));
    }

    /** What is left open here is for each window to settle. */
    private boolean isProvedEmpty(Universe known, int[] assets, SolveClock clock) {
        try {
            return assets.length > 0
                    && clock.feasiblePoint(ConstraintSet.of(known, assets, optimizer.cap(), null)
                                    .imposeOn(withoutReturns(assets)))
                            .isEmpty();
        } catch (UnsolvedException e) {
            return false;
        }
    }

    private static Problem withoutReturns(int[] assets) {
        return Problem.of(Sample.adoptColumns(new double[assets.length][1]), 0);
    }

    private void decide(Chain chain, Thread caller) {
        Window last = null;
        Map<Strategy, LiveSolver> solvers = new EnumMap<>(Strategy.class);
        Map<Strategy, RadiusRule.ByWindow> rules = new EnumMap<>(Strategy.class);
        plan.rules.forEach((strategy, rule) -> rules.put(strategy, rule.forWindows()));
        SaaTrail trail = new SaaTrail();
        for (int index = chain.from; index < chain.to && !failed; index++) {
            if (caller.isInterrupted()) {
                throw new CancellationException("the backtest was interrupted");
            }
            int held = heldPeriods(index);
            Universe current = terms.universe(index);
            double[] positions = sequential ? ledgers[strategies.indexOf(chain.strategies.get(0))].positions() : null;
            Window known = market.window(trades[index], window, current.choices(positions));
            int[] assets = known.assets();
            int[] members = Arrays.stream(assets).filter(current::isMember).toArray();
            cleaned[index] = known.periods() < window;
            if (last != null
                    && !known.isLike(last)
                    && !current.mandate.snapshots().isEmpty()) {
                // Members change at almost every snapshot, and the others' weights are still a good start.
                int[] before = last.assets();
                int[] earlier = Arrays.stream(assets)
                        .map(asset -> Arrays.binarySearch(before, asset))
                        .toArray();
                solvers.values().forEach(solver -> solver.select(earlier));
                trail.select(earlier);
            } else if (last == null || !known.isLike(last)) {
                solvers.clear();
                trail = new SaaTrail();
            }
            ProblemFamily family = null;
            for (Strategy strategy : chain.strategies) {
                Ledger ledger = ledgers[strategies.indexOf(strategy)];
                RadiusRule.ByWindow rule = rules.get(strategy);
                Decision decision;
                try {
                    if (members.length == 0 || rule == null) {
                        decision = members.length == 0 ? Decision.none() : equalWeights(members);
                    } else {
                        family = family != null
                                ? family
                                : formulate(current, known, sequential ? ledger.holdings(assets) : null, trail);
                        LiveSolver live = solvers.computeIfAbsent(strategy, first -> LiveSolver.of(optimizer.solver()));
                        decision =
                                optimise(strategy, family.under(normOf(strategy)), rule, trades[index], assets, live);
                    }
                } catch (UnsolvedException e) {
                    decision = Decision.unsolved(e.status());
                }
                decisions[strategies.indexOf(strategy)][index] = decision;
                if (sequential) {
                    ledger.follow(decision, terms.costs(index), held);
                }
                reportProgress();
            }
            trail.slide(held);
            solvers.values().forEach(solver -> solver.slide(held));
            last = known;
        }
    }

    private Decision equalWeights(int[] assets) {
        double[] weights = new double[universe.assets.size()];
        Arrays.stream(assets).forEach(asset -> weights[asset] = 1.0 / assets.length);
        return new Decision(weights, Double.NaN, List.of(), false, List.of());
    }

    private Norm normOf(Strategy strategy) {
        return strategy == Strategy.L1 ? Norm.L1 : optimizer.norm();
    }

    private ProblemFamily formulate(Universe current, Window known, double @Nullable [] holdings, SaaTrail trail) {
        int[] assets = known.assets();
        ConstraintSet limits = ConstraintSet.of(current, assets, optimizer.cap(), holdings);
        return new ProblemFamily(
                optimizer,
                current.withForecasts(known.returns().get(), assets),
                current.namesOf(assets),
                optimizer.floor().addedTo(limits),
                new SolveClock(optimizer.settings()),
                trail);
    }

    private Decision optimise(
            Strategy strategy,
            ProblemFamily family,
            RadiusRule.ByWindow rule,
            int first,
            int[] assets,
            LiveSolver live) {
        int earlier = family.clock.shortfalls().size();
        // The window's other strategies share its time limit.
        long later = strategies.stream()
                .skip(strategies.indexOf(strategy))
                .filter(plan.rules::containsKey)
                .count();
        family.clock.expectSearches(sequential ? 1 : (int) later);
        Portfolio portfolio = new Allocation(family, rule.choose(family.continuous(), first), live, List.of()).best();
        double[] held = portfolio.solution().weights();
        double[] weights = new double[universe.assets.size()];
        for (int position = 0; position < assets.length; position++) {
            weights[assets[position]] = held[position];
        }
        List<Status> shortfalls =
                family.clock.shortfalls().stream().skip(earlier).toList();
        return new Decision(
                weights, portfolio.problem().radius(), portfolio.relaxations(), portfolio.isFlat(), shortfalls);
    }

    private synchronized void reportProgress() {
        if (++decided % strategies.size() == 0) {
            plan.listener.windowsDone(decided / strategies.size(), count);
        }
    }
}
