package io.semidev.portfolio.internal.backtest;

import io.semidev.core.LiveSolver;
import io.semidev.core.Problem;
import io.semidev.core.Sample;
import io.semidev.core.Status;
import io.semidev.core.UnsolvedException;
import io.semidev.core.kernels.Workers;
import io.semidev.core.method.CertifiedSolver;
import io.semidev.portfolio.Strategy;
import io.semidev.portfolio.internal.allocation.Allocated;
import io.semidev.portfolio.internal.allocation.Allocation;
import io.semidev.portfolio.internal.allocation.Calibration;
import io.semidev.portfolio.internal.allocation.Choices;
import io.semidev.portfolio.internal.allocation.Infeasibility;
import io.semidev.portfolio.internal.allocation.RadiusChooser;
import io.semidev.portfolio.internal.allocation.SaaTrail;
import io.semidev.portfolio.internal.allocation.SolveClock;
import io.semidev.portfolio.internal.limits.ConstraintSet;
import io.semidev.portfolio.internal.rules.Universe;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Makes every strategy's decision for every window. Windows form chains, inside which each starts from the last, and
 * threads take whole chains. So the results are the same for any number of threads.
 *
 * <p>Where trades are restrained, a decision depends on the one before, and each strategy is one chain of all windows.
 * Otherwise the chains are short, and the strategies share each window's sample and SAA portfolio.
 */
public final class RollingWindows {
    /** Long enough that most windows start warm, and short enough to keep several threads busy. */
    private static final int LONGEST_CHAIN = 12;

    private record Chain(List<Strategy> strategies, int from, int to) {}

    private final Contest contest;
    private final List<Strategy> strategies;
    private final Market market;
    private final Universe universe;
    private final int window;
    private final int count;

    /** By window: the test period before which it trades, which is also the table's period at which it begins. */
    private final int[] trades;

    private final boolean sequential;
    private final Choices choices;
    private final Ledger[] ledgers;

    /** By strategy and window. */
    private final Decision[][] decisions;

    /** By window: whether cleaning left it fewer periods. */
    private final boolean[] cleaned;

    private int decided;
    private volatile boolean failed;

    public RollingWindows(Contest contest, Market market, int window, int[] trades) {
        this.contest = contest;
        this.strategies = contest.strategies();
        this.market = market;
        universe = market.universe;
        this.window = window;
        this.trades = trades;
        count = trades.length;
        cleaned = new boolean[count];
        sequential = universe.mandate.restrainsTrades();
        // A caller's warm start describes the whole sample, not a window.
        choices = contest.choices()
                .withSettings(contest.choices().settings().withThreads(1).withWarmStart(null));
        decisions = new Decision[strategies.size()][count];
        ledgers = strategies.stream()
                .map(strategy -> new Ledger(market, window, contest.cost(), contest.borrowCost()))
                .toArray(Ledger[]::new);
    }

    /** In the order of the contest's strategies. */
    public List<Ledger> run() {
        checkLimits();
        for (Ledger ledger : ledgers) {
            ledger.hold(count == 0 ? market.periods() - window : trades[0], Double.NaN);
        }
        List<Chain> chains = sequential
                ? strategies.stream()
                        .map(strategy -> new Chain(List.of(strategy), 0, count))
                        .toList()
                : shortChains();
        AtomicInteger next = new AtomicInteger();
        Thread caller = Thread.currentThread();
        contest.listener().windowsDone(0, count);
        Workers.run(
                Math.max(1, Math.min(chains.size(), contest.choices().settings().threads())), part -> {
                    try {
                        for (int chain = next.getAndIncrement();
                                chain < chains.size();
                                chain = next.getAndIncrement()) {
                            decide(chains.get(chain), caller);
                        }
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
    public long cleanedWindows() {
        return IntStream.range(0, count).filter(index -> cleaned[index]).count();
    }

    private int heldPeriods(int index) {
        return (index + 1 < count ? trades[index + 1] : market.periods() - window) - trades[index];
    }

    /** Limits that conflict even with every asset at hand and no trade to make are a fault of the mandate, not of a window. */
    private void checkLimits() {
        int[] all = IntStream.range(0, universe.assets.size()).toArray();
        Problem free = withoutReturns(all);
        ConstraintSet constraintSet = ConstraintSet.of(universe, all, choices.maxWeight(), null);
        SolveClock clock = new SolveClock(choices.settings());
        if (isProvedEmpty(all, clock) && isProvedEmpty(market.window(0, window).assets(), clock)) {
            throw new Infeasibility(constraintSet, free, clock, moved -> clock.feasiblePoint(moved.imposeOn(free))
                            .isPresent())
                    .ofLimits();
        }
        ConstraintSet trading = ConstraintSet.of(universe, all, choices.maxWeight(), new double[all.length]);
        strategies.stream()
                .filter(contest.radii()::containsKey)
                .map(contest::normOf)
                .distinct()
                .forEach(norm -> CertifiedSolver.requireSupport(
                        choices.solver(),
                        trading.imposeOn(free.withModel(choices.model()).withNorm(norm))));
    }

    /** What is left open here is for each window to settle. */
    private boolean isProvedEmpty(int[] assets, SolveClock clock) {
        try {
            return assets.length > 0
                    && clock.feasiblePoint(ConstraintSet.of(universe, assets, choices.maxWeight(), null)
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
        Map<Strategy, IntFunction<RadiusChooser>> rules = new EnumMap<>(Strategy.class);
        contest.radii().forEach((strategy, rule) -> rules.put(strategy, rule.forWindows()));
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
            Calibration calibration = null;
            for (Strategy strategy : chain.strategies) {
                Ledger ledger = ledgers[strategies.indexOf(strategy)];
                IntFunction<RadiusChooser> rule = rules.get(strategy);
                Decision decision;
                try {
                    if (rule != null && calibration == null && assets.length > 0) {
                        ConstraintSet constraintSet = ConstraintSet.of(
                                universe, assets, choices.maxWeight(), sequential ? ledger.holdings(assets) : null);
                        calibration = Calibration.of(choices, known.returns().get(), constraintSet, trail);
                    }
                    decision = assets.length == 0
                            ? Decision.none()
                            : rule == null
                                    ? equalWeights(assets)
                                    : optimise(
                                            strategy,
                                            rule.apply(trades[index]),
                                            Objects.requireNonNull(calibration).under(contest.normOf(strategy)),
                                            assets,
                                            solvers);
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

    private Decision optimise(
            Strategy strategy,
            RadiusChooser rule,
            Calibration calibration,
            int[] assets,
            Map<Strategy, LiveSolver> solvers) {
        int earlier = calibration.clock.shortfalls().size();
        calibration.clock.expectSearches(
                sequential
                        ? 1
                        : (int) strategies.stream()
                                .skip(strategies.indexOf(strategy))
                                .filter(contest.radii()::containsKey)
                                .count());
        Allocation allocation = new Allocation(
                calibration,
                assets.length == universe.assets.size()
                        ? universe.assets
                        : Arrays.stream(assets).mapToObj(universe.assets::get).toList(),
                List.of());
        LiveSolver live = solvers.computeIfAbsent(strategy, first -> calibration.liveSolver());
        Allocated portfolio = allocation.portfolio(calibration.radiusBy(rule), live);
        double[] held = portfolio.solution().weights();
        double[] weights = new double[universe.assets.size()];
        for (int position = 0; position < assets.length; position++) {
            weights[assets[position]] = held[position];
        }
        List<Status> shortfalls =
                calibration.clock.shortfalls().stream().skip(earlier).toList();
        return new Decision(
                weights, portfolio.problem().radius(), portfolio.relaxations(), portfolio.isFlat(), shortfalls);
    }

    private synchronized void reportProgress() {
        if (++decided % strategies.size() == 0) {
            contest.listener().windowsDone(decided / strategies.size(), count);
        }
    }
}
