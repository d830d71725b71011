package io.semidev.data.internal.series;

import io.semidev.data.internal.source.Source;
import java.util.List;
import java.util.Set;

/**
 * The chosen assets of a table, or of several, before they are lined up in time. Series of one name are one asset.
 *
 * @param excludable what {@code withExclude} may name: every heading and asset, chosen or not
 */
public record Panel(Source source, List<AssetSeries> series, Clues clues, List<String> excludable) {
    /** For one of several files or sheets that holds no table with dates. */
    public static Panel none(Source source) {
        return new Panel(source, List.of(), new Clues(Clues.Says.NOTHING, "", "", Set.of()), List.of());
    }

    public boolean isNone() {
        return excludable.isEmpty();
    }

    public List<String> names() {
        return series.stream().map(AssetSeries::name).distinct().toList();
    }
}
