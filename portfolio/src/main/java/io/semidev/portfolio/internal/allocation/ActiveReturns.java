package io.semidev.portfolio.internal.allocation;

import io.semidev.core.Sample;
import io.semidev.portfolio.internal.rules.Universe;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Returns over a benchmark's. */
public final class ActiveReturns {
    private ActiveReturns() {}

    /** By asset of the universe, any cash included. Without a benchmark they are the returns themselves. */
    public static Sample of(Sample returns, Universe universe) {
        Sample sample = universe.hasCash()
                ? returns.withRiskless(universe.mandate.cashRate().orElseThrow())
                : returns;
        int benchmark = universe.benchmark;
        if (benchmark == Universe.NO_BENCHMARK) {
            return sample;
        }
        double[] means = sample.internal().sampleMeans();
        double[][] excess = new double[universe.assets.size()][sample.periods()];
        for (int asset = 0; asset < excess.length; asset++) {
            int column = universe.column(asset);
            double mean = means[column] - means[benchmark];
            Arrays.setAll(
                    excess[asset],
                    period -> mean - (sample.deviation(period, column) - sample.deviation(period, benchmark)));
        }
        Sample over = Sample.adoptColumns(excess);
        return !sample.internal().hasForecasts()
                ? over
                : over.withMeans(IntStream.range(0, excess.length)
                        .mapToDouble(asset -> sample.mean(universe.column(asset)) - sample.mean(benchmark))
                        .toArray());
    }
}
