package io.semidev.portfolio.internal.rules;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.data.InputException;
import io.semidev.data.accounts.GroupTable;
import io.semidev.data.accounts.NameIndex;
import io.semidev.portfolio.internal.backtest.BacktestCode;
import io.semidev.portfolio.mandate.Groups;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** What it costs to trade each asset, as a share of the amount traded: one figure for all, or a column of the groups. */
public final class AssetCosts {
    /** More than any broker takes. A bare number this large was more likely meant in percent. */
    private static final double DOUBTED = 0.05;

    /** A complete change of portfolio trades twice its value. */
    private static final double TOO_HIGH = 0.5;

    private static final Pattern BASIS_POINTS = Pattern.compile("(?i)(?<![a-z])(bps?|basis.points?)(?![a-z])");

    private final NameIndex<Double> own = new NameIndex<>();
    private double highest;

    private AssetCosts(double highest) {
        this.highest = highest;
    }

    /** Refuses a cost that cannot be one. */
    public static void check(double cost) {
        if (!(cost >= 0 && cost < TOO_HIGH)) {
            throw BacktestCode.BAD_COST.refuse(cost);
        }
    }

    public static AssetCosts uniform(double cost) {
        return new AssetCosts(cost);
    }

    /**
     * From a column of the groups.
     *
     * @throws InputException unless each of the needed assets has a cost there
     */
    public static AssetCosts of(String name, Groups groups, List<String> needed, Consumer<Diagnostic> doubts) {
        GroupTable.Column column = groups.attribute(name)
                .orElseThrow(() -> RuleCode.UNKNOWN_COST_COLUMN.refuse(name, groups.attributeNames()));
        double unit =
                column.isInPercent() ? 100 : BASIS_POINTS.matcher(column.name()).find() ? 10_000 : 1;
        AssetCosts costs = new AssetCosts(0);
        column.numbers().forEach((asset, number) -> costs.own.add(asset, number / unit));
        List<String> missing =
                needed.stream().filter(asset -> !costs.has(asset)).toList();
        String file = groups.table().name();
        if (!missing.isEmpty()) {
            throw InputException.of(
                    RuleCode.ASSETS_WITHOUT_COST.of(column.name(), missing).at(file));
        }
        column.numbers().forEach((asset, number) -> {
            double cost = number / unit;
            if (cost < 0 || cost >= TOO_HIGH) {
                throw InputException.of(
                        RuleCode.BAD_ASSET_COST.of(column.name(), asset, cost).at(file));
            } else if (cost >= DOUBTED
                    && costs.highest < DOUBTED
                    && unit == 1
                    && !column.labels().getOrDefault(asset, "").contains("%")) {
                doubts.accept(RuleCode.COSTS_MAY_BE_PERCENT
                        .of(column.name(), asset, cost)
                        .at(file));
            }
            costs.highest = Math.max(costs.highest, cost);
        });
        return costs;
    }

    public boolean has(String asset) {
        return own.unique(asset).isPresent();
    }

    /** What has no cost of its own can only be sold, and pays the highest. */
    public double of(String asset) {
        return own.unique(asset).orElse(highest);
    }

    public double highest() {
        return highest;
    }
}
