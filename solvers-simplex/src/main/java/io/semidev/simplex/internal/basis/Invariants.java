package io.semidev.simplex.internal.basis;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/** What every basis satisfies exactly, whatever the rounding. For {@code assert}, so it runs under test alone. */
public final class Invariants {
    /** Slopes are sums of a few weights, added and taken away in any order. */
    private static final double SLOPE_ROUNDING = 1e-9;

    private Invariants() {}

    /** Returns true, or throws an error that names the broken invariant. */
    public static boolean hold(Basis basis) {
        if (basis.isBroken()) {
            return true;
        }
        Tableau tableau = basis.tableau;
        Set<Integer> items = new HashSet<>();
        Arrays.stream(tableau.fixed, 0, tableau.slots())
                .forEach(item -> require(items.add(item), "an item has one slot"));
        require(
                items.stream().filter(item -> !Items.isVariable(item)).count() == tableau.basicCount,
                "as many rows and hinges are tight as variables are basic");
        Arrays.stream(tableau.basics, 0, tableau.basicCount)
                .forEach(item -> require(items.add(item), "a basic variable has no slot"));

        WorkingSet working = basis.working;
        for (int position = 0; position < working.size; position++) {
            require(
                    items.contains(position) && working.members[working.variables[position]],
                    "a working variable is basic or fixed");
        }
        for (int variable = 0; variable < working.point.length; variable++) {
            require(
                    working.members[variable] || !working.polytope.isFree(variable, working.point[variable]),
                    "a variable outside the working set rests");
        }
        for (int row = 0; row < basis.rowStates.sides.length; row++) {
            require(
                    (basis.rowStates.sides[row] != RowStates.SLACK) == items.contains(Items.ofRow(row)),
                    "the tight rows are those with a slot");
        }
        requireSidesMatch(basis.hinges, items);
        return true;
    }

    private static void requireSidesMatch(Hinges hinges, Set<Integer> items) {
        double[] slopes = new double[hinges.slopes.length];
        for (int hinge = 0; hinge < hinges.count(); hinge++) {
            require(
                    hinges.weight(hinge) == 0 || (hinges.sides[hinge] == 0) == items.contains(Items.ofHinge(hinge)),
                    "the tight hinges are those with a slot");
            slopes[hinges.period(hinge)] += hinges.sign(hinge) * Math.max(0, hinges.sides[hinge]);
        }
        for (int period = 0; period < slopes.length; period++) {
            require(Math.abs(slopes[period] - hinges.slopes[period]) <= SLOPE_ROUNDING, "the slopes follow the sides");
        }
    }

    private static void require(boolean condition, String invariant) {
        if (!condition) {
            throw new AssertionError("not true: " + invariant);
        }
    }
}
