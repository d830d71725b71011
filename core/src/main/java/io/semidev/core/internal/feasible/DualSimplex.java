package io.semidev.core.internal.feasible;

import io.semidev.core.internal.Deadline;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Minimises a linear cost over boxed variables under a few tight rows, or finds multipliers that show the rows to conflict.
 *
 * <p>Every variable starts at its cheaper bound. Each step takes the worst violation, and raises its price until enough
 * variables have changed sides to remove it. Written here because core has no dependencies, and a step is one sweep.
 */
final class DualSimplex {
    /** How a search ended. */
    enum Ending {
        /** {@link #point} is a cheapest one. */
        SOLVED,
        /** {@link #conflict} says why there is none. */
        CONFLICT,
        /** Time ran out, or rounding defeated the search. */
        GAVE_UP
    }

    /** A violation that counts, in the unit of a row. */
    private static final double TOLERANCE = StatedLimits.TOLERANCE / 10;

    /** Rows give way to a conflict that is only rounding. Less than this would not move an end of 1. */
    private static final double LEAST_GIVE = 4e-16;

    /** A rate this small is a rounded zero, and so is one this small beside the largest term in it. */
    private static final double NOISE = 1e-11;

    private static final double MAGNIFIED_NOISE = 1e-14;

    /** A step stops short rather than pivot on less than this share of the largest rate that it passed. */
    private static final double STABLE_PIVOT = 1e-3;

    /** A pivot this small beside the largest term in it is taken only from a fresh inverse, since it may be the rounding of earlier steps. */
    private static final double SUSPECT_PIVOT = 1e-7;

    /** After this many steps of length zero in a row, the ties between the costs are broken. */
    private static final int DEGENERATE_PATIENCE = 20;

    /** By this share of their size: far above rounding, and far below any tolerance on the result. */
    private static final double PERTURBATION = 1e-12;

    /** Steps between two refactorisations, beyond the size of the inverse. */
    private static final int REFRESH_STEPS = 50;

    /** Far more steps per row and variable than any sound run takes. */
    private static final long STEPS_PER_DIMENSION = 200;

    private static final int NOTHING = Integer.MAX_VALUE;

    private final SparseRows rows;

    /** The rows before this one can give way. */
    private final int givingRows;

    private final double[] lower;
    private final double[] upper;
    private final double[] costs;
    private final TightInverse inverse;
    private final Cheapest passed = new Cheapest();
    private final SplittableRandom random = new SplittableRandom(1);

    private final double[] point;
    private final double[] reducedCosts;
    private final double[] activities;
    private final double[] prices;

    /** By tight row: +1 at its lower end and −1 at its upper. */
    private final double[] sides;

    /** How the violated item follows each resting variable, and the weights of the rows that give that. */
    private final double[] rates;

    private final double[] pressure;
    private double largestTerm;

    private final double nudge;

    private double give;

    /** +1 if the item that is being moved must rise, and −1 if it must fall. */
    private double direction;

    private int staleSteps;
    private int degenerateSteps;

    /** The bounds may be longer than the costs. If they cross, the point is of no use. */
    DualSimplex(SparseRows rows, int givingRows, double[] lower, double[] upper, double[] costs) {
        this.rows = rows;
        this.givingRows = givingRows;
        this.lower = lower;
        this.upper = upper;
        this.costs = costs.clone();
        double total = 0;
        for (double cost : costs) {
            total += Math.abs(cost);
        }
        nudge = PERTURBATION * (total > 0 ? total / costs.length : 1);
        inverse = new TightInverse(rows, costs.length);
        point = new double[costs.length];
        Arrays.setAll(point, variable -> costs[variable] < 0 ? upper[variable] : lower[variable]);
        reducedCosts = costs.clone();
        rates = new double[costs.length];
        activities = new double[rows.count()];
        prices = new double[rows.count()];
        sides = new double[rows.count()];

        pressure = new double[rows.count()];
    }

    static DualSimplex over(Polytope polytope, double[] costs) {
        return new DualSimplex(polytope.rows, polytope.limitRows, polytope.lower, polytope.upper, costs);
    }

    Ending solve(Deadline deadline) {
        long maxSteps = STEPS_PER_DIMENSION * ((long) rows.count() + costs.length);
        for (long step = 0; step < maxSteps && deadline.allows(workOfStep()); step++) {
            moveOntoTightRows();
            int violated = worstViolation();
            if (violated == NOTHING) {
                return Ending.SOLVED;
            }
            boolean removed = remove(violated);
            if (!removed && staleSteps == 0) {
                return Ending.CONFLICT;
            }
            // A conflict counts only when a fresh inverse shows it.
            if (!removed || ++staleSteps > REFRESH_STEPS + inverse.size) {
                if (!inverse.refactorise(deadline)) {
                    break;
                }
                reprice();
                staleSteps = 0;
            }
            if (degenerateSteps > DEGENERATE_PATIENCE) {
                breakTies();
            }
        }
        return Ending.GAVE_UP;
    }

    private long workOfStep() {
        return 2L * rows.starts[costs.length] + 4L * inverse.size * inverse.size;
    }

    double[] point() {
        return point;
    }

    /** By row: how the cost changes with the end that it is held at. */
    double[] rowPrices() {
        reprice();
        return prices;
    }

    /** By row: multipliers, positive at a lower end, of a combination of the rows that no point within the bounds can meet. */
    double[] conflict() {
        double[] multipliers = new double[pressure.length];
        for (int row = 0; row < multipliers.length; row++) {
            double multiplier = direction * pressure[row];
            multipliers[row] = Double.isFinite(rows.end(row, multiplier)) ? multiplier : 0;
        }
        return multipliers;
    }

    /** The row's lower end for a positive side and otherwise its upper, after giving way. */
    private double end(int row, double side) {
        return rows.end(row, side) - (row < givingRows ? side * give : 0);
    }

    /** The second sweep takes out the rounding of the first. */
    private void moveOntoTightRows() {
        for (int basic = 0; basic < inverse.size; basic++) {
            point[inverse.basics[basic]] = 0;
        }
        rows.measure(point, activities);
        double[] misses = new double[inverse.size];
        for (int sweep = 0; sweep < 2; sweep++) {
            for (int place = 0; place < misses.length; place++) {
                int row = inverse.tight[place];
                misses[place] = end(row, sides[row]) - activities[row];
            }
            for (int basic = 0; basic < misses.length; basic++) {
                double change = 0;
                for (int place = 0; place < misses.length; place++) {
                    change += inverse.entries[basic][place] * misses[place];
                }
                point[inverse.basics[basic]] += change;
                rows.add(inverse.basics[basic], change, activities);
            }
        }
    }

    private int worstViolation() {
        int worst = NOTHING;
        double largest = TOLERANCE;

        for (int index = -rows.count(); index < inverse.size; index++) {
            int item = index < 0 ? index : inverse.basics[index];
            double size = Math.abs(violation(item));
            if (size > largest && (item >= 0 || inverse.placeOfRow[TightInverse.rowOfItem(item)] == Polytope.NONE)) {
                worst = item;
                largest = size;
            }
        }
        // The budget moves the most variables at once, and is tight in the end anyway.
        return inverse.size == 0 && Math.abs(violation(TightInverse.itemOfRow(Polytope.BUDGET))) > TOLERANCE
                ? TightInverse.itemOfRow(Polytope.BUDGET)
                : worst;
    }

    /** How far the item must rise to be within its range; negative if it must fall. */
    private double violation(int item) {
        int row = TightInverse.rowOfItem(item);
        double value = item >= 0 ? point[item] : activities[row];
        double low = item >= 0 ? lower[item] : end(row, 1);
        double high = item >= 0 ? upper[item] : end(row, -1);
        return value < low ? low - value : value > high ? high - value : 0;
    }

    /** Holds the item at the end that it violates. Returns false if nothing, or nothing trustworthy, can bring it there. */
    private boolean remove(int violated) {
        double violation = violation(violated);
        direction = Math.signum(violation);
        double[] rowRates = inverse.express(violated);
        if (!collectCandidates(violated, rowRates, Math.abs(violation), NOISE)) {
            if (giveWay(passed.shortfall() + TOLERANCE / 2)) {
                return true;
            }
            // Rates too small to be trusted may yet be true, and there is no conflict while they could end it.
            if (!collectCandidates(violated, rowRates, Math.abs(violation), 0)) {
                return false;
            }
        }
        int freed = stablePivot(rowRates);
        double pivot = rate(freed, rowRates);
        if (Math.abs(pivot) < SUSPECT_PIVOT * largestTerm && staleSteps > 0) {
            return false;
        }
        degenerateSteps = passed.dearestKey() > nudge ? 0 : degenerateSteps + 1;
        for (int rank = 1; rank < passed.size(); rank++) {
            int variable = passed.item(rank);
            if (variable >= 0) {
                point[variable] = point[variable] == lower[variable] ? upper[variable] : lower[variable];
            }
        }
        double price = (freed >= 0 ? reducedCosts[freed] : prices[TightInverse.rowOfItem(freed)]) / pivot;
        for (int variable = 0; variable < rates.length; variable++) {
            reducedCosts[variable] -= price * rates[variable];
        }
        for (int place = 0; place < rowRates.length; place++) {
            prices[inverse.tight[place]] -= price * rowRates[place];
        }
        hold(violated, price);
        inverse.exchange(freed, violated, rowRates, pivot);
        return true;
    }

    /** Widens the rows if so little is left of a violation that it may be rounding, and returns whether it did. */
    private boolean giveWay(double left) {
        double leverage = 0;
        for (int row = 0; row < givingRows; row++) {
            leverage += Math.abs(pressure[row]);
        }
        double needed = give + left / leverage;
        if (give == StatedLimits.MOST_GIVE || !(needed <= StatedLimits.MOST_GIVE)) {
            return false;
        }
        give = Math.min(StatedLimits.MOST_GIVE, Math.max(LEAST_GIVE, 2 * needed));
        // An equality now has two ends, and belongs at the one that its price presses on.
        for (int place = 0; place < inverse.size; place++) {
            int row = inverse.tight[place];
            sides[row] = rows.low[row] >= rows.high[row] && prices[row] != 0 ? Math.signum(prices[row]) : sides[row];
        }
        return true;
    }

    /**
     * Offers everything that can move the violated item the right way, keyed by the price at which it would, and returns whether
     * that is enough. A variable needs a rate above {@code leastRate}.
     */
    private boolean collectCandidates(int violated, double[] rowRates, double violation, double leastRate) {
        passed.reset(violation - TOLERANCE / 2);
        largestTerm = violated < 0 ? 1 : 0;
        Arrays.fill(pressure, 0);
        if (violated < 0) {
            pressure[TightInverse.rowOfItem(violated)] = 1;
        }
        for (int place = 0; place < rowRates.length; place++) {
            pressure[inverse.tight[place]] = -rowRates[place];
            largestTerm = Math.max(largestTerm, Math.abs(rowRates[place]));
        }
        double noise = noise(NOISE);
        for (int place = 0; place < rowRates.length; place++) {
            int row = inverse.tight[place];
            double side = end(row, 1) >= end(row, -1) ? 0 : sides[row];
            double help = side * direction * rowRates[place];
            if (help > noise) {
                passed.offer(
                        TightInverse.itemOfRow(row), Math.max(0, side * prices[row]) / help, Double.POSITIVE_INFINITY);
            }
        }
        noise = noise(leastRate);
        for (int variable = 0; variable < rates.length; variable++) {
            rates[variable] = rows.charge(variable, pressure);
            double side = point[variable] == lower[variable] ? 1 : -1;
            double help = side * direction * rates[variable];
            if (side * reducedCosts[variable] < passed.cutOff() * help
                    && help > noise
                    && inverse.placeOfVariable[variable] == Polytope.NONE
                    && upper[variable] > lower[variable]) {
                passed.offer(
                        variable,
                        Math.max(0, side * reducedCosts[variable]) / help,
                        help * (upper[variable] - lower[variable]));
            }
        }
        // A shortfall that may be the rounding of a large violation is measured again after the step.
        return passed.shortfall() <= NOISE * violation;
    }

    private double noise(double leastRate) {
        return Math.max(leastRate * Math.min(1, largestTerm), MAGNIFIED_NOISE * largestTerm);
    }

    /** Any passed candidate is a valid place to stop; the furthest one of a fair size is taken. */
    private int stablePivot(double[] rowRates) {
        double largest = 0;
        for (int rank = 0; rank < passed.size(); rank++) {
            largest = Math.max(largest, Math.abs(rate(passed.item(rank), rowRates)));
        }
        while (Math.abs(rate(passed.item(0), rowRates)) < STABLE_PIVOT * largest) {
            passed.dropDearest();
        }
        return passed.item(0);
    }

    private double rate(int item, double[] rowRates) {
        return item >= 0 ? rates[item] : rowRates[inverse.placeOfRow[TightInverse.rowOfItem(item)]];
    }

    private void hold(int item, double price) {
        if (item >= 0) {
            point[item] = direction > 0 ? lower[item] : upper[item];
            reducedCosts[item] = price;
        } else {
            int row = TightInverse.rowOfItem(item);
            sides[row] = direction;

            prices[row] = price;
        }
    }

    /** Makes each resting variable a little more content with its bound, by a random amount. */
    private void breakTies() {
        for (int variable = 0; variable < costs.length; variable++) {
            if (inverse.placeOfVariable[variable] == Polytope.NONE && Math.abs(reducedCosts[variable]) < nudge / 2) {
                double change = (point[variable] == lower[variable] ? nudge : -nudge) * random.nextDouble(1, 2);
                costs[variable] += change;
                reducedCosts[variable] += change;
            }
        }
        degenerateSteps = 0;
    }

    /** The prices at which every basic variable has no reduced cost; the second sweep refines the first. */
    private void reprice() {
        Arrays.fill(prices, 0);
        for (int sweep = 0; sweep < 2; sweep++) {
            double[] misses = new double[inverse.size];
            Arrays.setAll(misses, basic -> costs[inverse.basics[basic]] - rows.charge(inverse.basics[basic], prices));
            for (int basic = 0; basic < misses.length; basic++) {
                for (int place = 0; place < misses.length; place++) {
                    prices[inverse.tight[place]] += misses[basic] * inverse.entries[basic][place];
                }
            }
        }
        Arrays.setAll(reducedCosts, variable -> costs[variable] - rows.charge(variable, prices));
    }
}
