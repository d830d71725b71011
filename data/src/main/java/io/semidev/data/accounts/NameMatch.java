package io.semidev.data.accounts;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.data.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The names of a file matched to those of a source: as they are, or else without a vendor's marks if that is unambiguous. */
public final class NameMatch {
    /** By name in the file. */
    private final Map<String, String> assetOf = new HashMap<>();

    private final Map<String, List<String>> ambiguous = new LinkedHashMap<>();
    private final List<Diagnostic> respelled = new ArrayList<>();

    public NameMatch(List<String> names, List<String> assets) {
        NameIndex<Integer> index = NameIndex.of(assets);
        List<String> unknown = new ArrayList<>();
        for (String name : new LinkedHashSet<>(names)) {
            List<String> found =
                    index.find(name).stream().map(assets::get).distinct().toList();
            if (found.size() == 1) {
                assetOf.put(name, found.get(0));
            } else if (found.isEmpty()) {
                unknown.add(name);
            } else {
                ambiguous.put(name, found);
            }
        }
        if (!unknown.isEmpty() && !assets.isEmpty()) {
            matchLoosely(unknown, assets);
        }
    }

    private void matchLoosely(List<String> unknown, List<String> assets) {
        Map<String, Ticker> tickers = new HashMap<>();
        assets.forEach(asset -> tickers.put(asset, Ticker.of(asset)));
        unknown.forEach(name -> tickers.put(name, Ticker.within(name)));
        Function<String, Ticker> ticker = name -> Objects.requireNonNull(tickers.get(name));
        Map<String, List<String>> byRoot = assets.stream()
                .distinct()
                .collect(Collectors.groupingBy(asset -> ticker.apply(asset).squeezed()));
        Set<String> taken = Set.copyOf(assetOf.values());
        Map<String, List<String>> claims = new LinkedHashMap<>();
        for (String name : unknown) {
            Ticker own = ticker.apply(name);
            List<String> found = byRoot.getOrDefault(own.squeezed(), List.of()).stream()
                    .filter(asset -> own.mayTradeWith(ticker.apply(asset)))
                    // Beside RIO itself, RIO.L is another listing. Beside BRK-B, BRK.B is the same one.
                    .filter(asset -> !taken.contains(asset) || own.equals(ticker.apply(asset)))
                    .toList();
            if (found.size() == 1) {
                claims.computeIfAbsent(found.get(0), asset -> new ArrayList<>()).add(name);
            } else if (!found.isEmpty()) {
                ambiguous.put(name, found);
            }
        }
        claims.forEach((asset, names) -> {
            boolean oneListing = names.stream().allMatch(name -> names.stream()
                    .allMatch(other -> ticker.apply(name).mayTradeWith(ticker.apply(other))));
            for (String name : names) {
                if (oneListing) {
                    assetOf.put(name, asset);
                    respelled.add(AccountCode.RESPELLING.of(name, asset));
                } else {
                    ambiguous.put(name, List.of(asset));
                }
            }
        });
    }

    /** The same values under the source's spelling. A name that is spelled right keeps its own value. */
    public <T> Map<String, T> respell(Map<String, T> byName) {
        Map<String, T> values = new LinkedHashMap<>();
        byName.forEach((name, value) -> values.put(byName.containsKey(spelling(name)) ? name : spelling(name), value));
        return values;
    }

    /** As the source spells it, or unchanged if the source lacks it. */
    public String spelling(String name) {
        return assetOf.getOrDefault(name, name);
    }

    public boolean matches(String name) {
        return assetOf.containsKey(name);
    }

    /** How many of the source's assets are named. */
    int assetsFound() {
        return Set.copyOf(assetOf.values()).size();
    }

    /** @throws InputException if a name of this file could be matched in several ways */
    void requireUnambiguous(String file) {
        ambiguous.forEach((name, assets) -> {
            throw InputException.of(AccountCode.AMBIGUOUS_HOLDING
                    .of(name, name.equalsIgnoreCase(assets.get(0)), assets)
                    .at(file));
        });
    }

    /** Says which names were respelled, if any were. */
    public Optional<Diagnostic> remark() {
        return respelled.isEmpty()
                ? Optional.empty()
                : Optional.of(AccountCode.NAMES_RESPELLED.of(List.copyOf(respelled)));
    }
}
