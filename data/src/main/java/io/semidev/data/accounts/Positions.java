package io.semidev.data.accounts;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.data.internal.source.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What is held, by name.
 *
 * @param name the file, for messages
 * @param values weights or market values; empty if only shares are known
 * @param inMoney whether the values are market values
 * @param cash the names that stand for money
 */
public record Positions(
        String name,
        Map<String, Double> values,
        boolean inMoney,
        Map<String, Double> shares,
        Set<String> cash,
        List<Diagnostic> warnings) {
    private static final Set<String> MONEY = Set.of("cash", "usd", "eur", "gbp", "jpy", "chf");

    /** Keeps the order of the maps. */
    public Positions {
        values = Collections.unmodifiableMap(values);
        shares = Collections.unmodifiableMap(shares);
        warnings = List.copyOf(warnings);
    }

    static boolean namesMoney(String name) {
        return MONEY.contains(Text.key(name));
    }

    /** Whether a holding is money, unless the source has an asset of that name. A unit of it is worth 1. */
    public boolean isCash(String holding) {
        return cash.contains(holding) || namesMoney(holding);
    }

    /** Whether nothing says what they are worth in money. */
    public boolean areWeightsAlone() {
        return shares.isEmpty() && !inMoney;
    }

    /** The values, or the shares if there are none. */
    public Map<String, Double> amounts() {
        return values.isEmpty() ? shares : values;
    }

    /** The same under the spelling of these assets. */
    public Positions matchedTo(List<String> assets) {
        NameMatch match = new NameMatch(List.copyOf(amounts().keySet()), assets);
        match.requireUnambiguous(name);
        List<Diagnostic> all = new ArrayList<>(warnings);
        match.remark().ifPresent(remark -> all.add(remark.at(name)));
        return new Positions(name, respelled(values, match), inMoney, respelled(shares, match), cash, all);
    }

    private static Map<String, Double> respelled(Map<String, Double> amounts, NameMatch match) {
        Map<String, Double> sums = new LinkedHashMap<>();
        amounts.forEach((name, amount) -> sums.merge(match.spelling(name), amount, Double::sum));
        return sums;
    }
}
