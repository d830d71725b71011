package io.semidev.reference.internal.sift;

import io.semidev.core.internal.feasible.FeasibleSet;
import io.semidev.core.kernels.Selection;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Variables in boxes [0, upper], of which a few are in the LP. Each of the others rests at a bound. A variable keeps
 * its slot while it stays, and hands it on when it leaves, so that the engine's basis keeps its meaning.
 */
final class Roster {
    static final int NONE = -1;

    /** After leaving this often a variable stays for good, so that the rounds cannot cycle. */
    private static final int MOST_EXITS = 3;

    /** Of every variable: its bound if it rests, and otherwise what the last LP gave it. */
    final double[] values;

    private final double[] uppers;
    private final int[] slotOf;
    private final int[] exits;
    private final int[] members;
    private final BitSet taken = new BitSet();
    private final double[] margins;
    private boolean hasUpperBounds;

    Roster(int variables) {
        values = new double[variables];
        uppers = new double[variables];
        margins = new double[variables];
        exits = new int[variables];
        slotOf = new int[variables];
        members = new int[variables];
        Arrays.fill(slotOf, NONE);
        Arrays.fill(members, NONE);
    }

    /** Starts a problem with these upper bounds. What was at the old one follows it. */
    void bound(IntToDoubleFunction newUppers) {
        hasUpperBounds = false;
        for (int variable = 0; variable < values.length; variable++) {
            double upper = newUppers.applyAsDouble(variable);
            boolean wasFull =
                    values[variable] > 0 && values[variable] == uppers[variable] && upper < Double.POSITIVE_INFINITY;
            values[variable] = wasFull ? upper : Math.min(upper, values[variable]);
            uppers[variable] = upper;
            exits[variable] = 0;
            hasUpperBounds |= upper < Double.POSITIVE_INFINITY;
        }
    }

    boolean hasUpperBounds() {
        return hasUpperBounds;
    }

    double upper(int variable) {
        return uppers[variable];
    }

    /** Puts a value that only rounding keeps from a bound on that bound. */
    void set(int variable, double value) {
        double upper = uppers[variable];
        values[variable] = value < FeasibleSet.DUST ? 0 : value > upper - FeasibleSet.DUST ? upper : value;
    }

    int size() {
        return taken.cardinality();
    }

    /** One past the last slot in use. */
    int slots() {
        return taken.length();
    }

    /** The variable in a slot, or {@link #NONE}. */
    int member(int slot) {
        return members[slot];
    }

    /** The member of each slot in use, and of at least this many. */
    int[] bySlot(int leastSlots) {
        return Arrays.copyOf(members, Math.max(leastSlots, slots()));
    }

    /** Admits a variable that never leaves. */
    void pin(int variable) {
        admit(variable);
        exits[variable] = MOST_EXITS;
    }

    /** Makes the wanted variables the members. */
    void replaceWith(IntPredicate wanted) {
        Arrays.stream(bySlot(0))
                .filter(variable -> variable != NONE && !wanted.test(variable))
                .forEach(this::dismiss);
        IntStream.range(0, values.length).filter(wanted).forEach(this::admit);
    }

    void admit(int variable) {
        if (slotOf[variable] == NONE) {
            int slot = taken.nextClearBit(0);
            taken.set(slot);
            members[slot] = variable;
            slotOf[variable] = slot;
        }
    }

    void admit(int[] variables) {
        Arrays.stream(variables).forEach(this::admit);
    }

    /** The values, with zeros for those in the LP. */
    double[] resting() {
        double[] resting = values.clone();
        taken.stream().forEach(slot -> resting[members[slot]] = 0);
        return resting;
    }

    /** How many lie strictly between their bounds. */
    int interior() {
        return (int) taken.stream().filter(slot -> !isAtBound(members[slot])).count();
    }

    boolean isAtBound(int variable) {
        return values[variable] == 0 || values[variable] == uppers[variable];
    }

    /** By how much the reduced cost holds a variable at its bound; negative if it should move. */
    private double margin(int variable, double[] reducedCosts) {
        return values[variable] == 0 ? reducedCosts[variable] : -reducedCosts[variable];
    }

    /** The resting variables of least margin below {@code limit}, at most {@code count} of them. */
    int[] candidates(double[] reducedCosts, int count, double limit) {
        int[] found = new int[values.length];
        int length = 0;
        for (int variable = 0; variable < values.length; variable++) {
            margins[length] = margin(variable, reducedCosts);
            found[length] = variable;
            length += margins[length] < limit && slotOf[variable] == NONE && uppers[variable] > 0 ? 1 : 0;
        }
        if (length <= count) {
            return Arrays.copyOf(found, length);
        }
        int[] best = new int[count];
        Selection.smallest(margins, length, count, best);
        Arrays.setAll(best, rank -> found[best[rank]]);
        return best;
    }

    /** Sends to rest those that are held at a bound by more than {@code limit}, but for the {@code kept} of least margin. */
    void retire(double[] reducedCosts, int kept, double limit) {
        int[] idle = taken.stream()
                .map(slot -> members[slot])
                .filter(variable ->
                        exits[variable] < MOST_EXITS && isAtBound(variable) && margin(variable, reducedCosts) > limit)
                .toArray();
        int[] firmest = new int[Math.max(0, idle.length - kept)];
        for (int index = 0; index < idle.length; index++) {
            margins[index] = -margin(idle[index], reducedCosts);
        }
        Selection.smallest(margins, idle.length, firmest.length, firmest);
        for (int index : firmest) {
            dismiss(idle[index]);
        }
    }

    private void dismiss(int variable) {
        exits[variable]++;
        taken.clear(slotOf[variable]);
        members[slotOf[variable]] = NONE;
        slotOf[variable] = NONE;
    }
}
