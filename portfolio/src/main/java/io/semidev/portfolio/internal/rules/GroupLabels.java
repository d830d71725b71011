package io.semidev.portfolio.internal.rules;

import io.semidev.data.accounts.NameIndex;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells the labels of groups that differ only in form from those that differ in meaning. */
public final class GroupLabels {
    /** Signs between letters, and those that end a word. A+ and A- stay apart, and so do 1-3 and 13. */
    private static final Pattern FORM = Pattern.compile("\\p{M}|(?<=\\p{L})[-_/.,' ]+(?=\\p{L})|[.,;:* ]+$| ");

    private GroupLabels() {}

    /** The same for Tech, TECH and Tech., and for Health Care and healthcare. */
    public static String key(String label) {
        String folded = NameIndex.fold(Normalizer.normalize(label, Normalizer.Form.NFKC))
                .replace("&", " and ");
        // Outside the Latin script a mark makes another letter.
        boolean latin = folded.chars().allMatch(c -> c < 0x250);
        return latin
                ? FORM.matcher(Normalizer.normalize(folded, Normalizer.Form.NFD))
                        .replaceAll("")
                : folded;
    }

    /** By key: the labels of each group, of which the first is its name. */
    public static Map<String, List<String>> spellings(Stream<String> labels) {
        return labels.distinct()
                .collect(Collectors.groupingBy(GroupLabels::key, LinkedHashMap::new, Collectors.toList()));
    }
}
