package io.semidev.oracles;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import io.semidev.core.Constraints;
import io.semidev.core.LinearLimit;
import io.semidev.core.Model;
import io.semidev.core.Norm;
import io.semidev.core.Problem;
import io.semidev.core.Sample;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** An oracle that shares no code with the product: the problem as it is defined, with a purchase and a sale for each asset, in GLOP. */
public final class TextbookLp {
    private static final double OPEN = Double.POSITIVE_INFINITY;

    static {
        Loader.loadNativeLibraries();
    }

    private final Sample sample;
    private final MPSolver solver = MPSolver.createSolver("GLOP");
    private final MPObjective objective = solver.objective();
    private final MPVariable[] weights;

    /** The size of the largest position under the l1 norm, and otherwise the sum of all sizes. */
    private final MPVariable exposure;

    /** Returns are given in this unit, so that GLOP's absolute tolerances mean the same for all data. */
    private final double unit;

    private TextbookLp(Problem problem) {
        sample = problem.sample();
        double[] risks = IntStream.range(0, sample.assets())
                .mapToDouble(sample::semiDeviation)
                .filter(risk -> risk > 0)
                .sorted()
                .toArray();
        unit = risks.length == 0 ? 1 : risks[(risks.length - 1) / 2];
        Constraints constraints = problem.constraints();
        weights = new MPVariable[sample.assets()];
        exposure = solver.makeNumVar(
                problem.norm() == Norm.L1 || constraints.hasCash() ? 0 : 1, 1 + 2 * constraints.maxShort(), "");
        MPConstraint shorts = solver.makeConstraint(-OPEN, constraints.maxShort());
        MPConstraint gross = row(-OPEN, problem.norm() == Norm.L1 ? OPEN : -1, exposure, -1);
        MPConstraint budget = solver.makeConstraint(1, 1);
        double outside = 1
                - IntStream.range(0, weights.length)
                        .mapToDouble(constraints::holding)
                        .sum();
        MPConstraint turnover = solver.makeConstraint(-OPEN, constraints.maxTurnover() - outside);
        objective.setOffset(constraints.tradePenalty() * outside / unit);
        for (int asset = 0; asset < weights.length; asset++) {
            weights[asset] = solver.makeNumVar(constraints.lowerBound(asset), PlainChecker.most(problem, asset), "");
            if (constraints.lowerBound(asset) < 0) {
                MPVariable sold = solver.makeNumVar(0, OPEN, "");
                row(0, OPEN, weights[asset], 1).setCoefficient(sold, 1);
                row(0, OPEN, weights[asset], 1).setCoefficient(exposure, 1);
                shorts.setCoefficient(sold, 1);
                gross.setCoefficient(sold, 2);
            }
            budget.setCoefficient(weights[asset], 1);
            if (asset == constraints.cash()) {
                gross.setCoefficient(weights[asset], -1);
                continue;
            }
            row(-OPEN, 0, weights[asset], 1).setCoefficient(exposure, -1);
            MPConstraint balance = row(constraints.holding(asset), constraints.holding(asset), weights[asset], 1);
            for (int sign : new int[] {1, -1}) {
                MPVariable trade = solver.makeNumVar(0, OPEN, "");
                balance.setCoefficient(trade, sign);
                turnover.setCoefficient(trade, 1);
                objective.setCoefficient(trade, (constraints.tradePenalty() + constraints.ownPenalty(asset)) / unit);
            }
        }
        for (LinearLimit limit : constraints.limits()) {
            MPConstraint row = solver.makeConstraint(limit.least(), limit.most());
            IntStream.range(0, limit.terms())
                    .forEach(term -> row.setCoefficient(weights[limit.asset(term)], limit.coefficient(term)));
        }
        problem.returnFloor().ifPresent(floor -> addFloor(floor, 0));
        problem.worstReturnFloor().ifPresent(floor -> addFloor(floor, problem.radius()));
    }

    /** The least objective, or empty if GLOP finds no portfolio. */
    public static OptionalDouble optimum(Problem problem) {
        // GLOP takes bounds that cross for a broken model.
        if (IntStream.range(0, problem.sample().assets())
                .anyMatch(asset -> problem.constraints().lowerBound(asset) > PlainChecker.most(problem, asset))) {
            return OptionalDouble.empty();
        }
        TextbookLp lp = new TextbookLp(problem);
        MPVariable larger = lp.solver.makeNumVar(0, OPEN, "");
        lp.objective.setCoefficient(larger, 1);
        lp.objective.setCoefficient(lp.exposure, problem.radius() / lp.unit);
        for (int sign : problem.model() == Model.EXACT ? new int[] {1, -1} : new int[] {1}) {
            MPConstraint average = lp.row(-OPEN, 0, larger, -lp.sample.periods());
            for (int period = 0; period < lp.sample.periods(); period++) {
                MPVariable shortfall = lp.solver.makeNumVar(0, OPEN, "");
                average.setCoefficient(shortfall, 1);
                MPConstraint hinge = lp.row(-OPEN, 0, shortfall, -1);
                hinge.setCoefficient(lp.exposure, lp.scaled(-problem.radius()));
                for (int asset = 0; asset < lp.weights.length; asset++) {
                    hinge.setCoefficient(lp.weights[asset], lp.scaled(sign * lp.sample.deviation(period, asset)));
                }
            }
        }
        return lp.minimum();
    }

    /** The least of costsᵀx, the trade penalty, and {@code shiftCost} times the exposure. */
    static double leastCost(Problem problem, double[] costs, double shiftCost) {
        TextbookLp lp = new TextbookLp(problem);
        lp.objective.setCoefficient(lp.exposure, lp.scaled(shiftCost));
        IntStream.range(0, costs.length)
                .forEach(asset -> lp.objective.setCoefficient(lp.weights[asset], lp.scaled(costs[asset])));
        return lp.minimum().orElseThrow();
    }

    private void addFloor(double floor, double radius) {
        double size = Math.max(1, Math.abs(floor) / unit);
        MPConstraint row = row(0, OPEN, exposure, scaled(-radius) / size);
        IntStream.range(0, weights.length)
                .forEach(asset -> row.setCoefficient(weights[asset], scaled(sample.mean(asset) - floor) / size));
    }

    private MPConstraint row(double least, double most, MPVariable variable, double coefficient) {
        MPConstraint row = solver.makeConstraint(least, most);
        row.setCoefficient(variable, coefficient);
        return row;
    }

    /** GLOP takes a rounded zero for a tiny coefficient. */
    private double scaled(double amount) {
        return Math.abs(amount) < 1e-13 * unit ? 0 : amount / unit;
    }

    private OptionalDouble minimum() {
        solver.suppressOutput();
        // A set of one point can look empty at the tightest tolerance, so a refusal must stand up to 1e-9 and both
        // methods.
        MPSolver.ResultStatus status = MPSolver.ResultStatus.NOT_SOLVED;
        for (int attempt = 0; attempt < 6 && status != MPSolver.ResultStatus.OPTIMAL; attempt++) {
            solver.reset();
            solver.setSolverSpecificParametersAsString(
                    "use_preprocessing:false use_scaling:false dual_feasibility_tolerance:1e-11 use_dual_simplex:"
                            + (attempt % 2 == 0) + " primal_feasibility_tolerance:1e-" + (11 - attempt / 2));
            status = solver.solve();
        }
        assertThat(status)
                .as("the oracle's status")
                .isIn(MPSolver.ResultStatus.OPTIMAL, MPSolver.ResultStatus.INFEASIBLE);
        OptionalDouble value = status == MPSolver.ResultStatus.OPTIMAL
                ? OptionalDouble.of(unit * objective.value())
                : OptionalDouble.empty();
        solver.delete();
        return value;
    }
}
