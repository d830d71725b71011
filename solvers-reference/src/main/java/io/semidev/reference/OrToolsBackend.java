package io.semidev.reference;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPSolverParameters.IntegerParam;
import com.google.ortools.linearsolver.MPSolverParameters.PresolveValues;
import com.google.ortools.linearsolver.MPVariable;
import io.semidev.core.Problem;
import io.semidev.core.Settings;
import io.semidev.reference.internal.NativeOutput;
import io.semidev.reference.internal.OrToolsLibrary;
import io.semidev.reference.internal.PeerCode;
import io.semidev.reference.internal.sift.Glop;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The solvers that OR-Tools wraps, through one adapter. */
final class OrToolsBackend implements Backend {
    /** From this size on, writing a solution file is under 1% of HiGHS's time. */
    private static final long FILE_IS_FREE_CELLS = 500_000;

    /** SCIP refuses more. */
    private static final int MOST_SCIP_THREADS = 64;

    private final OrToolsEngine engine;

    OrToolsBackend(OrToolsEngine engine) {
        this.engine = engine;
    }

    @Override
    public Optional<String> whyUnavailable() {
        Optional<String> failure = OrToolsLibrary.whyUnavailable();
        if (failure.isPresent()) {
            return failure;
        }
        MPSolver solver = create(false);
        if (solver == null) {
            return Optional.of(
                    engine == OrToolsEngine.GUROBI
                            ? "no licensed Gurobi installation was found; set GUROBI_HOME to its folder, and GRB_LICENSE_FILE to its licence"
                            : "this build of OR-Tools lacks it");
        }
        solver.delete();
        return Optional.empty();
    }

    private MPSolver create(boolean discrete) {
        return engine.quietly(() -> MPSolver.createSolver(discrete ? engine.name() : engine.id));
    }

    @Override
    public boolean takes(boolean discrete) {
        return engine == OrToolsEngine.HIGHS || discrete == (engine == OrToolsEngine.SCIP);
    }

    @Override
    public boolean prefersDual(Problem problem) {
        return engine.prefersDual(problem.sample());
    }

    @Override
    public Loaded load(LinearProgram lp, Problem problem, Settings settings, boolean timedAlone) {
        OrToolsModel program = new OrToolsModel(lp, toProto(lp), problem, settings);
        if (engine.isHighs() && problem.isDiscrete() && timedAlone) {
            program.log = new HighsSolutionFile();
        }
        if (engine.isHighs()
                && (!timedAlone
                        || problem.isDiscrete()
                        || problem.sample().internal().cells() > FILE_IS_FREE_CELLS)) {
            program.requestSolutionFile();
        }
        return program;
    }

    /** One message crosses into native code, where setting each coefficient would cross millions of times. */
    private static MPModelProto toProto(LinearProgram lp) {
        MPModelProto.Builder model = MPModelProto.newBuilder();
        for (int column = 0; column < lp.costs.length; column++) {
            model.addVariableBuilder()
                    .setObjectiveCoefficient(lp.costs[column])
                    .setLowerBound(lp.lowerBounds[column])
                    .setUpperBound(lp.upperBounds[column])
                    .setIsInteger(lp.isBinary(column));
        }
        MPConstraintProto.Builder[] rows = new MPConstraintProto.Builder[lp.rightSides.length];
        Arrays.setAll(rows, row -> model.addConstraintBuilder()
                .setLowerBound(lp.rightSides[row])
                .setUpperBound(upperSide(lp, row)));
        lp.forEachEntry((row, column, value) -> rows[row].addVarIndex(column).addCoefficient(value));
        return model.build();
    }

    private static double upperSide(LinearProgram lp, int row) {
        return lp.equalities[row] ? lp.rightSides[row] : Double.POSITIVE_INFINITY;
    }

    private final class OrToolsModel implements Loaded {
        private final MPSolver solver;
        private final Problem problem;
        private final Settings settings;
        private final MPSolverParameters parameters;
        private LinearProgram lp;

        /** At a time limit OR-Tools 9.15 drops the point and the bound of HiGHS's search, so both are read from files that HiGHS writes. */
        private @Nullable HighsSolutionFile solutionFile;

        private @Nullable HighsSolutionFile log;
        private MPSolver.ResultStatus status = MPSolver.ResultStatus.NOT_SOLVED;

        OrToolsModel(LinearProgram lp, MPModelProto model, Problem problem, Settings settings) {
            solver = create(problem.isDiscrete());
            String complaint = engine.quietly(() -> solver.loadModelFromProto(model));
            if (!complaint.isEmpty()) {
                solver.delete();
                throw PeerCode.OR_TOOLS_REFUSED.refuse(complaint);
            }
            this.lp = lp;
            this.problem = problem;
            this.settings = settings;
            parameters = engine.commonParameters(problem.sample(), settings);
            if (engine == OrToolsEngine.SCIP) {
                solver.setNumThreads(Math.min(MOST_SCIP_THREADS, settings.threads()));
            }
            solver.suppressOutput();
            settings.timeLimit().ifPresent(limit -> solver.setTimeLimit(Math.max(1, limit.toMillis())));
            engine.quietly(() -> solver.setSolverSpecificParametersAsString(ownParameters()));
        }

        private String ownParameters() {
            return engine.isHighs() && problem.isDiscrete()
                    ? OrToolsEngine.searchParameters(settings)
                    : engine.ownParameters(settings);
        }

        @Override
        public long copyNanos() {
            if (engine == OrToolsEngine.GLOP) {
                return Glop.copyNanos(solver, engine.ownParameters(settings));
            }
            // With no costs, no right sides and no room below zero, a simplex method starts at an optimum and
            // does little but copy the entries. An interior-point method would iterate even there.
            MPModelProto.Builder model = toProto(lp).toBuilder();
            model.getVariableBuilderList().forEach(column -> column.clearObjectiveCoefficient()
                    .setLowerBound(0)
                    .setUpperBound(Double.POSITIVE_INFINITY));
            model.getConstraintBuilderList()
                    .forEach(row -> row.setLowerBound(0).setUpperBound(Double.POSITIVE_INFINITY));
            OrToolsBackend simplex = new OrToolsBackend(engine.isHighs() ? OrToolsEngine.HIGHS : engine);
            OrToolsModel twin = simplex.new OrToolsModel(lp, model.build(), problem, settings);
            try {
                twin.parameters.setIntegerParam(IntegerParam.PRESOLVE, PresolveValues.PRESOLVE_OFF.swigValue());
                long start = System.nanoTime();
                twin.solve();
                return System.nanoTime() - start;
            } finally {
                twin.release();
            }
        }

        @Override
        public boolean reload(LinearProgram next) {
            if (!engine.keepsItsBasis()
                    || next.costs.length != lp.costs.length
                    || !Arrays.equals(next.equalities, lp.equalities)) {
                return false;
            }
            MPVariable[] columns = solver.variables();
            MPConstraint[] rows = solver.constraints();
            MPObjective objective = solver.objective();
            for (int column = 0; column < columns.length; column++) {
                columns[column].setBounds(next.lowerBounds[column], next.upperBounds[column]);
                objective.setCoefficient(columns[column], next.costs[column]);
            }
            lp.forEachEntryButReturns((row, column, value) -> rows[row].setCoefficient(columns[column], 0));
            next.forEachEntryButReturns((row, column, value) -> rows[row].setCoefficient(columns[column], value));
            for (int row = 0; row < rows.length; row++) {
                rows[row].setBounds(next.rightSides[row], upperSide(next, row));
            }
            lp = next;
            return true;
        }

        HighsSolutionFile requestSolutionFile() {
            solutionFile = new HighsSolutionFile();
            if (log != null) {
                solver.enableOutput();
            }
            solver.setSolverSpecificParametersAsString(
                    ownParameters() + solutionFile.parameters() + (log == null ? "" : log.logParameters()));
            return solutionFile;
        }

        @Override
        public boolean solve() {
            try {
                status = log == null
                        ? engine.quietly(() -> solver.solve(parameters))
                        : NativeOutput.muted(() -> solver.solve(parameters));
            } catch (IllegalArgumentException e) {
                // HiGHS ends a time-out with a status that the Java wrapper has no constant for.
                status = MPSolver.ResultStatus.NOT_SOLVED;
            }
            return status == MPSolver.ResultStatus.OPTIMAL
                    || (problem.isDiscrete() && status == MPSolver.ResultStatus.INFEASIBLE);
        }

        private boolean hasPoint() {
            return status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE;
        }

        @Override
        public double[] values() {
            if (problem.isDiscrete() && solutionFile != null) {
                return solutionFile.values();
            }
            return hasPoint()
                    ? Arrays.stream(solver.variables())
                            .mapToDouble(MPVariable::solutionValue)
                            .toArray()
                    : new double[0];
        }

        @Override
        public double bound() {
            return log != null
                    ? log.dualBound()
                    : hasPoint() && !engine.isHighs() ? solver.objective().bestBound() : Double.NaN;
        }

        @Override
        public double[] multipliers() {
            if (engine.isHighs()) {
                return highsMultipliers();
            }
            return Arrays.stream(solver.constraints())
                    .mapToDouble(MPConstraint::dualValue)
                    .toArray();
        }

        private double[] highsMultipliers() {
            if (status != MPSolver.ResultStatus.OPTIMAL) {
                return new double[solver.numConstraints()];
            }
            HighsSolutionFile file = solutionFile;
            if (file == null) {
                // The timed solve wrote no file. HiGHS is deterministic, so a second one should end at the same point.
                double[] timed = values();
                file = requestSolutionFile();
                solver.setTimeLimit(0);
                if (!solve() || !Arrays.equals(timed, values())) {
                    throw new IllegalStateException(
                            "HiGHS did not repeat its answer when asked for its solution file; it ended " + status);
                }
            }
            return file.multipliers(solver.numConstraints());
        }

        @Override
        public long iterations() {
            return Math.max(0, solver.iterations());
        }

        @Override
        public void release() {
            solver.delete();
            parameters.delete();
            Stream.of(solutionFile, log).filter(Objects::nonNull).forEach(HighsSolutionFile::delete);
        }
    }
}
