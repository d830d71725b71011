package io.semidev.simplex.internal.basis;

/** One numbering for all that a slot can hold: a working variable by its position, and rows and hinges below zero. */
public final class Items {
    /** No item at all. */
    public static final int NONE = Integer.MAX_VALUE;

    private Items() {}

    public static boolean isVariable(int item) {
        return item >= 0;
    }

    public static boolean isRow(int item) {
        return item < 0 && (item & 1) == 0;
    }

    public static boolean isHinge(int item) {
        return item < 0 && (item & 1) == 1;
    }

    public static int ofRow(int row) {
        return -2 - 2 * row;
    }

    public static int ofHinge(int hinge) {
        return -1 - 2 * hinge;
    }

    /** The row or the hinge that an item stands for. */
    public static int index(int item) {
        return ~item >> 1;
    }
}
