package io.semidev.portfolio.internal.allocation;

import io.semidev.core.DiscreteLimits;
import io.semidev.core.LiveSolver;
import io.semidev.core.LiveSolver.Checkpoint;
import io.semidev.core.Norm;
import io.semidev.core.Problem;
import io.semidev.core.Sample;
import io.semidev.core.Solution;
import io.semidev.core.WarmStart;
import io.semidev.core.internal.feasible.Vertex;
import io.semidev.portfolio.Auto;
import io.semidev.portfolio.internal.limits.Conflict;
import io.semidev.portfolio.internal.limits.Constraint;
import io.semidev.portfolio.internal.limits.ConstraintSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The problems that an optimizer's choices make of one sample, and the SAA portfolio behind its rules. Whatever is out of reach
 * gives way, and each problem comes with its relaxations: it is for the caller to accept them or not. Not thread-safe.
 */
public final class Calibration {
    public final Choices choices;
    public final Sample sample;
    public final SolveClock clock;

    /** All constraints but the floor, after any relaxations. They do not depend on the returns. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Limits(ConstraintSet constraintSet, double[] feasiblePoint, List<Relaxation> relaxations) {}

    private final Limits limits;
    private final Optional<Constraint> floor;
    private final SaaTrail trail;
    private @Nullable Solution saa;
    private @Nullable Calibration continuous;

    private Calibration(
            Choices choices,
            Sample sample,
            SolveClock clock,
            Limits limits,
            Optional<Constraint> floor,
            SaaTrail trail) {
        this.choices = choices;
        this.sample = sample;
        this.clock = clock;
        this.limits = limits;
        this.floor = floor;
        this.trail = trail;
    }

    /** Empty unless all the constraints but the floor can be met as they are. */
    static Optional<Calibration> ifLimitsHold(
            Choices choices, Sample sample, ConstraintSet constraintSet, SolveClock clock) {
        ConstraintSet limits = constraintSet.withoutFloor();
        return clock.feasiblePoint(limits.imposeOn(Problem.of(sample, 0)))
                .map(feasiblePoint -> new Calibration(
                        choices,
                        sample,
                        clock,
                        new Limits(limits, feasiblePoint, List.of()),
                        constraintSet.floor(),
                        new SaaTrail()));
    }

    /** For constraints that have no floor among them, since the choices have that. */
    public static Calibration of(Choices choices, Sample sample, ConstraintSet constraintSet, SaaTrail trail) {
        SolveClock clock = new SolveClock(choices.settings());
        Limits limits = settle(constraintSet, Problem.of(sample, 0), choices.maxWeight(), clock);
        return new Calibration(choices, sample, clock, limits, choices.floor().constraint(), trail);
    }

    private static Limits settle(ConstraintSet asked, Problem free, double cap, SolveClock clock) {
        List<Relaxation> relaxations = new ArrayList<>();
        ConstraintSet constraintSet = asked;
        if (Vertex.size(cap) > free.sample().assets()) {
            relaxations.add(Relaxation.of(Relaxation.Kind.CAP));
            constraintSet = constraintSet.withCap(1.0 / free.sample().assets());
        }
        Optional<double[]> feasiblePoint = clock.feasiblePoint(constraintSet.imposeOn(free));
        if (feasiblePoint.isEmpty()) {
            Conflict conflict = clock.conflict(constraintSet, free);
            relaxations.add(new Relaxation(Relaxation.Kind.LIMIT, conflict.names()));
            constraintSet = conflict.resolved();
            feasiblePoint = clock.feasiblePoint(constraintSet.imposeOn(free));
        }
        return new Limits(constraintSet, feasiblePoint.orElseThrow(), List.copyOf(relaxations));
    }

    /** The same rules and forecasts on what a fold leaves of the sample, which a caller's warm start does not describe. */
    public Calibration without(int fold, Sample part) {
        Sample alike = sample.internal().hasForecasts()
                ? part.withMeans(sample.internal().means())
                : part;
        return new Calibration(
                choices.withSettings(choices.settings().withWarmStart(null)),
                alike,
                clock,
                limits,
                floor,
                trail.ofFold(fold));
    }

    /** The same in a norm that may be another. The SAA portfolio does not depend on it, and is shared if it has been found. */
    public Calibration under(Norm norm) {
        if (norm == choices.norm()) {
            return this;
        }
        Calibration other = new Calibration(choices.withNorm(norm), sample, clock, limits, floor, trail);
        other.saa = saa;
        return other;
    }

    /** With the floor, if the user has stated one. */
    ConstraintSet constraintSet() {
        return floor.map(limits.constraintSet::plus).orElse(limits.constraintSet);
    }

    public boolean canReachFloor(double radius) {
        return feasiblePoint(constraintSet(), choices.free(sample, radius)).isPresent();
    }

    private Optional<double[]> feasiblePoint(ConstraintSet constraintSet, Problem free) {
        return constraintSet.floor().isEmpty()
                ? Optional.of(limits.feasiblePoint)
                : clock.feasiblePoint(constraintSet.imposeOn(free));
    }

    /** A rule works on the problem without discrete limits, since it solves many. */
    public Radius radiusBy(RadiusChooser rule) {
        return rule.choose(continuous());
    }

    private Calibration continuous() {
        if (choices.mandate().discreteLimits().isEmpty()) {
            return this;
        }
        if (continuous == null) {
            // A MIP solver may take nothing else.
            boolean serves =
                    choices.solver().whyUnsupported(Problem.of(sample, 0)).isEmpty();
            Choices own = choices.withMandate(choices.mandate().withDiscreteLimits(DiscreteLimits.none()))
                    .withSolver(serves ? choices.solver() : Auto.solver());
            continuous = new Calibration(
                    own,
                    sample,
                    clock,
                    new Limits(limits.constraintSet.continuous(), limits.feasiblePoint, limits.relaxations),
                    floor,
                    trail);
        }
        return continuous;
    }

    /** The problem under the stated floor alone, or the nearest reachable one. */
    public Calibrated withStatedFloor(double radius) {
        return within(constraintSet(), radius);
    }

    private Calibrated within(ConstraintSet constraintSet, double radius) {
        Problem free = choices.free(sample, radius);
        Problem stated = constraintSet.imposeOn(free);
        Optional<double[]> feasiblePoint = feasiblePoint(constraintSet, free);
        if (feasiblePoint.isPresent()) {
            return new Calibrated(stated, feasiblePoint.get(), limits.relaxations);
        }
        Calibrated lowered;
        if (stated.returnFloor().isPresent()) {
            double[] maxMean = clock.maxMean(stated);
            lowered = new Calibrated(
                    stated.withReturnFloor(sample.internal().mean(maxMean)), maxMean, limits.relaxations);
        } else {
            Problem resolved = clock.conflict(constraintSet, free).resolved().imposeOn(free);
            lowered = new Calibrated(resolved, clock.feasiblePoint(resolved).orElseThrow(), limits.relaxations);
        }
        return lowered.relaxing(Relaxation.of(Relaxation.Kind.FLOOR));
    }

    /** The problem of least risk, which is where a search for the floor starts. */
    public Calibrated problem(double radius) {
        Calibrated stated = withStatedFloor(radius);
        if (!choices.floor().isPaperRule() || choices.objective().searchesFloor()) {
            return stated;
        }
        return stated.problem().isDiscrete()
                ? within(constraintSet().plus(Constraint.mean(defaultFloor())), radius)
                : stated.withFloor(defaultFloor(), continuous().saa().weights());
    }

    /** The paper's rule: the mean of the SAA portfolio. */
    double defaultFloor() {
        return continuous().saa().mean();
    }

    private Calibrated unfloored() {
        return new Calibrated(
                limits.constraintSet.imposeOn(Problem.of(sample, 0)), limits.feasiblePoint, limits.relaxations);
    }

    private Solution saa() {
        if (saa == null) {
            saa = clock.count(
                    clock.solve(trail.solver, unfloored(), choices.settings().tolerance(), null));
        }
        return saa;
    }

    /** The portfolio of radius 0 under the return floor of this problem. */
    public Solution saa(Calibrated floored) {
        OptionalDouble least = floored.problem().returnFloor();
        if (least.isEmpty() || saa().mean() >= least.getAsDouble()) {
            return saa();
        }
        Calibrated problem = unfloored().withFloor(least.getAsDouble(), floored.feasiblePoint());
        return clock.count(clock.solve(fromSaa(), problem, choices.settings().tolerance(), null));
    }

    /** Of the portfolios that tie with this optimum, the one of least sample risk. Empty if nothing ties, or under discrete limits. */
    public Optional<Solution> breakTie(Problem problem, Solution optimum) {
        Ties ties = new Ties(problem, optimum);
        return ties.mayExist(choices.settings().tolerance())
                ? ties.leastSampleRisk(fromSaa(), clock)
                : Optional.empty();
    }

    /** Whether the least risk at this radius is the radius itself. */
    public boolean isFlatAt(double radius) {
        Calibrated stated = problem(radius);
        // No deviation of a tied portfolio exceeds the radius, so neither does its sample risk.
        return saa(stated).objective() <= radius
                && new Ties(
                                stated.problem(),
                                clock.solve(
                                        fromSaa(), stated, choices.settings().tolerance(), null))
                        .areAtRadius(choices.settings().tolerance());
    }

    /** A sequence of {@link Auto} that starts where the last SAA solve ended. */
    private LiveSolver fromSaa() {
        LiveSolver branch = LiveSolver.of(Auto.solver());
        branch.restore(saa == null ? Checkpoint.COLD : trail.solver.save());
        return branch;
    }

    /** A new sequence of the chosen solver. */
    public LiveSolver liveSolver() {
        return LiveSolver.of(choices.solver());
    }

    public Solution solve(Calibrated problem, LiveSolver live) {
        return clock.count(solve(problem, live, choices.settings().tolerance()));
    }

    /** A new sequence starts from the caller's warm start, or else from the SAA portfolio if a rule has needed that. */
    Solution solve(Calibrated problem, LiveSolver live, double tolerance) {
        WarmStart given = choices.settings().warmStart().orElse(null);
        if (live.save() == Checkpoint.COLD && given == null && saa != null) {
            live.restore(trail.solver.save());
        }
        if (given == null && problem.problem().isDiscrete()) {
            // Finding the feasible point has taken a search already.
            given = WarmStart.of(problem.feasiblePoint(), new double[sample.periods()]);
        }
        return clock.solve(live, problem, tolerance, given);
    }
}
