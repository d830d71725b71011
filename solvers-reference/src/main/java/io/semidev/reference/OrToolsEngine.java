package io.semidev.reference;

import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPSolverParameters.DoubleParam;
import com.google.ortools.linearsolver.MPSolverParameters.IntegerParam;
import com.google.ortools.linearsolver.MPSolverParameters.LpAlgorithmValues;
import com.google.ortools.linearsolver.MPSolverParameters.PresolveValues;
import io.semidev.core.Sample;
import io.semidev.core.Settings;
import io.semidev.reference.internal.NativeOutput;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/**
 * The settings that were fastest for each solver behind OR-Tools; docs/benchmarking.md lists them. The LP
 * comes scaled and has nothing for a presolve to remove, so both are mostly turned off. A search runs on its defaults, but for the gap and the threads.
 */
public enum OrToolsEngine {
    HIGHS("HIGHS_LP"),
    HIGHS_IPM("HIGHS_LP"),
    SCIP("SCIP"),
    GLOP("GLOP"),
    CLP("CLP"),
    PDLP("PDLP"),
    GUROBI("GUROBI_LP");

    /** The simplex codes' default feasibility tolerance; only a tighter gap asks for less. */
    private static final double DEFAULT_FEASIBILITY = 1e-7;

    /** HiGHS accepts nothing tighter. */
    private static final double TIGHTEST_FEASIBILITY = 1e-10;

    /** CLP's presolve pays on data up to about this size. */
    private static final long CLP_PRESOLVE_CELLS = 200_000;

    private static final AtomicInteger HIGHS_THREADS = new AtomicInteger(-1);

    public final String id;

    OrToolsEngine(String id) {
        this.id = id;
    }

    /** HiGHS sizes its threads once in a process, and refuses any other number later. Zero leaves the choice to it. */
    private static int highsThreads(int wanted) {
        HIGHS_THREADS.compareAndSet(-1, wanted);
        return HIGHS_THREADS.get() == wanted ? wanted : 0;
    }

    /** Gurobi prints its licence and each parameter that is set, before any setting can stop it. The others are silent. */
    <T> T quietly(Supplier<T> call) {
        return this == GUROBI ? NativeOutput.muted(call) : call.get();
    }

    boolean prefersDual(Sample sample) {
        return switch (this) {
            case HIGHS, GLOP, PDLP -> true;

            case CLP, HIGHS_IPM -> sample.periods() >= sample.assets();
            // Gurobi chooses between the two by itself.
            case GUROBI, SCIP -> false;
        };
    }

    boolean isHighs() {
        return this == HIGHS || this == HIGHS_IPM;
    }

    /** Whether OR-Tools starts this solver from its last basis after the model has changed. */
    boolean keepsItsBasis() {
        return this == GLOP || this == CLP || this == GUROBI;
    }

    /** Of HiGHS's search. */
    static String searchParameters(Settings settings) {
        return "mip_abs_gap=0\nmip_rel_gap=" + settings.tolerance() + "\nthreads=" + highsThreads(settings.threads())
                + "\noutput_flag=false";
    }

    /** Parameters in the solver's own syntax. */
    public String ownParameters(Settings settings) {
        double feasibility = feasibility(settings);
        return switch (this) {
            case HIGHS ->
                "threads=" + highsThreads(0)
                        + "\noutput_flag=false\npresolve=off\nsimplex_scale_strategy=0\nprimal_feasibility_tolerance="
                        + feasibility + "\ndual_feasibility_tolerance=" + feasibility;
            case HIGHS_IPM ->
                HIGHS.ownParameters(settings) + "\nsolver=ipm\nrun_crossover=choose\nipm_optimality_tolerance="
                        + Math.max(1e-12, settings.tolerance() / 10);
            // Its own handler prints to standard output, and hides the signal from Java.
            case SCIP -> "misc/catchctrlc = FALSE";
            case GLOP ->
                "use_dual_simplex:true use_preprocessing:false use_scaling:false primal_feasibility_tolerance:"
                        + feasibility + " dual_feasibility_tolerance:" + feasibility;
            case PDLP ->
                "termination_criteria{simple_optimality_criteria{eps_optimal_relative:" + settings.tolerance()
                        + " eps_optimal_absolute:" + settings.tolerance() + "}}";
            case GUROBI -> "Threads " + settings.threads();
            case CLP -> "";
        };
    }

    /** Parameters that OR-Tools translates. The caller deletes them. */
    MPSolverParameters commonParameters(Sample sample, Settings settings) {
        MPSolverParameters parameters = new MPSolverParameters();
        if (this == CLP || this == GUROBI) {
            parameters.setDoubleParam(DoubleParam.PRIMAL_TOLERANCE, Math.max(1e-9, feasibility(settings)));
            parameters.setDoubleParam(DoubleParam.DUAL_TOLERANCE, Math.max(1e-9, feasibility(settings)));
        }
        if (this == SCIP) {
            parameters.setDoubleParam(DoubleParam.RELATIVE_MIP_GAP, settings.tolerance());
        }
        if (this == CLP) {
            parameters.setIntegerParam(IntegerParam.LP_ALGORITHM, LpAlgorithmValues.DUAL.swigValue());
            if (sample.internal().cells() > CLP_PRESOLVE_CELLS) {
                parameters.setIntegerParam(IntegerParam.PRESOLVE, PresolveValues.PRESOLVE_OFF.swigValue());
            }
        }
        return parameters;
    }

    private static double feasibility(Settings settings) {
        return Math.max(TIGHTEST_FEASIBILITY, Math.min(DEFAULT_FEASIBILITY, settings.tolerance() / 10));
    }
}
