package io.semidev.reference;

import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import io.semidev.core.Settings;
import io.semidev.reference.internal.NativeOutput;
import io.semidev.reference.internal.OrToolsLibrary;
import io.semidev.reference.internal.PeerCode;
import java.util.Arrays;
import java.util.Optional;

/** HiGHS and SCIP as OR-Tools wraps them, on their own default settings but for the gap and the threads. */
enum OrToolsMip implements MipEngine {
    HIGHS,
    SCIP;

    @Override
    public Optional<String> whyUnavailable() {
        return OrToolsLibrary.whyUnavailable();
    }

    @Override
    public LoadedMip load(PrimalLp program, Settings settings, boolean withBound) {
        MPModelProto.Builder model = OrToolsBackend.toProto(LinearProgram.primalOf(program)).toBuilder();
        for (int column = 0; column < program.columns(); column++) {
            model.getVariableBuilder(column).setIsInteger(program.isBinary(column));
        }
        MPSolver solver = MPSolver.createSolver(name());
        String complaint = solver.loadModelFromProto(model.build());
        if (!complaint.isEmpty()) {
            solver.delete();
            throw PeerCode.OR_TOOLS_REFUSED.refuse(complaint);
        }
        settings.timeLimit().ifPresent(limit -> solver.setTimeLimit(Math.max(1, limit.toMillis())));
        return this == HIGHS ? new Highs(solver, settings, withBound) : new Scip(solver, settings);
    }

    private static final class Scip implements LoadedMip {
        private final MPSolver solver;
        private final MPSolverParameters parameters = new MPSolverParameters();
        private MPSolver.ResultStatus status = MPSolver.ResultStatus.NOT_SOLVED;

        Scip(MPSolver solver, Settings settings) {
            this.solver = solver;
            parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, settings.tolerance());
            solver.setNumThreads(settings.threads());
            // Its own handler prints to standard output, and hides the signal from Java.
            solver.setSolverSpecificParametersAsString("misc/catchctrlc = FALSE");
        }

        @Override
        public boolean solve() {
            status = solver.solve(parameters);
            return status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.INFEASIBLE;
        }

        private boolean hasPoint() {
            return status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE;
        }

        @Override
        public double[] values() {
            return hasPoint()
                    ? Arrays.stream(solver.variables())
                            .mapToDouble(MPVariable::solutionValue)
                            .toArray()
                    : new double[0];
        }

        @Override
        public double bound() {
            return hasPoint() ? solver.objective().bestBound() : Double.NaN;
        }

        @Override
        public void release() {
            solver.delete();
            parameters.delete();
        }
    }

    /** At a time limit OR-Tools 9.15 drops HiGHS's point and its bound, so both are read from files that HiGHS writes itself. */
    private static final class Highs implements LoadedMip {
        private final MPSolver solver;
        private final HighsSolutionFile point = new HighsSolutionFile();
        private final HighsSolutionFile log = new HighsSolutionFile();

        private final boolean logs;

        Highs(MPSolver solver, Settings settings, boolean logs) {
            this.solver = solver;
            this.logs = logs;
            if (logs) {
                solver.enableOutput();
            }
            solver.setSolverSpecificParametersAsString("mip_abs_gap=0\nmip_rel_gap=" + settings.tolerance()
                    + "\nthreads=" + OrToolsEngine.highsThreads(settings.threads()) + point.parameters()
                    + (logs ? log.logParameters() : "\noutput_flag=false"));
        }

        @Override
        public boolean solve() {
            try {
                MPSolver.ResultStatus status = logs ? NativeOutput.muted(solver::solve) : solver.solve();
                return status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.INFEASIBLE;
            } catch (IllegalArgumentException e) {
                // A time-out has a status that the Java wrapper has no constant for.
                return false;
            }
        }

        @Override
        public double[] values() {
            return point.values();
        }

        @Override
        public double bound() {
            return log.dualBound();
        }

        @Override
        public void release() {
            solver.delete();
            point.delete();
            log.delete();
        }
    }
}
