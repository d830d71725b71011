package io.semidev.core.internal.proof;

import java.util.Arrays;

/**
 * Bounds the total cost of one piece for each asset, if only so many may be positions and only so many trades. Each count gets a
 * price, and the best price is what the first asset beyond the count would gain.
 */
final class Choice {
    private final Pieces pieces;

    /** By asset: the least cost of not holding it, of keeping a holding, and of anything else. Infinite where it cannot. */
    private final double[] out;

    private final double[] kept;
    private final double[] moved;
    private final double[] gains;

    Choice(Pieces pieces) {
        this.pieces = pieces;
        out = new double[pieces.zero.length];
        Arrays.fill(out, Double.POSITIVE_INFINITY);
        kept = out.clone();
        moved = out.clone();
        gains = new double[out.length];
    }

    void allow(int asset, int piece, double cost) {
        double[] kind = 1 << piece == pieces.zero[asset] ? out : 1 << piece == pieces.untraded[asset] ? kept : moved;
        kind[asset] = Math.min(kind[asset], cost);
    }

    /** The assets that have no choice must be within both counts. */
    double least(double guessedAssetPrice) {
        double tradePrice = 0;
        if (pieces.maxTrades < out.length) {
            for (int asset = 0; asset < out.length; asset++) {
                double untraded = isHeldNow(asset) ? kept[asset] + guessedAssetPrice : out[asset];
                double closed = isHeldNow(asset) ? out[asset] : Double.POSITIVE_INFINITY;
                gains[asset] = untraded - Math.min(closed, moved[asset] + guessedAssetPrice);
            }
            tradePrice = firstGainBeyond(pieces.maxTrades);
        }
        double assetPrice = 0;
        if (pieces.maxAssets < out.length) {
            for (int asset = 0; asset < out.length; asset++) {
                gains[asset] = notHeld(asset, tradePrice) - held(asset, tradePrice);
            }
            assetPrice = firstGainBeyond(pieces.maxAssets);
        }
        double total = -assetPrice * pieces.maxAssets - tradePrice * pieces.maxTrades;
        for (int asset = 0; asset < out.length; asset++) {
            total += Math.min(notHeld(asset, tradePrice), held(asset, tradePrice) + assetPrice);
        }
        return total;
    }

    private boolean isHeldNow(int asset) {
        return pieces.zero[asset] != pieces.untraded[asset];
    }

    private double notHeld(int asset, double tradePrice) {
        return out[asset] + (isHeldNow(asset) ? tradePrice : 0);
    }

    private double held(int asset, double tradePrice) {
        return Math.min(kept[asset], moved[asset] + tradePrice);
    }

    /** Zero if no more assets than that would gain. */
    private double firstGainBeyond(int count) {
        int gaining = 0;
        for (double gain : gains) {
            gains[gaining] = gain;
            gaining += gain > 0 ? 1 : 0;
        }
        if (gaining <= count) {
            return 0;
        }
        Arrays.sort(gains, 0, gaining);
        return gains[gaining - 1 - count];
    }
}
