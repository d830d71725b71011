package io.semidev.oracles;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import io.semidev.core.Constraints;
import io.semidev.core.InfeasibilityProof;
import io.semidev.core.LinearLimit;
import io.semidev.core.Norm;
import io.semidev.core.Problem;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Checks a proof of infeasibility as its Javadoc states it, in exact arithmetic, with nothing of the product but getters. */
public final class ProofChecker {
    private final Problem problem;
    private final Constraints constraints;
    private final BigDecimal[] slopes;
    /** By asset: what each unit of a short position takes off the sum. */
    private final BigDecimal[] shortCosts;

    private BigDecimal constant;

    private ProofChecker(Problem problem, double budget, BigDecimal onShorts) {
        this.problem = problem;
        constraints = problem.constraints();
        slopes = new BigDecimal[problem.sample().assets()];
        Arrays.fill(slopes, exact(budget));
        shortCosts = new BigDecimal[slopes.length];
        Arrays.fill(shortCosts, onShorts);
        constant = exact(-budget).add(onShorts.multiply(exact(constraints.maxShort())));
    }

    public static void assertRefutes(Problem problem, InfeasibilityProof proof) {
        ProofChecker sum = new ProofChecker(problem, proof.budget(), multiplier(proof.maxShort()));
        for (int index = 0; index < problem.constraints().limits().size(); index++) {
            LinearLimit limit = problem.constraints().limits().get(index);
            sum.addEnd(limit, limit.least(), multiplier(proof.lowerEnd(index)));
            sum.addEnd(limit, limit.most(), multiplier(proof.upperEnd(index)).negate());
        }
        problem.returnFloor().ifPresent(floor -> sum.addFloor(floor, multiplier(proof.returnFloor())));
        problem.worstReturnFloor().ifPresent(floor -> {
            sum.addFloor(floor, multiplier(proof.worstReturnFloor()));
            sum.subtractShift(proof);
        });
        if (IntStream.range(0, sum.slopes.length)
                .allMatch(asset -> problem.constraints().lowerBound(asset) <= sum.most(asset))) {
            assertThat(sum.highest(multiplier(proof.maxTurnover())))
                    .as("the most that the proof's sum can be")
                    .isNegative();
        }
    }

    private void addEnd(LinearLimit limit, double end, BigDecimal signed) {
        if (signed.signum() != 0) {
            for (int term = 0; term < limit.terms(); term++) {
                add(limit.asset(term), signed.multiply(exact(limit.coefficient(term))));
            }
            constant = constant.subtract(signed.multiply(exact(end)));
        }
    }

    private void addFloor(double floor, BigDecimal multiplier) {
        IntStream.range(0, slopes.length)
                .forEach(asset ->
                        add(asset, multiplier.multiply(exact(problem.sample().mean(asset)))));
        constant = constant.subtract(multiplier.multiply(exact(floor)));
    }

    private void subtractShift(InfeasibilityProof proof) {
        BigDecimal amount = exact(proof.worstReturnFloor()).multiply(exact(problem.radius()));
        if (problem.norm() == Norm.MAX) {
            constant = constant.subtract(amount);
            Arrays.setAll(shortCosts, asset -> shortCosts[asset].add(amount).add(amount));
            if (constraints.hasCash()) {
                // The other assets' sizes, without the help of the budget.
                constant = constant.add(amount);
                IntStream.range(0, slopes.length)
                        .filter(asset -> asset != constraints.cash())
                        .forEach(asset -> add(asset, amount.negate()));
            }
            return;
        }
        assertThat(constraints.hasCash() ? proof.peakShare(constraints.cash()) : 0)
                .isZero();
        BigDecimal shares = ZERO;
        for (int asset = 0; asset < slopes.length; asset++) {
            shares = shares.add(multiplier(proof.peakShare(asset)));
            add(asset, amount.multiply(exact(-proof.peakShare(asset))));
            shortCosts[asset] = shortCosts[asset].add(amount.multiply(exact(2 * proof.peakShare(asset))));
        }
        // Should rounding lift the shares above 1, the shift is overstated by at most that excess.
        constant = constant.add(
                amount.multiply(shares.subtract(ONE).max(ZERO)).multiply(exact(1 + constraints.maxShort())));
    }

    private BigDecimal highest(BigDecimal onTurnover) {
        BigDecimal highest = onTurnover.signum() == 0
                ? constant
                : constant.add(
                        onTurnover.multiply(exact(constraints.maxTurnover()).subtract(ONE)));
        for (int asset = 0; asset < slopes.length; asset++) {
            double least = constraints.lowerBound(asset);
            double most = most(asset);
            BigDecimal held = exact(constraints.holding(asset));
            BigDecimal trades = asset == constraints.cash() ? ZERO : ONE;
            BigDecimal slope = slopes[asset];
            BigDecimal shortCost = shortCosts[asset];
            highest = highest.add(DoubleStream.of(least, most, constraints.holding(asset), 0)
                    .filter(weight -> weight >= least && weight <= most)
                    .mapToObj(ProofChecker::exact)
                    .map(weight -> slope.multiply(weight)
                            .add(shortCost.multiply(weight.min(ZERO)))
                            .subtract(onTurnover.multiply(
                                    weight.subtract(held).abs().multiply(trades).subtract(held))))
                    .max(BigDecimal::compareTo)
                    .orElseThrow());
        }
        return highest;
    }

    private double most(int asset) {
        return PlainChecker.most(problem, asset);
    }

    private void add(int asset, BigDecimal amount) {
        slopes[asset] = slopes[asset].add(amount);
    }

    private static BigDecimal multiplier(double value) {
        assertThat(value >= 0).as("the multiplier %s is not negative", value).isTrue();
        return exact(value);
    }

    private static BigDecimal exact(double value) {
        return new BigDecimal(value);
    }
}
