package io.semidev.data.internal.layout;

import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import io.semidev.data.internal.source.Text;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The meaning of {@code withAssets} and {@code withExclude}. Case is ignored unless a name matches exactly. */
public final class AssetChoice {
    private final Source source;
    private final Set<String> wanted;
    private final Set<String> excluded;
    private final List<String> excludable;

    /** Refuses a name that is not among the {@code known} assets, though any of the {@code headings} may be excluded. */
    public AssetChoice(List<String> known, List<String> headings, Source source) {
        this.source = source;
        this.excludable = new ArrayList<>(known);
        excludable.addAll(headings);
        this.wanted = resolve(source.options().assets(), known, false);
        this.excluded = resolve(source.options().exclude(), excludable, true);
    }

    /** For use before all names are known. */
    public static boolean mentions(List<String> option, String name) {
        return !option.isEmpty() && option.stream().map(AssetChoice::fold).anyMatch(fold(name)::equals);
    }

    public List<String> excludable() {
        return excludable;
    }

    /** Whether to keep an asset that goes by any of these names. */
    public boolean keeps(List<String> aliases) {
        return Collections.disjoint(excluded, aliases) && (wanted.isEmpty() || !Collections.disjoint(wanted, aliases));
    }

    boolean asksFor(String name) {
        return wanted.contains(name);
    }

    /** Another file may still hold an asset. */
    public void requireSome(List<?> kept) {
        if (kept.isEmpty() && !source.isPart()) {
            throw source.error(ReadCode.NO_ASSET_LEFT);
        }
    }

    private Set<String> resolve(List<String> given, List<String> known, boolean excluding) {
        Set<String> exact = given.isEmpty() ? Set.of() : new HashSet<>(known);
        Set<String> resolved = new HashSet<>();
        for (String name : given) {
            List<String> matches = exact.contains(name.strip())
                    ? List.of(name.strip())
                    : known.stream()
                            .filter(other -> fold(other).equals(fold(name)))
                            .toList();
            if (matches.isEmpty() && !source.isPart()) {
                List<String> choices = known.stream()
                        .filter(other -> !other.isEmpty())
                        .distinct()
                        .toList();
                throw source.error(ReadCode.NO_SUCH_ASSET, excluding, name, choices);
            }
            resolved.addAll(matches);
        }
        return resolved;
    }

    /** Without case, and with the wide letters of East Asian keyboards as plain ones. */
    public static String fold(String name) {
        return Normalizer.normalize(Text.name(name.strip()), Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT);
    }
}
