package io.semidev.discrete.internal;

import io.semidev.core.internal.cells.Cells;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** The cells that are left to each asset at one node, once a count that is used up has fixed all the others. Immutable. */
final class Domain {
    final Cells cells;
    private final byte[] masks;

    /** How many more assets may be held, and how many more traded, beside those that must be. */
    final int spareAssets;

    final int spareTrades;

    /** Takes the masks over. */
    Domain(Cells cells, byte[] masks) {
        this.cells = cells;
        this.masks = masks;
        for (int asset = 0; asset < masks.length; asset++) {
            masks[asset] = (byte) (masks[asset] & cells.possible(asset));
        }
        int maxTrades = cells.problem.discreteLimits().maxTrades();
        spend(cells::zero, cells.mostAssets());
        spend(cells::untraded, maxTrades);
        spareAssets = spend(cells::zero, cells.mostAssets());
        spareTrades = spend(cells::untraded, maxTrades);
    }

    static Domain whole(Cells cells) {
        byte[] masks = new byte[cells.assets()];
        Arrays.fill(masks, (byte) -1);
        return new Domain(cells, masks);
    }

    /** Returns what is left of a count. If that is nothing, every asset that can stay in its uncounted cell must. */
    private int spend(IntUnaryOperator uncounted, int most) {
        if (most >= masks.length) {
            return most;
        }
        int spare = most;
        for (int asset = 0; asset < masks.length; asset++) {
            spare -= allows(asset, uncounted.applyAsInt(asset)) ? 0 : 1;
        }
        for (int asset = 0; spare == 0 && asset < masks.length; asset++) {
            masks[asset] =
                    allows(asset, uncounted.applyAsInt(asset)) ? (byte) uncounted.applyAsInt(asset) : masks[asset];
        }
        return spare;
    }

    /** The same with each of these bound changes made. */
    Domain after(List<BoundChange> changes) {
        byte[] narrower = masks.clone();
        for (BoundChange change : changes) {
            narrower[change.asset()] = (byte) (narrower[change.asset()] & change.mask());
        }
        return new Domain(cells, narrower);
    }

    boolean isEmpty() {
        boolean empty = spareAssets < 0 || spareTrades < 0;
        for (byte mask : masks) {
            empty |= mask == 0;
        }
        return empty;
    }

    int mask(int asset) {
        return masks[asset];
    }

    boolean allows(int asset, int cellMask) {
        return (masks[asset] & cellMask) != 0;
    }

    double least(int asset) {
        return cells.low(asset, Integer.numberOfTrailingZeros(masks[asset]));
    }

    double most(int asset) {
        return cells.high(asset, Integer.SIZE - 1 - Integer.numberOfLeadingZeros(masks[asset]));
    }
}
