package io.semidev.portfolio.internal.rules;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.data.accounts.GroupTable;
import io.semidev.data.accounts.NameIndex;
import io.semidev.portfolio.mandate.Groups;
import io.semidev.portfolio.mandate.Mandate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every name that a rule can use: the assets, and the groups and attributes of a mandate's columns. */
final class Vocabulary {
    static final String ASSET = "asset";

    final NameIndex<Operand> names = new NameIndex<>();

    /** The same under names such as {@code sector:Other}. */
    final NameIndex<Operand> qualified = new NameIndex<>();

    /** What {@code each} can range over. */
    final NameIndex<Family> families = new NameIndex<>();

    /**
     * The assets, or the groups of one column.
     *
     * @param remarks what a user of this column should know
     * @param labels by row of the groups: its member's name; empty for the assets
     */
    record Family(List<Operand> members, List<Diagnostic> remarks, Map<String, String> labels) {}

    final double maxShort;

    private final Map<Operand, GroupTable.Column> attributes = new HashMap<>();

    private final Map<String, List<Diagnostic>> remarks = new HashMap<>();
    private final List<String> assets;
    private final GroupTable groups;

    /** The groups themselves. An asset that a snapshot lacks is no fault, since it is not held. */
    private final Groups source;

    private final int cash;

    /** By asset: its spelling in the groups, or null. */
    private final @Nullable String[] listedAs;

    /** Which assets the groups leave out, or null. */
    final @Nullable Diagnostic unlisted;

    Vocabulary(Mandate mandate, List<String> assets, @Nullable String benchmark, int cash) {
        this.cash = cash;
        source = mandate.groups();
        this.assets = assets;
        maxShort = mandate.maxShort();
        this.groups = mandate.groups().table();
        List<Operand> all = new ArrayList<>();
        for (int asset = 0; asset < assets.size(); asset++) {
            all.add(add(Operand.weightOf(Operand.Kind.ASSET, ASSET, assets.get(asset), new int[] {asset}, null)));
        }
        all.removeIf(operand -> operand.assets[0] == cash);
        families.add(ASSET, new Family(all, List.of(), Map.of()));
        mandate.droppedAssets().forEach(asset -> refuse(asset, RuleCode.DROPPED_FOR_GAPS.of(asset, false)));
        if (benchmark != null) {
            refuse(benchmark, RuleCode.BENCHMARK_IN_RULE.of(benchmark));
        }
        NameIndex<Integer> rows = NameIndex.of(groups.assets());
        listedAs = IntStream.range(0, assets.size())
                .mapToObj(asset -> rows.unique(assets.get(asset))
                        .filter(row -> asset != cash)
                        .map(groups.assets()::get)
                        .orElse(null))
                .toArray(String[]::new);
        List<String> missing = assetsWhere(asset -> listedAs[asset] == null && !needsNoRow(asset));
        unlisted = missing.isEmpty() || groups.columns().isEmpty()
                ? null
                : RuleCode.ASSETS_NOT_IN_GROUPS.of(groups.name(), missing);
        groups.columns().forEach(this::addColumn);
    }

    private boolean needsNoRow(int asset) {
        return asset == cash || source.date().isPresent();
    }

    private Operand add(Operand operand) {
        names.add(operand.name, operand);
        qualified.add(operand.qualifiedName(), operand);
        return operand;
    }

    private void refuse(String asset, Diagnostic reason) {
        add(Operand.weightOf(Operand.Kind.ASSET, ASSET, asset, new int[0], reason));
    }

    private void addColumn(GroupTable.Column column) {
        Diagnostic fault = unlisted == null ? null : RuleCode.RULE_NEEDS_ALL_ASSETS.of(unlisted);
        Map<String, List<String>> spellings = GroupLabels.spellings(
                Stream.concat(column.labels().values().stream(), source.knownGroups(column.name()).stream()));
        Map<String, String> keys = new HashMap<>();
        Map<String, List<Integer>> held = IntStream.range(0, listedAs.length)
                .boxed()
                .filter(asset -> listedAs[asset] != null && column.labels().containsKey(listedAs[asset]))
                .collect(Collectors.groupingBy(asset ->
                        keys.computeIfAbsent(column.labels().getOrDefault(listedAs[asset], ""), GroupLabels::key)));
        List<String> blank =
                assetsWhere(asset -> listedAs[asset] != null && !column.labels().containsKey(listedAs[asset]));
        List<Diagnostic> said = new ArrayList<>();
        if (!blank.isEmpty()) {
            said.add(RuleCode.ASSETS_WITHOUT_GROUP.of(groups.name(), column.name(), blank, blank.size() > 1));
        }
        // Labels that differ only in form are one group. A group may have no asset that can be held.
        List<Operand> members = new ArrayList<>();
        spellings.forEach((key, labels) -> {
            int[] own = held.getOrDefault(key, List.of()).stream()
                    .mapToInt(Integer::intValue)
                    .toArray();
            Operand member = Operand.weightOf(
                    Operand.Kind.GROUP, column.name(), labels.iterator().next(), own, fault);
            members.add(member);
            Set<String> twins = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
            twins.addAll(labels);
            for (String label : twins) {
                qualified.add(column.name() + ":" + label, member);
                // Numeric codes are groups too, but as bare names they would swallow the numbers of a rule.
                if (column.numbers().isEmpty()) {
                    names.add(label, member);
                }
            }
        });
        families.add(column.name(), new Family(members, said, column.labels()));
        remarks.put(column.name(), said);
        if (!column.numbers().isEmpty()) {

            attributes.put(add(attributeOf(column, fault)), column);
        }
    }

    private Operand attributeOf(GroupTable.Column column, @Nullable Diagnostic fault) {
        double[] values = IntStream.range(0, listedAs.length)
                .mapToDouble(asset -> listedAs[asset] != null
                        ? column.numbers().getOrDefault(listedAs[asset], Double.NaN)
                        : needsNoRow(asset) ? 0 : Double.NaN)
                .toArray();
        List<String> blank = assetsWhere(asset -> Double.isNaN(values[asset]));
        Diagnostic lack =
                blank.isEmpty() ? null : RuleCode.ASSETS_WITHOUT_ATTRIBUTE.of(groups.name(), column.name(), blank);
        return new Operand(
                Operand.Kind.ATTRIBUTE,
                "attribute",
                column.name(),
                IntStream.range(0, values.length).toArray(),
                values,
                column.isInPercent(),
                fault != null ? fault : lack);
    }

    private List<String> assetsWhere(IntPredicate condition) {
        return IntStream.range(0, assets.size())
                .filter(condition)
                .mapToObj(assets::get)
                .toList();
    }

    /** By member, as a fraction: an asset's value, or the sum over all the rows of a group, whether or not they can be held. */
    double[] ownValues(Operand attribute, Family family) {
        Map<String, Double> numbers =
                Objects.requireNonNull(attributes.get(attribute)).numbers();
        Map<String, Double> sums = new HashMap<>();
        family.labels.forEach(
                (row, label) -> sums.merge(GroupLabels.key(label), numbers.getOrDefault(row, 0.0), Double::sum));
        return family.members.stream()
                .mapToDouble(member -> member.kind == Operand.Kind.ASSET
                        ? attribute.values[member.assets[0]]
                        : sums.getOrDefault(GroupLabels.key(member.name), 0.0))
                .map(value -> attribute.inPercent ? value / 100 : value)
                .toArray();
    }

    /** What a user of this operand should know. */
    List<Diagnostic> remarksOn(Operand operand) {
        if (operand.kind != Operand.Kind.GROUP) {
            return List.of();
        }
        List<Diagnostic> said = new ArrayList<>(remarks.getOrDefault(operand.column, List.of()));
        if (operand.assets.length == 0 && source.date().isEmpty()) {
            said.add(RuleCode.EMPTY_GROUP.of(operand.name));
        }
        return said;
    }

    Diagnostic unknown(String name) {
        if (name.equalsIgnoreCase(Mandate.CASH)) {
            return RuleCode.RULE_NEEDS_CASH.of();
        }
        return families.find(name).isEmpty()
                ? RuleCode.UNKNOWN_NAME.of(
                        name, names.suggest(name), groups.columns().isEmpty())
                : RuleCode.COLUMN_AS_GROUP.of(name);
    }
}
