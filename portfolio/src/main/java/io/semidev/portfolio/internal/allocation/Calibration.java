package io.semidev.portfolio.internal.allocation;

import io.semidev.core.Diagnostic;
import io.semidev.core.Norm;
import io.semidev.core.Problem;
import io.semidev.core.Sample;
import io.semidev.core.Solution;
import io.semidev.core.Solver;
import io.semidev.core.Status;
import io.semidev.core.WarmStart;
import io.semidev.core.internal.feasible.Vertex;
import io.semidev.portfolio.Auto;
import io.semidev.portfolio.InfeasibleException;
import io.semidev.portfolio.internal.limits.Conflict;
import io.semidev.portfolio.internal.limits.Demands;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The problems that an optimizer's choices make of one sample, and the SAA portfolio behind its rules. Not thread-safe. */
public final class Calibration {
    public final Choices choices;
    public final Sample sample;
    public final SolveClock clock;

    /** Whether demands that are out of reach give way, as they do in a backtest and in a fold. */
    final boolean lenient;

    /** All demands but the floor, loosened if they had to give way. */
    private Demands demands;

    private boolean capGaveWay;
    private boolean floorGaveWay;
    private List<Diagnostic> conflict = List.of();
    private @Nullable WarmStart saaStart;
    private @Nullable Solution saa;

    private Calibration(Choices choices, Sample sample, Demands demands, boolean lenient, SolveClock clock) {
        this.choices = choices;
        this.sample = sample;
        this.demands = demands;
        this.lenient = lenient;
        this.clock = clock;
    }

    /** Throws {@link InfeasibleException} for what is out of reach. */
    static Calibration strict(Choices choices, Sample sample, Demands demands) {
        Calibration calibration = new Calibration(choices, sample, demands, false, new SolveClock(choices.settings()));
        Problem unfloored = calibration.unfloored();
        if (!unfloored.isFeasible()) {
            throw Infeasibility.ofLimits(demands, Problem.of(sample, 0));
        }
        return calibration;
    }

    /** Falls back to the nearest demands that can be met. */
    public static Calibration lenient(Choices choices, Sample sample, Demands demands, @Nullable WarmStart saaStart) {
        Calibration calibration = new Calibration(choices, sample, demands, true, new SolveClock(choices.settings()));
        calibration.saaStart = saaStart;
        calibration.giveWay();
        return calibration;
    }

    private void giveWay() {
        Problem unfloored = unfloored();
        capGaveWay = Vertex.size(choices.maxWeight()) > sample.assets();
        if (capGaveWay) {
            demands = demands.withCap(1.0 / sample.assets());
        }
        if (!unfloored.isPlain() && !unfloored().isFeasible()) {
            Conflict found = Conflict.among(demands, Problem.of(sample, 0));
            conflict = found.names();
            demands = found.resolved();
        }
    }

    /** The same rules, leniently, on some of this sample's periods. */
    public Calibration on(Sample part) {
        return new Calibration(choices, part, demands, true, clock);
    }

    /** The same in a norm that may be another. The SAA portfolio does not depend on it, and is shared if it has been found. */
    public Calibration under(Norm norm) {
        if (norm == choices.norm()) {
            return this;
        }
        Calibration other = new Calibration(choices.withNorm(norm), sample, demands, lenient, clock);
        other.capGaveWay = capGaveWay;
        other.conflict = conflict;
        other.saaStart = saaStart;
        other.saa = saa;
        return other;
    }

    private Problem unfloored() {
        return demands.imposeOn(Problem.of(sample, 0));
    }

    /** The problem before any demand. */
    Problem free(double radius) {
        return Problem.of(sample, radius).withModel(choices.model()).withNorm(choices.norm());
    }

    /** With the floor, if the user has stated one. */
    Demands demands() {
        return choices.floor().demand().map(demands::plus).orElse(demands);
    }

    public boolean canReachFloor(double radius) {
        return choices.floor().demand().isEmpty()
                || demands().imposeOn(free(radius)).isFeasible();
    }

    /** The problem under the stated floor alone, or the nearest reachable one. */
    public Problem withStatedFloor(double radius) {
        Problem stated = demands().imposeOn(free(radius));
        floorGaveWay = !canReachFloor(radius);
        if (!floorGaveWay) {
            return stated;
        }
        if (!lenient) {
            throw Infeasibility.ofFloor(demands(), free(radius), choices.floor());
        }
        return stated.returnFloor().isPresent()
                ? stated.withReturnFloor(stated.bestMean().orElseThrow())
                : Conflict.among(demands(), free(radius)).resolved().imposeOn(free(radius));
    }

    /** The problem of least risk, which is where a search for the floor starts. */
    public Problem problem(double radius) {
        Problem stated = withStatedFloor(radius);
        return choices.floor().isPaperRule() && !choices.objective().searchesFloor()
                ? stated.withReturnFloor(saa(OptionalDouble.empty()).mean())
                : stated;
    }

    /** Whether the last problem had to give way on its cap or floor. */
    boolean wasRelaxed() {
        return capGaveWay || floorGaveWay;
    }

    /** The limits that conflicted and had to give way, if any did. */
    public List<Diagnostic> conflict() {
        return conflict;
    }

    /** The portfolio of radius 0 under this floor. */
    public Solution saa(OptionalDouble floor) {
        if (saa == null) {
            saa = solve(Auto.solver(), unfloored(), saaStart);
        }
        return floor.isEmpty() || saa.mean() >= floor.getAsDouble()
                ? saa
                : solve(Auto.solver(), unfloored().withReturnFloor(floor.getAsDouble()), saa.warmStart());
    }

    /** The SAA portfolio with no floor as a start, if any rule has needed it. */
    public @Nullable WarmStart solvedSaa() {
        return saa == null ? null : saa.warmStart();
    }

    /** {@code start}, or else the best at hand. A caller's warm start describes the whole sample, not a fold or a window. */
    @Nullable
    WarmStart bestStart(@Nullable WarmStart start) {
        return start != null
                ? start
                : choices.settings().warmStart().filter(given -> !lenient).orElseGet(this::solvedSaa);
    }

    public Solution solve(Problem problem, @Nullable WarmStart start) {
        return solve(choices.solver(), problem, bestStart(start));
    }

    /** Where the limits leave a single point, rounding can hide it from one start and not from another. */
    private Solution solve(Solver solver, Problem problem, @Nullable WarmStart start) {
        double tolerance = choices.settings().tolerance();
        Solution solution = clock.solve(solver, problem, tolerance, start);
        for (int retry = 0; retry < 2 && solution.status() == Status.INFEASIBLE; retry++) {
            solution = clock.solve(solver, problem, tolerance, retry == 0 ? solvedSaa() : null);
        }
        if (solution.status() == Status.INFEASIBLE) {
            throw Infeasibility.ofRounding();
        }
        return clock.count(solution);
    }
}
