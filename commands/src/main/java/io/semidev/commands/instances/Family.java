package io.semidev.commands.instances;

import io.semidev.core.Sample;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;

/** The random families. Each asset has a stream of its own, so the data is the same for any number of threads. */
public enum Family {
    /** Zhou and Liu's: asset j has mean 0.03 j and deviation 0.025 j, beside a tiny common factor. */
    PAPER(0.15) {
        @Override
        double[][] factors(Draws draws, int periods) {
            return new double[][] {draws.series(periods, () -> 0.02 * draws.normal())};
        }

        @Override
        double[] column(Draws draws, double[][] factors, int asset) {
            double[] column = factors[0].clone();
            for (int period = 0; period < column.length; period++) {
                column[period] += (asset + 1) * (0.03 + 0.025 * draws.normal());
            }
            return column;
        }

        @Override
        public double floor(Sample sample) {
            return PaperSetting.floor(sample, radius());
        }
    },

    /** A market factor, ten sectors and heavy tails. */
    MARKET(0.0015) {
        private static final int SECTORS = 10;
        private static final double WORST_RETURN = -0.95;

        @Override
        double[][] factors(Draws draws, int periods) {
            double[][] factors = new double[SECTORS + 1][];
            Arrays.setAll(factors, factor -> draws.series(periods, draws::student));
            return factors;
        }

        @Override
        double[] column(Draws draws, double[][] factors, int asset) {
            double[] market = factors[SECTORS];
            double[] sector = factors[asset % SECTORS];
            double beta = draws.uniform(0.5, 1.5);
            double loading = draws.uniform(0.5, 1.5);
            double ownRisk = draws.uniform(0.03, 0.09);
            double[] column = new double[market.length];
            for (int period = 0; period < column.length; period++) {
                double common = beta * (0.006 + 0.045 * market[period]) + 0.02 * loading * sector[period];
                column[period] = Math.max(WORST_RETURN, 0.003 + common + ownRisk * draws.student());
            }
            return column;
        }

        @Override
        public double floor(Sample sample) {
            return new Percentile()
                    .withEstimationType(Percentile.EstimationType.R_7)
                    .evaluate(sample.internal().means(), 75);
        }
    },

    /** No common factor, so that the optimum holds most of the assets. */
    NOISE(0) {
        @Override
        double[][] factors(Draws draws, int periods) {
            return new double[][] {new double[periods]};
        }

        @Override
        double[] column(Draws draws, double[][] factors, int asset) {
            double ownRisk = draws.uniform(0.03, 0.09);
            return draws.series(factors[0].length, () -> 0.005 + ownRisk * draws.normal());
        }

        /** Every portfolio meets it. */
        @Override
        public double floor(Sample sample) {
            return Arrays.stream(sample.internal().means()).min().orElseThrow();
        }
    };

    private final double radius;

    Family(double radius) {
        this.radius = radius;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public double radius() {
        return radius;
    }

    /** The family's floor b for one of its samples. */
    public abstract double floor(Sample sample);

    abstract double[][] factors(Draws draws, int periods);

    abstract double[] column(Draws draws, double[][] factors, int asset);

    /** returns[asset][period]. */
    double[][] generate(int periods, int assets, long seed) {
        double[][] factors = factors(new Draws(seed, -1), periods);
        return IntStream.range(0, assets)
                .parallel()
                .mapToObj(asset -> column(new Draws(seed, asset), factors, asset))
                .toArray(double[][]::new);
    }

    /** One stream of random numbers. Commons RNG fixes the algorithms, which the JDK's own generators do not. */
    static final class Draws {
        private static final int DEGREES_OF_FREEDOM = 5;

        private final UniformRandomProvider uniform;
        private final NormalizedGaussianSampler gaussian;

        Draws(long seed, int stream) {
            long scrambledSeed = RandomSource.SPLIT_MIX_64.create(seed).nextLong();
            uniform = RandomSource.XO_SHI_RO_256_PP.create(scrambledSeed + stream);
            gaussian = ZigguratSampler.NormalizedGaussian.of(uniform);
        }

        double uniform(double least, double most) {
            return least + (most - least) * uniform.nextDouble();
        }

        double normal() {
            return gaussian.sample();
        }

        /** Student's t, scaled to unit variance. */
        double student() {
            double squares = 0;
            for (int degree = 0; degree < DEGREES_OF_FREEDOM; degree++) {
                double normal = normal();
                squares += normal * normal;
            }
            return normal() * Math.sqrt((DEGREES_OF_FREEDOM - 2) / squares);
        }

        double[] series(int length, DoubleSupplier draw) {
            return DoubleStream.generate(draw).limit(length).toArray();
        }
    }
}
