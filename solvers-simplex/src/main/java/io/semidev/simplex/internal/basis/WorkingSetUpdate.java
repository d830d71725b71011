package io.semidev.simplex.internal.basis;

import io.semidev.core.kernels.Algebra;
import io.semidev.core.kernels.Selection;
import io.semidev.solvers.PartialPricing;
import java.util.Arrays;

/** Brings partial pricing's choice into a basis, in the slots of the least promising resting variables. */
public final class WorkingSetUpdate {
    private WorkingSetUpdate() {}

    /** Only beyond {@code maxResting} resting variables does any make room. */
    public static void admit(Basis basis, PartialPricing partialPricing, int maxResting, Algebra algebra) {
        WorkingSet working = basis.working;
        Tableau tableau = basis.tableau;
        double[] slopes = basis.hinges.slopes;
        int[] vacated = leastPromising(basis, partialPricing.chosenCount(), maxResting - partialPricing.chosenCount());
        for (int rank = 0; rank < partialPricing.chosenCount(); rank++) {
            int slot = rank < vacated.length ? vacated[rank] : tableau.slots();
            int position;
            if (rank < vacated.length) {
                position = tableau.fixed[slot];
                working.replace(position, partialPricing.chosen(rank));
            } else {
                position = working.append(partialPricing.chosen(rank));
            }
            working.prices[position] = working.outsidePrices[position]
                    + algebra.kernels().dot(working.columns[position], slopes, slopes.length)
                    + basis.hinges.shiftPrice() * working.shifts[position];
            tableau.enter(slot, position);
        }
        algebra.addWork((long) partialPricing.chosenCount() * slopes.length);
        tableau.reprice();
        assert Invariants.hold(basis);
    }

    /** Lets the least promising resting variables go, beyond {@code maxResting}. The basis must be priced again before a pivot. */
    public static void dismiss(Basis basis, int maxResting) {
        int[] slots = leastPromising(basis, Integer.MAX_VALUE, maxResting);
        Arrays.sort(slots);
        basis.working.store();
        for (int index = slots.length - 1; index >= 0; index--) {
            basis.tableau.drop(slots[index]);
        }
    }

    /** Up to {@code most} slots of resting variables that cannot improve, so that at least {@code staying} resting ones are left. */
    private static int[] leastPromising(Basis basis, int most, int staying) {
        Tableau tableau = basis.tableau;
        double[] promise = new double[tableau.slots()];
        int resting = 0;
        int useless = 0;
        for (int slot = 0; slot < promise.length; slot++) {
            int item = tableau.fixed[slot];
            if (Items.isVariable(item) && !basis.working.isFree(item)) {
                promise[slot] = basis.improvementRate(slot) / Math.sqrt(tableau.norms[slot]);
                resting++;
                useless += promise[slot] < 0 ? 1 : 0;
            }
        }
        int[] slots = new int[Math.max(0, Math.min(Math.min(useless, most), resting - staying))];
        Selection.smallest(promise, promise.length, slots.length, slots);
        return slots;
    }
}
