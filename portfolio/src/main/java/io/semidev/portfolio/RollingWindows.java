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

    RollingWindows(Backtest.Plan plan, Market market, int window, int[] trades) {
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
                .map(strategy -> new Ledger(market, window, plan.cost, plan.borrowCost))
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
                ledgers[strategy].follow(decisions[strategy][index], heldPeriods(index));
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
        int[] all = IntStream.range(0, universe.assets.size()).toArray();
        Problem free = withoutReturns(all);
        SolveClock clock = new SolveClock(optimizer.settings());
        if (isProvedEmpty(all, clock) && isProvedEmpty(market.window(0, window).assets(), clock)) {
            ConstraintSet limits = ConstraintSet.of(universe, all, optimizer.maxWeight(), null);
            Optimizer plain = optimizer.withObjective(Objective.minRisk()).withFloor(ReturnFloor.none());
            new Infeasibility(
                            new ProblemFamily(plain, free.sample(), universe.assets, limits, clock, new SaaTrail()),
                            RadiusRule.fixed(0))
                    .requireLimits();
        }
        ConstraintSet trading = ConstraintSet.of(universe, all, optimizer.maxWeight(), new double[all.length]);
        strategies.stream()
                .filter(plan.rules::containsKey)
                .map(this::normOf)
                .distinct()
                .forEach(norm -> CertifiedSolver.requireSupport(
                        optimizer.solver(),
                        trading.imposeOn(free.withModel(optimizer.model()).withNorm(norm))));
    }

    /** What is left open here is for each window to settle. */
    private boolean isProvedEmpty(int[] assets, SolveClock clock) {
        try {
            return assets.length > 0
                    && clock.feasiblePoint(ConstraintSet.of(universe, assets, optimizer.maxWeight(), null)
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
            Window known = market.window(trades[index], window);
            int[] assets = known.assets();
            cleaned[index] = known.periods() < window;
            if (last == null || !known.isLike(last)) {
                solvers.clear();
                trail = new SaaTrail();
            }
            ProblemFamily family = null;
            for (Strategy strategy : chain.strategies) {
                Ledger ledger = ledgers[strategies.indexOf(strategy)];
                RadiusRule.ByWindow rule = rules.get(strategy);
                Decision decision;
                try {
                    if (assets.length == 0 || rule == null) {
                        decision = assets.length == 0 ? Decision.none() : equalWeights(assets);
                    } else {
                        family = family != null
                                ? family
                                : formulate(known, sequential ? ledger.holdings(assets) : null, trail);
                        LiveSolver live = solvers.computeIfAbsent(strategy, first -> LiveSolver.of(optimizer.solver()));
                        decision =
                                optimise(strategy, family.under(normOf(strategy)), rule, trades[index], assets, live);
                    }
                } catch (UnsolvedException e) {
                    decision = Decision.unsolved(e.status());
                }
                decisions[strategies.indexOf(strategy)][index] = decision;
                if (sequential) {
                    ledger.follow(decision, held);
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

    private ProblemFamily formulate(Window known, double @Nullable [] holdings, SaaTrail trail) {
        int[] assets = known.assets();
        List<String> names = assets.length == universe.assets.size()
                ? universe.assets
                : Arrays.stream(assets).mapToObj(universe.assets::get).toList();
        ConstraintSet limits = ConstraintSet.of(universe, assets, optimizer.maxWeight(), holdings);
        return new ProblemFamily(
                optimizer,
                known.returns().get(),
                names,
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
