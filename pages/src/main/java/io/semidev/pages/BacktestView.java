package io.semidev.pages;

import io.semidev.portfolio.BacktestResult;
import io.semidev.portfolio.Strategy;
import io.semidev.portfolio.StrategyResult;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A backtest with all that is said about it. Its p-values take a bootstrap each, so they are found once. */
final class BacktestView {
    final String source;
    final BacktestResult result;
    final Remarks remarks;
    final List<Track> strategies;
    final Optional<Track> benchmark;

    BacktestView(String source, BacktestResult result, Remarks remarks) {
        this.source = source;
        this.result = result;
        this.remarks = remarks;
        strategies = result.strategies().entrySet().stream()
                .map(entry -> track(entry.getKey(), entry.getValue(), result))
                .toList();
        benchmark = result.benchmark().map(index -> new Track(index.name(), index.track(), Map.of()));
    }

    private static Track track(Strategy strategy, StrategyResult own, BacktestResult all) {
        Map<String, Double> pValues = new LinkedHashMap<>();
        for (Strategy baseline : Track.BASELINES) {
            StrategyResult other = all.strategies().get(baseline);
            if (other != null && baseline != strategy) {
                pValues.put(baseline.label(), own.sharpePValue(other));
            }
        }
        return new Track(strategy.label(), own, pValues);
    }

    /** The strategies, and then the benchmark. */
    List<Track> withBenchmark() {
        return Stream.concat(strategies.stream(), benchmark.stream()).toList();
    }

    /** Whether a track has figures against a benchmark. The benchmark itself has none. */
    boolean tracks(Track track) {
        return benchmark.isPresent() && track.record() instanceof StrategyResult;
    }

    boolean isDated() {
        return !result.calendar().dates().isEmpty();
    }

    String model() {
        return Remarks.label(result.optimizer().model());
    }

    String scope() {
        List<String> periods = result.periodLabels();
        return source + ": " + periods.size() + " test periods, " + periods.get(0) + " to "
                + periods.get(periods.size() - 1) + ", on a rolling window of " + result.window() + ", in the "
                + model() + " model"
                + strategies.stream()
                        .flatMap(track -> track
                                .decisions()
                                .ruinedIn()
                                .map(period -> "; " + track.name() + " was ruined in " + period)
                                .stream())
                        .collect(Collectors.joining());
    }
}
