package io.semidev.reference;

import io.semidev.core.Problem;
import io.semidev.core.Settings;
import io.semidev.core.method.Stop;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.ojalgo.structure.Access1D;

/** ojAlgo through its solver's own builder, which avoids the BigDecimal arithmetic of its modelling layer. */
final class OjAlgoBackend implements Backend {
    /** On the dual of longer samples ojAlgo 57.1 stops early, and calls that point optimal. */
    private static final int MAX_DUAL_PERIODS = 1500;

    static {
        // Otherwise ojAlgo greets unknown hardware on standard output.
        System.setProperty("shut.up.ojAlgo", "true");
    }

    @Override
    public Optional<String> whyUnavailable() {
        return Optional.empty();
    }

    @Override
    public boolean prefersDual(Problem problem) {
        int periods = problem.sample().periods();
        return periods >= problem.sample().assets() && periods <= MAX_DUAL_PERIODS;
    }

    @Override
    public Loaded load(LinearProgram lp, Problem problem, Settings settings, boolean timedAlone) {
        // The builder wants rows of the form "at most".
        double[][] negated = new double[lp.rightSides.length][lp.costs.length];
        lp.forEachEntry((row, column, value) -> negated[row][column] = -value);
        LinearSolver.Builder builder =
                LinearSolver.newBuilder(lp.costs).lower(lp.lowerBounds).upper(lp.upperBounds);
        for (int row = 0; row < negated.length; row++) {
            if (lp.equalities[row]) {
                builder.equality(-lp.rightSides[row], negated[row]);
            } else {
                builder.inequality(-lp.rightSides[row], negated[row]);
            }
        }
        Optimisation.Options options = options(settings);
        if (prefersDual(problem)) {
            options.sparse = false;
        } else if (problem.isPlain() && problem.maxWeight() == 1) {
            // The dual simplex has called far-off points optimal on wide data, but only it respects upper bounds.
            options.linear().primal();
        }
        return new Program(builder.build(options), lp);
    }

    static Optimisation.Options options(Settings settings) {
        Optimisation.Options options = new Optimisation.Options();
        settings.timeLimit().ifPresent(limit -> {
            options.time_abort = Math.max(1, limit.toMillis());
            options.time_suffice = options.time_abort;
        });
        return options;
    }

    private static final class Program implements Loaded {
        private final LinearSolver solver;
        private final LinearProgram lp;
        private Optimisation.Result result = Optimisation.Result.of(Optimisation.State.UNEXPLORED);

        Program(LinearSolver solver, LinearProgram lp) {
            this.solver = solver;
            this.lp = lp;
        }

        @Override
        public Stop solve() {
            result = solver.solve();
            return result.getState().isOptimal() ? Stop.CONVERGED : Stop.STALLED;
        }

        @Override
        public boolean hasPoint() {
            return result.getState().isFeasible();
        }

        @Override
        public double[] values() {
            return IntStream.range(0, lp.costs.length)
                    .mapToDouble(result::doubleValue)
                    .toArray();
        }

        /** ojAlgo lists the inequalities first, and the multiplier of the budget is never read. */
        @Override
        public double[] multipliers() {
            double[] multipliers = new double[lp.rightSides.length];
            Access1D<?> listed = result.getDualSolution().map(Supplier::get).orElse(null);
            int next = 0;
            for (int row = 0; listed != null && row < multipliers.length; row++) {
                multipliers[row] = lp.equalities[row] ? 0 : Math.abs(listed.doubleValue(next++));
            }
            return multipliers;
        }

        /** ojAlgo does not tell. */
        @Override
        public long iterations() {
            return 0;
        }

        @Override
        public void release() {}
    }
}
