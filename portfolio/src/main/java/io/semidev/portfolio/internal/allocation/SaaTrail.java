package io.semidev.portfolio.internal.allocation;

import io.semidev.core.LiveSolver;
import io.semidev.portfolio.Auto;
import java.util.ArrayList;
import java.util.List;

/** Where the SAA solves of a sample and of its folds have ended, so that those of the next window can go on from there. */
public final class SaaTrail {
    /** The SAA portfolio always comes from {@link Auto}. */
    public final LiveSolver solver = LiveSolver.of(Auto.solver());

    private final List<SaaTrail> folds = new ArrayList<>();

    public synchronized SaaTrail ofFold(int fold) {
        while (folds.size() <= fold) {
            folds.add(new SaaTrail());
        }
        return folds.get(fold);
    }

    /** What a fold leaves of the window slides too, but for the few periods at its gap. */
    public void slide(int periods) {
        solver.slide(periods);
        folds.forEach(fold -> fold.slide(periods));
    }

    /** As {@link LiveSolver#select}. */
    public void select(int[] earlier) {
        solver.select(earlier);
        folds.forEach(fold -> fold.select(earlier));
    }
}
