package io.semidev.interior.internal;

import io.semidev.core.internal.feasible.Polytope;
import io.semidev.core.kernels.Algebra;
import io.semidev.core.kernels.Kernels;
import java.util.Arrays;

/**
 * The equations of a Newton step: MᵀΔy − Δx / d = f and MΔx = r, for a positive d.
 *
 * <p>Each group's link and variables are eliminated by themselves. That leaves an asset one column with one weight, a period one entry of the
 * diagonal, and the limits a small matrix: the {@link ReducedSystem}. Near the optimum d spans twenty powers of ten, so all of this is done by adding
 * positive terms and never by subtracting large ones. For the same reason the dense variables join the matrix before it is factorised.
 */
final class KktSystem {
    /** By variable and by row. */
    @SuppressWarnings("ArrayRecordComponent")
    record Step(double[] x, double[] y) {}

    /** Both sides of zero, each cut at a holding, and the room in a link. */
    private static final int MOST_IN_GROUP = 5;

    private final StandardForm form;
    private final ReducedSystem reduced;
    private final Kernels kernels;
    private double[] d = {};

    /** By group: the sum of d over its link. */
    private final double[] linkWeights;

    /** By period: the entry of its eliminated variables in the balance, per unit in its own row. */
    private final double[] balanceEntries;

    private final double[] entries;
    private final double[] periodEntries;

    KktSystem(StandardForm form, Algebra algebra) {
        this.form = form;
        kernels = algebra.kernels();
        double[][] columns = new double[form.assets + form.dense.size()][];
        Arrays.setAll(columns, column -> column < form.assets ? form.column(column) : new double[form.periods]);
        reduced = ReducedSystem.of(columns, form.limits, algebra);
        linkWeights = new double[form.groups];
        balanceEntries = new double[form.periods];
        entries = new double[form.limits];
        periodEntries = new double[form.limits];
    }

    void factor(double[] scaling) {
        d = scaling;
        reduced.clear();
        for (int asset = 0; asset < form.assets; asset++) {
            reduced.weights[asset] = eliminate(asset, reduced.tails[asset]);
        }
        for (int period = 0; period < form.periods; period++) {
            reduced.diagonal[period] = eliminate(form.assets + period, periodEntries);
            balanceEntries[period] = form.balance == Polytope.NONE ? 0 : periodEntries[form.balance];
        }
        for (int variable = form.groupStarts[form.groups]; variable < form.size - form.dense.size(); variable++) {
            form.addEntries(variable, 1, entries, 0);
            merge(d[variable], 0, 0, entries);
        }
        for (int index = 0; index < form.dense.size(); index++) {
            eliminateLinks(form.dense.get(index), form.assets + index);
        }
        // Measuring each period's price from its share of the balance's makes the periods' part diagonal.
        for (int column = 0; form.balance != Polytope.NONE && column < reduced.weights.length; column++) {
            reduced.tails[column][form.balance] -= kernels.dot(reduced.columns[column], balanceEntries, form.periods);
        }
        reduced.factor();
    }

    /** Returns the weight of the group's column, and puts its entries in the limits into {@code tail}. Along a link, variables move in pairs. */
    private double eliminate(int group, double[] tail) {
        int from = form.groupStarts[group];
        int to = form.groupStarts[group + 1];
        linkWeights[group] = 0;
        for (int variable = from; variable < to; variable++) {
            linkWeights[group] += form.linked[variable] ? d[variable] : 0;
        }
        Arrays.fill(tail, 0);
        double weight = 0;
        for (int variable = from; variable < to; variable++) {
            if (!form.linked[variable]) {
                form.addEntries(variable, 1, entries, 0);
                weight = merge(d[variable], form.signs[variable], weight, tail);
                continue;
            }
            for (int other = variable + 1; other < to; other++) {
                form.addEntries(variable, 1, entries, 0);
                form.addEntries(other, -1, entries, 0);
                weight = merge(
                        d[variable] / linkWeights[group] * d[other],
                        form.signs[variable] - form.signs[other],
                        weight,
                        tail);
            }
        }
        return weight;
    }

    /**
     * Adds a move that has this weight, this multiple of the group's column and the present {@link #entries}, which it clears. As in a running
     * variance, the tail is the weighted mean of the moves, and their spread goes to the limits. Returns the group's new weight.
     */
    private double merge(double weight, double sign, double groupWeight, double[] tail) {
        double total = groupWeight + weight * sign * sign;
        double share = sign == 0 ? 0 : weight * sign / total;
        for (int limit = 0; sign != 0 && limit < entries.length; limit++) {
            entries[limit] -= sign * tail[limit];
            tail[limit] += share * entries[limit];
        }
        if (sign == 0 || groupWeight > 0) {
            reduced.addToLimits(sign == 0 ? weight : weight * (groupWeight / total), entries);
        }
        Arrays.fill(entries, 0);
        return total;
    }

    /** A dense variable takes the variables of its links along, in proportion to d. */
    private void eliminateLinks(StandardForm.Dense dense, int column) {
        double[] move = new double[form.size];
        move[dense.variable()] = 1;
        double stiffness = 1 / d[dense.variable()];
        for (int group = dense.firstGroup(); group < dense.endGroup(); group++) {
            stiffness += dense.inLinks() * dense.inLinks() / linkWeights[group];
            for (int variable = form.groupStarts[group]; variable < form.groupStarts[group + 1]; variable++) {
                move[variable] = form.linked[variable] ? -dense.inLinks() * d[variable] / linkWeights[group] : 0;
            }
        }
        double[] rows = form.times(move);
        System.arraycopy(rows, 0, reduced.columns[column], 0, form.periods);
        System.arraycopy(rows, form.periods, reduced.tails[column], 0, form.limits);
        reduced.weights[column] = 1 / stiffness;
    }

    /** The same after one round of iterative refinement. */
    Step solveRefined(double[] f, double[] r) {
        Step step = solve(f, r);
        double[] dualError = form.transposeTimes(step.y);
        double[] primalError = form.times(step.x);
        Arrays.setAll(dualError, variable -> f[variable] - (dualError[variable] - step.x[variable] / d[variable]));
        Arrays.setAll(primalError, row -> r[row] - primalError[row]);
        Step correction = solve(dualError, primalError);
        kernels.addScaled(1, correction.x, form.size, step.x);
        kernels.addScaled(1, correction.y, r.length, step.y);
        return step;
    }

    Step solve(double[] f, double[] r) {
        int assets = form.assets;
        Step step = new Step(new double[form.size], new double[r.length]);
        double[] prices = new double[form.groups];

        // The price at which each column would stay as it is, and what the other rows then still lack.
        respond(f, r, prices, step);
        double[] neutral = new double[reduced.weights.length];
        for (int asset = 0; asset < assets; asset++) {
            double net = 0;
            for (int variable = form.groupStarts[asset]; variable < form.groupStarts[asset + 1]; variable++) {
                net += form.signs[variable] * step.x[variable];
            }
            neutral[asset] = reduced.weights[asset] > 0 ? -net / reduced.weights[asset] : 0;
            prices[asset] = neutral[asset];
        }
        for (int index = 0; index < form.dense.size(); index++) {
            StandardForm.Dense dense = form.dense.get(index);
            neutral[assets + index] = f[dense.variable()]
                    - dense.inLinks()
                            * StandardForm.sum(step.y, form.link(dense.firstGroup()), form.link(dense.endGroup()));
        }
        respond(f, r, prices, step);
        double[] y = form.timesWithoutReturns(step.x);
        for (int row = 0; row < form.link(0); row++) {
            y[row] = r[row] - y[row];
        }

        int balance = form.periods + form.balance;
        if (form.balance != Polytope.NONE) {
            y[balance] -= kernels.dot(balanceEntries, y, form.periods);
        }
        double[] moves = reduced.solve(neutral, y);
        // An asset's price follows from its move, since that is known more exactly than the periods' prices are.
        for (int asset = 0; asset < assets; asset++) {
            prices[asset] +=
                    reduced.weights[asset] > 0 ? moves[asset] / reduced.weights[asset] - chargeOfTail(asset, y) : 0;
        }
        if (form.balance != Polytope.NONE) {
            kernels.addScaled(-y[balance], balanceEntries, form.periods, y);
        }
        System.arraycopy(y, 0, prices, assets, form.periods);
        System.arraycopy(y, 0, step.y, 0, form.link(0));
        for (int index = 0; index < form.dense.size(); index++) {
            step.x[form.dense.get(index).variable()] = moves[assets + index];
        }
        respond(f, r, prices, step);
        return step;
    }

    /** No asset's variable has an entry in the balance. */
    private double chargeOfTail(int asset, double[] y) {
        double charge = 0;
        for (int limit = 0; limit < form.limits; limit++) {
            charge += limit == form.balance ? 0 : reduced.tails[asset][limit] * y[form.periods + limit];
        }
        return charge;
    }

    /** Fills in the step of all other variables and of the links, given that of the limits and the dense variables, and the price of each group's column. */
    private void respond(double[] f, double[] r, double[] prices, Step step) {
        double[] x = step.x;
        double[] y = step.y;
        System.arraycopy(r, form.link(0), y, form.link(0), form.groups);
        for (StandardForm.Dense dense : form.dense) {
            for (int group = dense.firstGroup(); group < dense.endGroup(); group++) {
                y[form.link(group)] -= dense.inLinks() * x[dense.variable()];
            }
        }
        double[] pulls = new double[MOST_IN_GROUP];
        for (int group = 0; group < form.groups; group++) {
            int from = form.groupStarts[group];
            int to = form.groupStarts[group + 1];
            double room = y[form.link(group)];
            double pulled = 0;
            for (int variable = from; variable < to; variable++) {
                pulls[variable - from] = form.signs[variable] * prices[group] + form.charge(variable, y) - f[variable];
            }
            for (int variable = from; variable < to; variable++) {
                double pull = pulls[variable - from];
                if (form.linked[variable]) {
                    pulled += d[variable] * pull;
                    double lead = room;
                    for (int other = from; other < to; other++) {
                        lead += form.linked[other] ? d[other] * (pull - pulls[other - from]) : 0;
                    }
                    pull = lead / linkWeights[group];
                }
                x[variable] = d[variable] * pull;
            }
            y[form.link(group)] = linkWeights[group] > 0 ? (room - pulled) / linkWeights[group] : 0;
        }
        for (int variable = form.groupStarts[form.groups]; variable < form.size - form.dense.size(); variable++) {
            x[variable] = d[variable] * (form.charge(variable, y) - f[variable]);
        }
    }
}
