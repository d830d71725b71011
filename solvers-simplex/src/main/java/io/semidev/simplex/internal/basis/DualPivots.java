package io.semidev.simplex.internal.basis;

import io.semidev.core.method.Run;

/**
 * The dual simplex method, for a basis whose prices are optimal and whose point breaks some limits. Each pivot holds one broken
 * limit where it belongs, and lets go of the slot that costs least for that. The objective only rises, so it is a lower bound over
 * the working set all along.
 */
public final class DualPivots {
    /** Several times what a sound run takes. */
    private static final int PIVOTS_PER_SLOT = 4;

    /** Why the pivots ended. */
    public enum Ending {
        /** The point is within its bounds and rows. */
        FEASIBLE,
        /** The objective has reached the level that was asked for. */
        HIGH_ENOUGH,
        /** No working variable can mend a broken limit. */
        BLOCKED,
        /** The problem has changed too much for its last basis to help. */
        FAR_OFF,
        GAVE_UP
    }

    private final Run run;
    private final Basis basis;
    private final DualRatioTest ratios;
    private final Violations violations;
    private int pivotsLeft;

    /** It takes the tableau's gradient over, so the basis must be priced again afterwards. */
    public DualPivots(Run run, Basis basis, boolean mendsHinges) {
        this.run = run;
        this.basis = basis;
        ratios = new DualRatioTest(basis, run.algebra().kernels());
        violations = new Violations(basis, ratios, mendsHinges);
        pivotsLeft = PIVOTS_PER_SLOT * (basis.tableau.slots() + 1);
    }

    /** Pivots until the basis is feasible, or N times the objective has risen by {@code rise}. */
    public Ending run(double rise, long pivotLimit) {
        for (double left = rise; left > 0; left -= ratios.rise()) {
            int broken = violations.worst();
            if (violations.isFarOff()) {
                return Ending.FAR_OFF;
            }
            if (broken == Items.NONE) {
                return Ending.FEASIBLE;
            }
            if (pivotsLeft-- == 0 || run.limitReached(pivotLimit) != null) {
                return Ending.GAVE_UP;
            }
            double[] entries = violations.entries();
            if (!ratios.choose(entries, violations.excess(), basis.costOfCrossing(broken))) {
                return Ending.BLOCKED;
            }
            run.countIterations(1);
            pivot(broken, violations.excess() < 0 ? 1 : -1, entries);
        }
        return Ending.HIGH_ENOUGH;
    }

    /** @param direction in which the broken item must move */
    private void pivot(int broken, int direction, double[] entries) {
        Tableau tableau = basis.tableau;
        int slot = ratios.entering();
        basis.moveSlots(ratios.moved, ratios.moves, ratios.movedCount, slot);
        run.algebra().kernels().addScaled(-direction * ratios.price(), entries, tableau.slots(), tableau.gradient);
        if (slot == Tableau.NO_SLOT) {
            basis.hinges.cross(Items.index(broken));
        } else {
            // A slot's gradient leaves out its own hinge, which was counted if it lay above its kink.
            double own = Items.isHinge(broken) && direction > 0 ? basis.costOfCrossing(broken) : 0;
            tableau.gradient[slot] = direction * ratios.price() - own;
            basis.hold(broken, direction);
            tableau.exchangeUnpriced(slot, broken);
        }
        ratios.update();
    }
}
