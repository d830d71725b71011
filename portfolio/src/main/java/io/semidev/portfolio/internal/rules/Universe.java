package io.semidev.portfolio.internal.rules;

import io.semidev.core.Constraints;
import io.semidev.core.Sample;
import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.core.diagnostic.Refusals;
import io.semidev.core.internal.Weights;
import io.semidev.data.InputException;
import io.semidev.data.accounts.AccountCode;
import io.semidev.data.accounts.NameIndex;
import io.semidev.portfolio.mandate.ExpectedReturns;
import io.semidev.portfolio.mandate.Mandate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A mandate matched to the assets of one table: which can be held, the rules on them, and what is held now. */
public final class Universe {
    public static final int NO_BENCHMARK = -1;

    public final Mandate mandate;

    /** The benchmark's column in the table, or {@link #NO_BENCHMARK}. */
    public final int benchmark;

    final @Nullable String benchmarkName;

    /** The table's assets without the benchmark, and then any cash. */
    public final List<String> assets;

    /** The last of those, or {@link Constraints#NO_CASH}. */
    public final int cashAsset;

    public final List<Rule> rules;

    /** All the table's assets. */
    public final List<String> names;

    final Set<Diagnostic> warnings = new LinkedHashSet<>();

    /** The assets that a snapshot lacks, which cannot be held. */
    private final BitSet barred = new BitSet();

    /** By asset: its forecast, less the benchmark's, and its own trade penalty. Empty without any. */
    private final double[] forecasts;

    private final double[] penalties;

    /** Null without holdings. */
    public final @Nullable HeldWeights start;

    /** @throws InputException if a rule, a holding or the benchmark does not fit these names */
    public Universe(Mandate given, List<String> names) {
        this(given, names, null);
    }

    /** The same assets and holdings under a later snapshot of the same mandate. */
    public Universe at(Mandate later) {
        return new Universe(later, names, this);
    }

    private Universe(Mandate given, List<String> names, @Nullable Universe earlier) {
        if (given.isDated()) {
            throw AccountCode.SNAPSHOTS_NEED_DATES.refuse();
        }
        this.names = names;
        Universe alike = earlier != null
                        && earlier.mandate.groups().date().equals(given.groups().date())
                ? earlier
                : null;
        mandate = alike == null
                ? given.matchedTo(names)
                : given.expectedReturns()
                        .map(alike.mandate::withExpectedReturns)
                        .orElse(alike.mandate);
        benchmark = mandate.benchmark().map(this::findBenchmark).orElse(NO_BENCHMARK);
        List<String> investable = new ArrayList<>(names);
        benchmarkName = benchmark == NO_BENCHMARK ? null : investable.remove(benchmark);
        cashAsset = mandate.cashRate().isPresent() ? investable.size() : Constraints.NO_CASH;
        if (hasCash()) {
            if (names.stream().anyMatch(Mandate.CASH::equalsIgnoreCase)) {
                throw InputException.of(RuleCode.CASH_IS_AN_ASSET.of());
            }
            investable.add(Mandate.CASH);
        }
        assets = List.copyOf(investable);
        warnings.addAll(mandate.groups().table().warnings());
        try {
            rules = alike == null ? parseRules() : alike.rules;
            forecasts = mandate.expectedReturns().map(this::matchForecasts).orElse(new double[0]);
            barOutsiders();
            penalties = mandate.penaltyColumn()
                    .map(column -> byAsset(costs(column)))
                    .orElse(new double[0]);
            if (earlier != null) {
                start = earlier.start;
                return;
            }
            if (mandate.budget().isPresent()) {
                // An old price matters only if the asset turns out to be traded.
                mandate.prices().doubts(withoutCash()).stream()
                        .filter(doubt -> !doubt.code().equals(AccountCode.OLD_PRICES.id()))
                        .forEach(warnings::add);
            }
            start = mandate.holdings()
                    .map(held -> HeldWeights.of(held.positions(), this))
                    .orElse(null);
        } catch (InputException e) {
            throw Refusals.after(warnings(), e);
        }
    }

    private double[] matchForecasts(ExpectedReturns given) {
        double[] means = Arrays.copyOf(given.means(names, warnings::add), names.size() + 1);
        means[names.size()] = mandate.cashRate().orElse(0);
        List<String> missing = IntStream.range(0, names.size())
                .filter(column -> Double.isNaN(means[column]) && (given.date().isEmpty() || column == benchmark))
                .mapToObj(names::get)
                .toList();
        if (!missing.isEmpty()) {
            throw InputException.of(AccountCode.FORECASTS_MISSING
                    .of(missing)
                    .at(given.name() + given.date().map(date -> ", " + date).orElse("")));
        }
        double[] own = new double[assets.size()];
        for (int asset = 0; asset < own.length; asset++) {
            barred.set(asset, Double.isNaN(means[column(asset)]));
            own[asset] =
                    barred.get(asset) ? 0 : means[column(asset)] - (benchmark == NO_BENCHMARK ? 0 : means[benchmark]);
        }
        return own;
    }

    private void barOutsiders() {
        if (mandate.groups().date().isPresent()) {
            NameIndex<Integer> rows = NameIndex.of(mandate.groups().table().assets());
            members().filter(asset -> rows.unique(assets.get(asset)).isEmpty()).forEach(barred::set);
        }
        if (members().findAny().isEmpty()) {
            throw InputException.of(AccountCode.SNAPSHOT_IS_EMPTY.of(mandate.snapshots()));
        }
    }

    private IntStream members() {
        return IntStream.range(0, assets.size()).filter(this::isMember);
    }

    /** Whether the asset can be bought: it is no cash, and no snapshot lacks it. */
    public boolean isMember(int asset) {
        return asset != cashAsset && !barred.get(asset);
    }

    public boolean isBarred(int asset) {
        return barred.get(asset);
    }

    public boolean hasCash() {
        return cashAsset != Constraints.NO_CASH;
    }

    /** The assets of a decision from these holdings. One that is barred stays among them while it is held, so that its sale counts as any other. */
    public int[] choices(double @Nullable [] holdings) {
        return IntStream.range(0, assets.size())
                .filter(asset -> !barred.get(asset) || (holdings != null && holdings[asset] != 0))
                .toArray();
    }

    public List<String> namesOf(int[] some) {
        return some.length == assets.size()
                ? assets
                : Arrays.stream(some).mapToObj(assets::get).toList();
    }

    /** From a column of the groups. Doubts about them join the {@link #warnings}. */
    public AssetCosts costs(String column) {
        return AssetCosts.of(column, mandate.groups(), namesOf(members().toArray()), warnings::add);
    }

    /** Cash costs nothing. */
    public double[] byAsset(AssetCosts costs) {
        return IntStream.range(0, assets.size())
                .mapToDouble(asset -> asset == cashAsset ? 0 : costs.of(assets.get(asset)))
                .toArray();
    }

    /** The own trade penalties of some assets; empty if there are none. */
    public double[] penalties(int[] some) {
        return penalties.length == 0 ? penalties : Weights.select(penalties, some);
    }

    private List<Rule> parseRules() {
        if (mandate.limits().isEmpty() && mandate.groups().table().columns().isEmpty()) {
            return List.of();
        }
        Vocabulary vocabulary = new Vocabulary(mandate, assets, benchmarkName, cashAsset);
        List<Rule> parsed = mandate.limits().stream()
                .map(limit -> RuleParser.parse(limit, vocabulary, warnings::add))
                .toList();
        Optional.ofNullable(vocabulary.unlisted).ifPresent(warnings::add);
        List<String> shorting = parsed.stream()
                .filter(Rule::speaksOfShorts)
                .map(rule -> rule.limit().text())
                .toList();
        if (mandate.maxShort() == 0 && !shorting.isEmpty()) {
            warnings.add(RuleCode.RULE_NEEDS_SHORTS.of(shorting));
        }
        return parsed;
    }

    private int findBenchmark(String name) {
        NameIndex<Integer> index = NameIndex.of(names);
        List<Integer> found = index.find(name);
        if (found.size() == 1 && names.size() > 1) {
            return found.get(0);
        }
        if (!found.isEmpty()) {
            throw InputException.of(
                    found.size() == 1 ? RuleCode.ONLY_THE_BENCHMARK.of() : RuleCode.AMBIGUOUS_BENCHMARK.of(name));
        }
        throw InputException.of(
                wasDropped(name)
                        ? RuleCode.DROPPED_FOR_GAPS.of(name, true)
                        : RuleCode.UNKNOWN_BENCHMARK.of(name, index.suggest(name)));
    }

    boolean wasDropped(String name) {
        return mandate.droppedAssets().stream().anyMatch(name::equalsIgnoreCase);
    }

    List<String> withoutCash() {
        return hasCash() ? assets.subList(0, cashAsset) : assets;
    }

    /** The table's column of one of the {@link #assets}. That of cash would follow the last. */
    public int column(int asset) {
        return benchmark != NO_BENCHMARK && asset >= benchmark ? asset + 1 : asset;
    }

    /** By asset: the share of the holdings, which leaves what cannot be held. Null without holdings. */
    public double @Nullable [] holdings() {
        return start == null ? null : start.weights().clone();
    }

    /** A sample of some assets, with any forecasts for its means. */
    public Sample withForecasts(Sample returns, int[] some) {
        return forecasts.length == 0 ? returns : returns.withMeans(Weights.select(forecasts, some));
    }

    /** Holds any forecasts against the returns of the named assets. Doubts join the {@link #warnings}. */
    public void checkForecasts(Sample returns, List<String> named) {
        mandate.expectedReturns().flatMap(given -> given.doubt(returns, named)).ifPresent(warnings::add);
    }

    public List<Diagnostic> warnings() {
        return List.copyOf(warnings);
    }
}
