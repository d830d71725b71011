package io.semidev.core.internal.proof;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The portfolios whose weights lie in some of their cells. Only a {@link TreeProof} can make one, or raise its bound. */
public final class Region {
    /** Null for the root. Any other is its parent with one asset kept to the cells of a mask. */
    final @Nullable Region parent;

    final int asset;
    final int mask;
    double bound;

    Region(@Nullable Region parent, int asset, int mask) {
        this.parent = parent;
        this.asset = asset;
        this.mask = mask;
        bound = parent == null ? 0 : parent.bound;
    }

    /** No portfolio in it has a smaller objective. Infinite if it has none. */
    public double bound() {
        return bound;
    }

    /** By asset: the mask of the cells that the splits have left it. */
    public byte[] masks(int assets) {
        byte[] masks = new byte[assets];
        Arrays.fill(masks, (byte) -1);
        for (Region region = this; region.parent != null; region = region.parent) {
            masks[region.asset] = (byte) (masks[region.asset] & region.mask);
        }
        return masks;
    }
}
