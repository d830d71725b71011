package io.semidev.portfolio;

import io.semidev.core.Sample;
import io.semidev.core.Settings;
import io.semidev.core.Status;
import io.semidev.core.WarmStart;
import io.semidev.core.internal.linalg.Algebra;
import io.semidev.core.internal.linalg.Workers;
import io.semidev.data.ReturnTable;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/**
 * Makes every strategy's decision for every window. Windows form chains of a fixed length, inside which each starts from
 * the last; threads take whole chains. So the results are the same for any number of threads.
 */
final class RollingWindows {
    /** Long enough that most windows start warm, and short enough to keep several threads busy. */
    private static final int CHAIN_LENGTH = 8;

    /** About the solves of one window with the default strategies, for choosing the kernels of the whole job. */
    private static final int SOLVES_PER_WINDOW = 4;

    private final Backtest.Plan plan;
    private final ReturnTable returns;
    private final int window;
    private final int count;
    private final Optimizer optimizer;

    /** By strategy and window. */
    private final Decision[][] decisions;

    private int done;

    RollingWindows(Backtest.Plan plan, ReturnTable returns, int window) {
        this.plan = plan;
        this.returns = returns;
        this.window = window;
        count = (returns.periods() - window - 1) / plan.rebalance + 1;
        Settings settings = plan.optimizer.settings;
        double work = Algebra.typicalWork(window, returns.assets()) * SOLVES_PER_WINDOW * count;
        optimizer = plan.optimizer.withSettings(
                settings.withThreads(1).withKernels(Algebra.resolve(settings.kernels(), work)));
        decisions = new Decision[plan.strategies.size()][count];
    }

    Map<Strategy, List<Decision>> decide() {
        int chains = (count + CHAIN_LENGTH - 1) / CHAIN_LENGTH;
        AtomicInteger nextChain = new AtomicInteger();
        Thread caller = Thread.currentThread();
        plan.listener.windowsDone(0, count);
        Workers.run(Math.min(chains, plan.optimizer.settings.threads()), part -> {
            try {
                for (int chain = nextChain.getAndIncrement(); chain < chains; chain = nextChain.getAndIncrement()) {
                    decideChain(chain * CHAIN_LENGTH, Math.min(count, (chain + 1) * CHAIN_LENGTH), caller);
                }
            } finally {
                // After a failure the other threads have nothing left to do.
                nextChain.set(chains);
            }
        });
        Map<Strategy, List<Decision>> byStrategy = new LinkedHashMap<>();
        for (int strategy = 0; strategy < decisions.length; strategy++) {
            byStrategy.put(plan.strategies.get(strategy), List.of(decisions[strategy]));
        }
        return byStrategy;
    }

    private void decideChain(int from, int to, Thread caller) {
        int[] lastAssets = {};
        Map<Strategy, WarmStart> starts = new EnumMap<>(Strategy.class);
        WarmStart saaStart = null;
        for (int index = from; index < to; index++) {
            if (caller.isInterrupted()) {
                throw new CancellationException("the backtest was interrupted");
            }
            int first = index * plan.rebalance;
            int[] assets = completeAssets(first);
            if (!Arrays.equals(assets, lastAssets)) {
                starts.clear();
                saaStart = null;
            }
            Calibration calibration = Calibration.lenient(optimizer, sample(assets, first), saaStart);
            for (int strategy = 0; strategy < decisions.length; strategy++) {
                decisions[strategy][index] = decide(plan.strategies.get(strategy), calibration, assets, starts);
            }
            WarmStart saa = calibration.solvedSaa();
            saaStart = saa == null ? null : saa.slide(plan.rebalance);
            lastAssets = assets;
            reportProgress();
        }
    }

    private Decision decide(Strategy strategy, Calibration calibration, int[] assets, Map<Strategy, WarmStart> starts) {
        double[] weights = new double[returns.assets()];
        RadiusRule rule = plan.rules.get(strategy);
        if (rule == null) {
            Arrays.stream(assets).forEach(asset -> weights[asset] = 1.0 / assets.length);
            return new Decision(weights, Double.NaN, false, false, List.of());
        }
        int earlier = calibration.shortfalls().size();
        List<String> names =
                Arrays.stream(assets).mapToObj(returns.assetNames()::get).toList();
        Portfolio portfolio =
                new Allocation(calibration, names).portfolio(rule.choose(calibration), starts.get(strategy));
        starts.put(strategy, portfolio.solution().warmStart().slide(plan.rebalance));
        double[] held = portfolio.solution().weights();
        for (int position = 0; position < assets.length; position++) {
            weights[assets[position]] = held[position];
        }
        List<Status> shortfalls =
                calibration.shortfalls().stream().skip(earlier).toList();
        return new Decision(
                weights, portfolio.problem().radius(), calibration.wasRelaxed(), portfolio.isFlat(), shortfalls);
    }

    private int[] completeAssets(int first) {
        int[] assets = IntStream.range(0, returns.assets())
                .filter(asset -> isComplete(asset, first))
                .toArray();
        if (assets.length == 0) {
            throw new IllegalArgumentException("no asset has a return in every period from "
                    + returns.periodLabels().get(first) + " to "
                    + returns.periodLabels().get(first + window - 1)
                    + "; use a shorter window, or drop the periods with gaps");
        }
        return assets;
    }

    private boolean isComplete(int asset, int first) {
        for (int period = first; period < first + window; period++) {
            if (Double.isNaN(returns.get(period, asset))) {
                return false;
            }
        }
        return true;
    }

    private Sample sample(int[] assets, int first) {
        return Sample.adoptColumns(Arrays.stream(assets)
                .mapToObj(asset -> Arrays.copyOfRange(returns.column(asset), first, first + window))
                .toArray(double[][]::new));
    }

    private synchronized void reportProgress() {
        plan.listener.windowsDone(++done, count);
    }
}
