package io.semidev.portfolio;

import io.semidev.core.Problem;
import io.semidev.core.Sample;
import io.semidev.core.Settings;
import io.semidev.core.Solution;
import io.semidev.core.Status;
import io.semidev.core.WarmStart;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** An optimizer's rules applied to one sample: its problems, its SAA portfolio and its clock. Not thread-safe. */
final class Calibration {
    /** State that the folds of a cross-validation share with the sample they came from. */
    private static final class Shared {
        final long startNanos = System.nanoTime();
        final List<Status> shortfalls = new ArrayList<>();
    }

    private final Optimizer optimizer;
    private final Sample sample;
    private final Problem unfloored;
    private final boolean lenient;
    private final Shared shared;

    private @Nullable WarmStart saaStart;
    private @Nullable Solution saa;
    private boolean relaxed;

    private Calibration(Optimizer optimizer, Sample sample, boolean lenient, Shared shared) {
        this.optimizer = optimizer;
        this.sample = sample;
        this.lenient = lenient;
        this.shared = shared;
        Problem capped = Problem.of(sample, 0).withMaxWeight(optimizer.maxWeight);
        if (!capped.isFeasible() && !lenient) {
            throw InfeasibleException.ofCap(optimizer.maxWeight, sample.assets());
        }
        unfloored = capped.isFeasible() ? capped : capped.withMaxWeight(1.0 / sample.assets());
    }

    /** Throws {@link InfeasibleException} for a cap or floor that is out of reach. */
    static Calibration strict(Optimizer optimizer, Sample sample) {
        return new Calibration(optimizer, sample, false, new Shared());
    }

    /** Falls back to the nearest cap and floor that can be met. */
    static Calibration lenient(Optimizer optimizer, Sample sample, @Nullable WarmStart saaStart) {
        Calibration calibration = new Calibration(optimizer, sample, true, new Shared());
        calibration.saaStart = saaStart;
        return calibration;
    }

    /** The same rules, leniently, on a part of this sample. */
    Calibration on(Sample part) {
        return new Calibration(optimizer, part, true, shared);
    }

    Sample sample() {
        return sample;
    }

    /** The optimizer's settings with what is left of its time limit. */
    Settings settings() {
        Settings settings = optimizer.settings;
        Duration spent = Duration.ofNanos(System.nanoTime() - shared.startNanos);
        return settings.timeLimit()
                .map(limit -> settings.withTimeLimit(limit.compareTo(spent) > 0 ? limit.minus(spent) : Duration.ZERO))
                .orElse(settings);
    }

    /** The floor that the user has stated for this radius, or the nearest reachable one. */
    OptionalDouble floor(double radius) {
        OptionalDouble stated = optimizer.floor.stated(radius);
        if (canReachFloor(radius)) {
            return stated;
        }
        double best = unfloored.bestMean().orElseThrow();
        if (!lenient) {
            double margin = stated.getAsDouble() - optimizer.floor.stated(0).orElseThrow();
            throw InfeasibleException.ofFloor(stated.getAsDouble(), best, margin);
        }
        return OptionalDouble.of(best);
    }

    boolean canReachFloor(double radius) {
        OptionalDouble stated = optimizer.floor.stated(radius);
        return stated.isEmpty()
                || unfloored.withReturnFloor(stated.getAsDouble()).isFeasible();
    }

    /** For work outside the solvers: whether it must stop, which then counts as a shortfall. */
    boolean mustStop() {
        boolean stop = Thread.currentThread().isInterrupted()
                || settings().timeLimit().filter(Duration::isZero).isPresent();
        if (stop) {
            shared.shortfalls.add(Status.TIME_LIMIT);
        }
        return stop;
    }

    Problem problem(double radius) {
        OptionalDouble floor = floor(radius);
        relaxed = unfloored.maxWeight() != optimizer.maxWeight || !floor.equals(optimizer.floor.stated(radius));
        Problem problem = unfloored.withRadius(radius).withModel(optimizer.model);
        if (optimizer.floor.isPaperRule()) {
            return problem.withReturnFloor(saa(OptionalDouble.empty()).mean());
        }
        return floor.isPresent() ? problem.withReturnFloor(floor.getAsDouble()) : problem;
    }

    /** Whether the last problem had to give way on its cap or floor. */
    boolean wasRelaxed() {
        return relaxed;
    }

    /** The portfolio of radius 0 under this floor. */
    Solution saa(OptionalDouble floor) {
        if (saa == null) {
            saa = solveSaa(unfloored, saaStart);
        }
        return floor.isEmpty() || saa.mean() >= floor.getAsDouble()
                ? saa
                : solveSaa(unfloored.withReturnFloor(floor.getAsDouble()), saa.warmStart());
    }

    /** The SAA portfolio with no floor as a start, if any rule has needed it. */
    @Nullable
    WarmStart solvedSaa() {
        return saa == null ? null : saa.warmStart();
    }

    private Solution solveSaa(Problem problem, @Nullable WarmStart start) {
        return counted(Auto.solver().solve(problem, settings().withWarmStart(start)));
    }

    /** Solves with the optimizer's solver: from {@code start}, or else from the best start at hand. */
    Solution solve(Problem problem, @Nullable WarmStart start) {
        WarmStart best = start != null ? start : givenStart().orElseGet(this::solvedSaa);
        return counted(optimizer.solver.solve(problem, settings().withWarmStart(best)));
    }

    /** A caller's warm start describes the whole sample, not a fold or a window of it. */
    private Optional<WarmStart> givenStart() {
        return lenient ? Optional.empty() : optimizer.settings.warmStart();
    }

    private Solution counted(Solution solution) {
        if (solution.status() != Status.OPTIMAL) {
            shared.shortfalls.add(solution.status());
        }
        return solution;
    }

    /** The statuses of the solves so far, those of the folds included, that were not optimal. */
    List<Status> shortfalls() {
        return List.copyOf(shared.shortfalls);
    }
}
