package io.semidev.portfolio.internal.allocation;

import io.semidev.core.Diagnostic;
import io.semidev.core.LiveSolver;
import io.semidev.core.Problem;
import io.semidev.core.Sample;
import io.semidev.core.diagnostic.Refusals;
import io.semidev.core.method.CertifiedSolver;
import io.semidev.data.InputException;
import io.semidev.portfolio.InfeasibleException;
import io.semidev.portfolio.internal.limits.ConstraintSet;
import io.semidev.portfolio.internal.rules.Universe;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An allocation on one whole sample, which accepts no relaxation: where one would be needed, it throws an {@link
 * InfeasibleException} that says what to move.
 */
public final class StrictAllocation {
    private final Choices choices;
    private final Sample sample;
    private final RadiusChooser chooser;
    private final List<String> assetNames;
    private final List<Diagnostic> warnings;
    private final SolveClock clock;
    private final ConstraintSet constraintSet;
    private final Calibration calibration;
    private final Radius radius;

    /** Checks the constraints, and chooses the radius. */
    public StrictAllocation(
            Choices choices, Sample returns, List<String> names, Universe universe, RadiusChooser chooser) {
        if (choices.mandate().restrainsTrades() && choices.mandate().holdings().isEmpty()) {
            throw AllocationCode.TRADES_NEED_HOLDINGS.refuse();
        }
        this.choices = choices;
        this.chooser = chooser;
        sample = overBenchmark(withForecasts(returns, names, universe), universe);
        assetNames = universe.assets;
        ConstraintSet limits = ConstraintSet.of(
                universe, IntStream.range(0, assetNames.size()).toArray(), choices.maxWeight(), universe.holdings());
        constraintSet = choices.floor().constraint().map(limits::plus).orElse(limits);
        InputException.unlessAccepted(universe.warnings(), choices.accepted());
        boolean calibrates = !(chooser instanceof Radius.Given) || takesDefaultFloor();
        warnings = calibrates && !choices.mandate().discreteLimits().isEmpty()
                ? Stream.concat(
                                universe.warnings().stream(),
                                Stream.of(AllocationCode.RULES_IGNORE_COUNTS.of(
                                        !(chooser instanceof Radius.Given), takesDefaultFloor())))
                        .toList()
                : universe.warnings();
        clock = new SolveClock(choices.settings());
        calibration = Calibration.ifLimitsHold(choices, sample, constraintSet, clock)
                .orElseThrow(() -> explainer(knownRadius()).ofLimits());
        // Before any work is spent on the radius.
        CertifiedSolver.requireSupport(choices.solver(), constraintSet.imposeOn(choices.free(sample, 0)));
        // A rule that reads the floor must not be given one that is out of reach at any radius.
        if (!floorAwaitsRadius() || chooser.restsOnFloor()) {
            requireFloor(knownRadius());
        }
        radius = calibration.radiusBy(chooser);
        if (floorAwaitsRadius()) {
            requireFloor(radius.value());
        }
        if (takesDefaultFloor() && !choices.mandate().discreteLimits().isEmpty()) {
            requireDefaultFloor();
        }
    }

    private static Sample withForecasts(Sample sample, List<String> names, Universe universe) {
        return universe.mandate
                .expectedReturns()
                .map(forecasts -> sample.withMeans(forecasts.internal().of(sample, names, universe::warn)))
                .orElse(sample);
    }

    /** The benchmark's forecast comes off the others, as its returns do. */
    private static Sample overBenchmark(Sample sample, Universe universe) {
        if (universe.benchmark == Universe.NO_BENCHMARK) {
            return sample;
        }
        double[][] excess = new double[universe.assets.size()][sample.periods()];
        for (int asset = 0; asset < excess.length; asset++) {
            int column = universe.column(asset);
            double mean =
                    sample.internal().sampleMeans()[column] - sample.internal().sampleMeans()[universe.benchmark];
            Arrays.setAll(
                    excess[asset],
                    period -> mean - (sample.deviation(period, column) - sample.deviation(period, universe.benchmark)));
        }
        Sample over = Sample.adoptColumns(excess);
        return !sample.internal().hasForecasts()
                ? over
                : over.withMeans(IntStream.range(0, excess.length)
                        .mapToDouble(asset -> sample.mean(universe.column(asset)) - sample.mean(universe.benchmark))
                        .toArray());
    }

    private boolean takesDefaultFloor() {
        return choices.floor().isPaperRule() && !choices.objective().searchesFloor();
    }

    /** A floor on the worst return rises with the radius. */
    private boolean floorAwaitsRadius() {
        return choices.floor().isWorstReturn() && !(chooser instanceof Radius.Given);
    }

    /** The radius if it was given, and otherwise the least that it can be. */
    private double knownRadius() {
        return chooser instanceof Radius.Given given ? given.value() : 0;
    }

    private void requireFloor(double atRadius) {
        if (!calibration.canReachFloor(atRadius)) {
            throw explainer(atRadius).ofFloor(choices.floor());
        }
    }

    /** It comes from the continuous problem, so a discrete one may not reach it. */
    private void requireDefaultFloor() {
        StatedFloor floor = new StatedFloor(StatedFloor.Kind.TARGET, calibration.defaultFloor());
        ConstraintSet floored = constraintSet.plus(floor.at(floor.value()));
        Problem free = choices.free(sample, radius.value());
        if (clock.feasiblePoint(floored.imposeOn(free)).isEmpty()) {
            throw Refusals.after(warnings, new Infeasibility(floored, free, clock, this::wouldAccept).ofFloor(floor));
        }
    }

    private Infeasibility explainer(double atRadius) {
        return new Infeasibility(constraintSet, choices.free(sample, atRadius), clock, this::wouldAccept);
    }

    /** Whether these constraints, in place of the user's, would need no relaxation. A rule may choose another radius for them. */
    private boolean wouldAccept(ConstraintSet moved) {
        Optional<Calibration> other = Calibration.ifLimitsHold(choices, sample, moved, clock);
        if (other.isEmpty()) {
            return false;
        }
        if (choices.objective().searchesFloor()) {
            return new Allocation(other.get(), assetNames, List.of())
                    .portfolio(other.get().radiusBy(chooser), other.get().liveSolver())
                    .relaxations()
                    .isEmpty();
        }
        return other.get()
                .canReachFloor(
                        floorAwaitsRadius() ? other.get().radiusBy(chooser).value() : knownRadius());
    }

    /** The best portfolio by the objective. */
    public Allocated portfolio() {
        return accepted(allocation().portfolio(radius, calibration.liveSolver()));
    }

    public List<Allocated> frontier(Frontier frontier) {
        Allocation allocation = allocation();
        LiveSolver live = calibration.liveSolver();
        clock.expectSearches(frontier.searches());
        Allocated safest = allocation.safest(radius, live);
        LiveSolver.Checkpoint atSafest = live.save();
        Allocated best = choices.objective().searchesFloor() ? accepted(allocation.portfolio(radius, live)) : null;
        live.restore(atSafest);
        return frontier.trace(allocation, live, safest, best);
    }

    /** A problem that is yet to be solved. */
    public record Posed(Problem problem, List<String> assetNames, List<Diagnostic> warnings) {}

    /** An objective that searches for its floor is solved for, and the problem has that floor. */
    public Posed pose() {
        if (choices.objective().searchesFloor()) {
            Allocated found = portfolio();
            return new Posed(found.problem(), assetNames, found.warnings());
        }
        return new Posed(calibration.problem(radius.value()).problem(), assetNames, warnings);
    }

    private Allocation allocation() {
        return new Allocation(calibration, assetNames, warnings);
    }

    /** The limits and the floor are known to hold, so only the objective can have given way. */
    private Allocated accepted(Allocated allocated) {
        if (allocated.relaxations().isEmpty()) {
            InputException.unlessAccepted(allocated.warnings(), choices.accepted());
            return allocated;
        }
        Goal objective = choices.objective();
        throw objective.kind() == Goal.Kind.MAX_RATIO
                ? explainer(radius.value()).ofRatio(objective.riskFree())
                : explainer(radius.value()).ofRisk(objective.maxRisk(), allocated.solution());
    }
}
