package io.semidev.reference;

import io.semidev.core.Problem;
import io.semidev.core.Settings;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.ojalgo.structure.Access1D;
import org.ojalgo.type.context.NumberContext;

/** ojAlgo. An LP goes through its solver's own builder, which avoids the BigDecimal arithmetic of its modelling layer. */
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
    public boolean takes(boolean discrete) {
        return true;
    }

    @Override
    public boolean prefersDual(Problem problem) {
        int periods = problem.sample().periods();
        return periods >= problem.sample().assets() && periods <= MAX_DUAL_PERIODS;
    }

    @Override
    public Loaded load(LinearProgram lp, Problem problem, Settings settings, boolean timedAlone) {
        if (problem.isDiscrete()) {
            return loadMip(lp, settings);
        }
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
        LinearSolver solver = builder.build(options);
        return new Program(solver::solve, lp, false);
    }

    private static Loaded loadMip(LinearProgram lp, Settings settings) {
        ExpressionsBasedModel model = new ExpressionsBasedModel(options(settings));
        int digits = (int) Math.ceil(-Math.log10(settings.tolerance()));
        // This turns the cuts off, with which ojAlgo 57.1 calls twice as many wrong answers optimal.
        model.options.integer(IntegerStrategy.newConfigurable()
                .withGMICutConfiguration(new IntegerStrategy.GMICutConfiguration().withFractionality(0.5))
                .withParallelism(settings::threads)
                .withGapTolerance(NumberContext.of(digits, digits)));
        Expression[] rows = new Expression[lp.rightSides.length];
        Arrays.setAll(
                rows,
                row -> lp.equalities[row]
                        ? model.addExpression().level(lp.rightSides[row])
                        : model.addExpression().lower(lp.rightSides[row]));
        for (int column = 0; column < lp.costs.length; column++) {
            Variable variable = model.addVariable()
                    .lower(lp.lowerBounds[column])
                    .weight(lp.costs[column])
                    .integer(lp.isBinary(column));
            if (Double.isFinite(lp.upperBounds[column])) {
                variable.upper(lp.upperBounds[column]);
            }
        }
        lp.forEachEntry((row, column, value) -> rows[row].set(model.getVariable(column), value));
        return new Program(model::minimise, lp, true);
    }

    private static Optimisation.Options options(Settings settings) {
        Optimisation.Options options = new Optimisation.Options();
        settings.timeLimit().ifPresent(limit -> {
            options.time_abort = Math.max(1, limit.toMillis());
            options.time_suffice = options.time_abort;
        });
        return options;
    }

    private static final class Program implements Loaded {
        private final Supplier<Optimisation.Result> solver;
        private final LinearProgram lp;
        private final boolean discrete;
        private Optimisation.Result result = Optimisation.Result.of(Optimisation.State.UNEXPLORED);

        Program(Supplier<Optimisation.Result> solver, LinearProgram lp, boolean discrete) {
            this.solver = solver;
            this.lp = lp;
            this.discrete = discrete;
        }

        @Override
        public boolean solve() {
            result = solver.get();
            return result.getState().isOptimal() || (discrete && result.getState() == Optimisation.State.INFEASIBLE);
        }

        @Override
        public double[] values() {
            return IntStream.range(0, result.getState().isFeasible() ? lp.costs.length : 0)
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

        @Override
        public void release() {}
    }
}
