package io.semidev.bench.internal.run;

import io.semidev.core.Problem;
import io.semidev.core.Progress;
import io.semidev.core.Settings;
import io.semidev.core.Solver;
import io.semidev.reports.render.Numbers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** How a solver's gap closes over time, from solves that are not timed. */
final class GapTrace {
    /** Traced solves repeat for this long, so a slower one runs once. */
    private static final double TRACE_SECONDS = 0.5;

    private static final Duration LONGEST_TRACE = Duration.ofSeconds(2);
    private static final int TRACE_POINTS = 40;

    private GapTrace() {}

    /** Pairs of seconds and gap, thinned to points that are evenly spaced in the logarithm of time. */
    static List<List<Double>> of(Solver solver, Problem problem, Settings settings, double effort) {
        List<Progress> states = fastestTracedSolve(solver, problem, settings, effort);
        states.removeIf(state -> !Double.isFinite(state.gap()));
        List<List<Double>> points = new ArrayList<>();
        double next = 0;
        for (int index = 0; index < states.size(); index++) {
            Progress state = states.get(index);
            if (state.seconds() >= next || index == states.size() - 1) {
                points.add(List.of(rounded(state.seconds()), rounded(state.gap())));
                double span =
                        states.get(states.size() - 1).seconds() / states.get(0).seconds();
                next = state.seconds() * Math.pow(span, 1.0 / TRACE_POINTS);
            }
        }
        return points;
    }

    /** The first traced solves take paths that the timed ones never compiled, and the last tends to hold a pause. */
    private static List<Progress> fastestTracedSolve(Solver solver, Problem problem, Settings settings, double effort) {
        List<Progress> fastest = new ArrayList<>();
        double least = Double.POSITIVE_INFINITY;
        double spent = 0;
        do {
            List<Progress> states = new ArrayList<>();
            Settings traced = settings.withTimeLimit(LONGEST_TRACE).withListener(states::add);
            double seconds = Stopwatch.seconds(() -> solver.solve(problem, traced));
            if (seconds < least) {
                least = seconds;
                fastest = states;
            }
            spent += seconds;
        } while (spent < effort * TRACE_SECONDS);
        return fastest;
    }

    private static double rounded(double value) {
        return Double.parseDouble(Numbers.significant(value, 3));
    }
}
