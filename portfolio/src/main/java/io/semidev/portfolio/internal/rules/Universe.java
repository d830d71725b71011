package io.semidev.portfolio.internal.rules;

import io.semidev.core.Diagnostic;
import io.semidev.core.internal.diagnostic.Located;
import io.semidev.core.internal.diagnostic.Wording;
import io.semidev.data.InputException;
import io.semidev.data.internal.source.Text;
import io.semidev.portfolio.internal.trading.TradingCode;
import io.semidev.portfolio.mandate.Holdings;
import io.semidev.portfolio.mandate.Mandate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A mandate matched to the assets of one table: which can be held, the rules on them, and what is held now. Immutable. */
public final class Universe {
    public static final int NO_BENCHMARK = -1;

    /** Names of money, which is worth 1 a unit when holdings are in shares. */
    private static final List<String> CASH = List.of("cash", "usd", "eur", "gbp", "jpy", "chf");

    public final Mandate mandate;

    /** The benchmark's column in the table, or {@link #NO_BENCHMARK}. */
    public final int benchmark;

    /** The table's assets without the benchmark. */
    public final List<String> assets;

    public final List<Rule> rules;
    private final Set<Diagnostic> warnings = new LinkedHashSet<>();

    /** By asset: the value held, and last the value of all that cannot be held. Null without holdings. */
    private final double @Nullable [] held;

    /** @throws InputException if a rule, a holding or the benchmark does not fit these names */
    public Universe(Mandate mandate, List<String> names) {
        this.mandate = mandate;
        benchmark = mandate.benchmark()
                .map(name -> findBenchmark(name, names, mandate))
                .orElse(NO_BENCHMARK);
        List<String> investable = new ArrayList<>(names);
        String benchmarkName = benchmark == NO_BENCHMARK ? null : investable.remove(benchmark);
        assets = List.copyOf(investable);
        warnings.addAll(Wording.behind(mandate.groups().warnings()));
        List<Rule> parsed = new ArrayList<>();
        if (!mandate.limits().isEmpty() || !mandate.groups().columns().isEmpty()) {
            Vocabulary vocabulary = new Vocabulary(mandate, assets, benchmarkName);
            mandate.limits().forEach(limit -> parsed.add(RuleParser.parse(limit, vocabulary, warnings::add)));
            Optional.ofNullable(vocabulary.unlisted).ifPresent(warnings::add);
        }
        rules = List.copyOf(parsed);
        held = mandate.holdings().isPresent() ? value(mandate.holdings().get(), benchmarkName) : null;
    }

    private static int findBenchmark(String name, List<String> names, Mandate mandate) {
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
                wasDropped(name, mandate)
                        ? RuleCode.DROPPED_FOR_GAPS.of(name, true)
                        : RuleCode.UNKNOWN_BENCHMARK.of(name, index.suggest(name)));
    }

    private static boolean wasDropped(String name, Mandate mandate) {
        return mandate.droppedAssets().stream().anyMatch(name::equalsIgnoreCase);
    }

    private double[] value(Holdings holdings, @Nullable String benchmarkName) {
        warnings.addAll(Wording.behind(holdings.warnings()));
        NameIndex<Integer> index = NameIndex.of(assets);
        double[] values = new double[assets.size() + 1];
        List<String> sold = new ArrayList<>();
        for (Map.Entry<String, Double> holding :
                (holdings.values().isEmpty() ? valueShares(holdings) : holdings.values()).entrySet()) {
            String name = holding.getKey();
            List<Integer> found = index.find(name);
            if (found.size() > 1) {
                throw InputException.of(Located.at(holdings.name(), TradingCode.AMBIGUOUS_HOLDING.of(name)));
            }
            values[found.isEmpty() ? assets.size() : found.get(0)] += holding.getValue();
            if (found.isEmpty() && holding.getValue() > 0) {
                sold.add(name
                        + (wasDropped(name, mandate)
                                ? " (dropped for its gaps)"
                                : name.equalsIgnoreCase(benchmarkName) ? " (the benchmark)" : ""));
            }
        }
        if (!sold.isEmpty()) {
            String stranger = sold.stream()
                    .filter(name -> !isCash(name) && !name.endsWith(")"))
                    .findFirst()
                    .orElse(null);
            warnings.add(Located.at(
                    holdings.name(),
                    TradingCode.HOLDINGS_SOLD.of(
                            sold,
                            values[assets.size()] / Arrays.stream(values).sum(),
                            Optional.ofNullable(stranger),
                            Optional.ofNullable(stranger).map(index::suggest))));
        }
        return values;
    }

    private Map<String, Double> valueShares(Holdings holdings) {
        NameIndex<Double> prices = new NameIndex<>();
        mandate.prices().forEach(prices::add);
        Map<String, Double> values = new LinkedHashMap<>();
        holdings.shares().forEach((name, shares) -> {
            List<Double> found = prices.find(name);
            if (found.size() != 1 && shares > 0 && !isCash(name)) {
                throw InputException.of(Located.at(
                        holdings.name(),
                        TradingCode.SHARES_WITHOUT_PRICE.of(
                                name, mandate.prices().isEmpty(), prices.suggest(name))));
            }
            values.put(name, shares * (found.size() == 1 ? found.get(0) : 1));
        });
        return values;
    }

    /** Whether a holding of this name is money. */
    public static boolean isCash(String name) {
        return CASH.contains(Text.key(name));
    }

    /** The table's column of one of the {@link #assets}. */
    public int column(int asset) {
        return benchmark != NO_BENCHMARK && asset >= benchmark ? asset + 1 : asset;
    }

    /** By asset: the share of the holdings, which leaves what cannot be held. Null without holdings. */
    public double @Nullable [] holdings() {
        if (held == null) {
            return null;
        }
        double total = Arrays.stream(held).sum();
        return Arrays.stream(held, 0, assets.size()).map(value -> value / total).toArray();
    }

    public List<Diagnostic> warnings() {
        return List.copyOf(warnings);
    }
}
