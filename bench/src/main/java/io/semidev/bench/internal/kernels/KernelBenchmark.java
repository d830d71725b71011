package io.semidev.bench.internal.kernels;

import io.semidev.core.kernels.Algebra;
import io.semidev.reports.render.Numbers;
import io.semidev.reports.render.Table;
import io.semidev.solvers.Cholesky;
import io.semidev.solvers.Gram;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormat;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Our kernels and EJML's on the same data, each in the layout that suits it. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 6, time = 1)
@Fork(value = 1, jvmArgsPrepend = "--add-modules=jdk.incubator.vector")
public class KernelBenchmark {
    /** The shape of scale 2. */
    private static final int PERIODS = 400;

    private static final int ASSETS = 8000;

    private final Algebra algebra = new Algebra(true, 1);
    private final Gram gram = new Gram(algebra);
    private final Cholesky cholesky = new Cholesky(algebra);
    private final CholeskyDecomposition_F64<DMatrixRMaj> ejmlCholesky = DecompositionFactory_DDRM.chol(PERIODS, true);

    private final double[][] columns = new double[ASSETS][PERIODS];
    private final double[][] factor = new double[PERIODS][PERIODS];
    private final DMatrixRMaj matrix = new DMatrixRMaj(PERIODS, ASSETS);
    private final DMatrixRMaj product = new DMatrixRMaj(PERIODS, PERIODS);
    private final DMatrixRMaj ejmlFactor = new DMatrixRMaj(PERIODS, PERIODS);

    @Setup
    public void fill() {
        SplittableRandom random = new SplittableRandom(1);
        Arrays.setAll(columns, asset -> random.doubles(PERIODS, -1, 1).toArray());
        CommonOps_DDRM.transpose(new DMatrixRMaj(columns), matrix);
        CommonOps_DDRM.multOuter(matrix, product);
    }

    @Benchmark
    public double[][] gram() {
        return gram.ofPeriods(columns, ASSETS, PERIODS);
    }

    @Benchmark
    public DMatrixRMaj gramEjml() {
        return CommonOps_DDRM.multOuter(matrix, product);
    }

    @Benchmark
    public double[][] cholesky() {
        for (int row = 0; row < PERIODS; row++) {
            System.arraycopy(product.data, row * PERIODS, factor[row], 0, PERIODS);
        }
        cholesky.factor(factor, PERIODS);
        return factor;
    }

    @Benchmark
    public boolean choleskyEjml() {
        ejmlFactor.setTo(product);
        return ejmlCholesky.decompose(ejmlFactor);
    }

    /** Runs all four, each in a JVM of its own. */
    public static Table compare() throws RunnerException {
        Map<String, Double> seconds = new HashMap<>();
        OptionsBuilder options = new OptionsBuilder();
        options.include(KernelBenchmark.class.getName()).shouldFailOnError(true);
        // Even a silent JMH forwards what its forks print, which is no part of the result.
        OutputFormat log = OutputFormatFactory.createFormatInstance(System.err, VerboseMode.SILENT);
        for (RunResult result : new Runner(options.build(), log).run()) {
            seconds.put(
                    result.getPrimaryResult().getLabel(),
                    result.getPrimaryResult().getScore());
        }
        Table table = new Table().text("kernel", "size").numbers("ours", "GFLOP/s", "EJML", "speed-up");
        addRow(table, seconds, "gram", PERIODS + " x " + ASSETS, (double) PERIODS * PERIODS * ASSETS);
        addRow(table, seconds, "cholesky", PERIODS + " x " + PERIODS, Math.pow(PERIODS, 3) / 3);
        return table;
    }

    private static void addRow(Table table, Map<String, Double> seconds, String kernel, String size, double flops) {
        double ours = Objects.requireNonNull(seconds.get(kernel));
        double theirs = Objects.requireNonNull(seconds.get(kernel + "Ejml"));
        table.add(
                kernel,
                size,
                Numbers.duration(ours),
                Numbers.fixed(flops / ours / 1e9, 1),
                Numbers.duration(theirs),
                Numbers.fixed(theirs / ours, 1) + "x");
    }
}
