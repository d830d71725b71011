package io.semidev.portfolio.internal.allocation;

import io.semidev.core.Norm;
import io.semidev.core.Problem;
import io.semidev.core.Solution;
import io.semidev.core.Status;
import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.core.internal.risk.Gap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds what the user should know about one answer. */
public final class Advice {

    /** A radius of this many typical semi-deviations was more likely meant as a percentage. */
    private static final double IMPLAUSIBLE_RADIUS = 2;

    private static final double IDLE_RISK_LIMIT = 3;

    private final Problem problem;
    private final Radius radius;
    private final List<String> assetNames;
    private final double tolerance;
    private final List<Diagnostic> warnings;

    public Advice(Problem problem, Radius radius, List<String> assetNames, double tolerance, List<Diagnostic> earlier) {
        this.problem = problem;
        this.radius = radius;
        this.assetNames = assetNames;
        this.tolerance = tolerance;
        this.warnings = new ArrayList<>(earlier);
    }

    public void onEarlierSteps(int shortfalls) {
        if (shortfalls > 0) {
            warnings.add(AllocationCode.EARLIER_STEPS_SHORT.of(shortfalls));
        }
    }

    public void onFlatModel(boolean tieIsBroken) {
        Optional<String> driver =
                radius.drivingAsset().stream().mapToObj(assetNames::get).findFirst();
        warnings.add(AllocationCode.FLAT_MODEL.of(
                radius.value(),
                tieIsBroken,
                driver,
                isImplausible() ? percentHint() : AllocationCode.ON_FLAT_MODELS.of(),
                problem.constraints().hasCash()));
    }

    /** A limit that is far above the risk of the highest mean, and of a typical asset, was more likely meant per year or in percent. As for a cap, 1 means none. */
    public void onRiskLimit(double maxRisk, Solution best) {
        if (maxRisk < 1
                && maxRisk
                        > IDLE_RISK_LIMIT
                                * Math.max(
                                        best.objective(),
                                        problem.sample().internal().typicalSemiDeviation())) {
            warnings.add(AllocationCode.IDLE_RISK_LIMIT.of(maxRisk, best.objective()));
        }
    }

    /** All the warnings, those about the final solution last. */
    public List<Diagnostic> on(Solution solution, boolean flat) {
        if (!flat && isImplausible()) {
            warnings.add(AllocationCode.HUGE_RADIUS.of(radius.value(), percentHint()));
        }
        warnings.addAll(solution.diagnostics());
        if (solution.status() != Status.OPTIMAL) {
            warnings.add(AllocationCode.NOT_OPTIMAL.of(
                    solution.solver(), solution.status().label(), solution.gap(), tolerance));
        }
        if (differ(solution.worstCase(), solution.risk())) {
            warnings.add(AllocationCode.WORST_CASE_HIGHER.of(solution.worstCase(), solution.risk()));
        }
        return warnings;
    }

    private boolean differ(double larger, double smaller) {
        return Gap.excess(larger, smaller, Gap.floor(problem)) > tolerance;
    }

    private boolean isImplausible() {
        return problem.norm() == Norm.MAX
                && radius.isGiven()
                && radius.value()
                        > IMPLAUSIBLE_RADIUS * problem.sample().internal().typicalSemiDeviation();
    }

    private Diagnostic percentHint() {
        return AllocationCode.RADIUS_IS_A_FRACTION.of(radius.value() / 100);
    }
}
