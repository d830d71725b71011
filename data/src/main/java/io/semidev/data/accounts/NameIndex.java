package io.semidev.data.accounts;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.data.internal.source.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Finds things by name: by the exact spelling if anything has it, and otherwise in any letter case. */
public final class NameIndex<T> {
    private static final int SUGGESTIONS = 3;

    /** Comparing with every known name costs the square of this, and nothing so long is a slip of the keys. */
    private static final int LONGEST_SLIP = 80;

    private final Map<String, List<T>> exact = new LinkedHashMap<>();
    private final Map<String, List<T>> folded = new HashMap<>();
    private int longest;

    /** Each name leads to its position. */
    public static NameIndex<Integer> of(List<String> names) {
        NameIndex<Integer> index = new NameIndex<>();
        for (int position = 0; position < names.size(); position++) {
            index.add(names.get(position), position);
        }
        return index;
    }

    public static String fold(String name) {
        return Text.name(name).toLowerCase(Locale.ROOT);
    }

    public void add(String name, T meaning) {
        exact.computeIfAbsent(name, key -> new ArrayList<>(1)).add(meaning);
        folded.computeIfAbsent(fold(name), key -> new ArrayList<>(1)).add(meaning);
        longest = Math.max(longest, name.length());
    }

    /** More than one if the name is ambiguous. */
    public List<T> find(String name) {
        List<T> found = exact.get(name);
        return found != null ? found : folded.getOrDefault(fold(name), List.of());
    }

    /** Empty if the name is unknown or ambiguous. */
    public Optional<T> unique(String name) {
        List<T> found = find(name);
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    public int longestName() {
        return longest;
    }

    /** The end of a message about an unknown name. */
    public Diagnostic suggest(String unknown) {
        String wanted = fold(unknown.substring(0, Math.min(unknown.length(), LONGEST_SLIP)));
        List<String> nearest = exact.keySet().stream()
                .map(name -> Map.entry(name, distance(wanted, fold(name))))
                .sorted(Map.Entry.comparingByValue())
                .limit(SUGGESTIONS)
                .map(Map.Entry::getKey)
                .toList();
        return AccountCode.NEAREST_NAMES.of(nearest, nearest.size() > 1);
    }

    /** The edits between two names, where a swap of neighbours is one, and a name that begins the other is near it. */
    private static int distance(String first, String second) {
        int[][] edits = new int[first.length() + 1][second.length() + 1];
        for (int i = 0; i <= first.length(); i++) {
            for (int j = 0; j <= second.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replaced = edits[i - 1][j - 1] + (first.charAt(i - 1) == second.charAt(j - 1) ? 0 : 1);
                boolean swapped = i > 1
                        && j > 1
                        && first.charAt(i - 1) == second.charAt(j - 2)
                        && first.charAt(i - 2) == second.charAt(j - 1);
                edits[i][j] = Math.min(
                        Math.min(replaced, swapped ? edits[i - 2][j - 2] + 1 : replaced),
                        Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
            }
        }
        return first.startsWith(second) || second.startsWith(first) ? 1 : edits[first.length()][second.length()];
    }
}
