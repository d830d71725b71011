package io.semidev.data.internal.format;

import io.semidev.data.Inspection.Setting;
import io.semidev.data.internal.notation.NumberText;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds the character that separates cells. */
final class Delimiter {
    /** The comma comes last because it also occurs inside numbers, and the others do not. */
    private static final String CANDIDATES = "\t;|,";

    private static final char NONE = 0;
    private static final int COMMA = CANDIDATES.length() - 1;

    /** As in 1,234,567,890. */
    private static final int COMMAS_PER_NUMBER = 3;

    /** Enough to outweigh the titles and notes above a table. */
    private static final int VOTING_LINES = 200;

    /** Once so many digits have voted, no title can turn the result. */
    private static final int DECIDING_DIGITS = 2000;

    private Delimiter() {}

    static List<String> firstLines(String start) {
        List<String> lines = new ArrayList<>();
        long digits = 0;
        for (Iterator<String> all = start.lines().iterator();
                all.hasNext()
                        && lines.size() < VOTING_LINES
                        && (digits < DECIDING_DIGITS || lines.size() < VOTING_LINES / 10); ) {
            String line = all.next();
            lines.add(line);
            digits += digits(line);
        }
        return lines;
    }

    /** Each line votes with the weight of its digits, so that titles and notes count for little. */
    static char of(List<String> lines, Source source) {
        Map<Character, Long> votes = new LinkedHashMap<>(Map.of(',', 0L));
        long single = 0;
        double all = 0;
        for (String line : lines) {
            long weight = 1L + digits(line);
            String bare = line.strip();
            all += (double) weight;
            single += (bare.indexOf(' ') >= 0 || bare.indexOf(',') < 0) && NumberText.isNumber(bare) ? weight : 0;
            char vote = bare.indexOf(' ') >= 0 && SpacedText.isRowOfNumbers(bare) ? ' ' : vote(line);
            votes.merge(vote, weight, Long::sum);
        }
        votes.remove(NONE);
        // Spaces also stand inside the numbers of a single column.
        if (votes.getOrDefault(' ', 0L) <= single) {
            votes.remove(' ');
        }
        List<Character> ranked = new ArrayList<>(votes.keySet());
        ranked.sort(Comparator.comparingLong((Character sign) -> -votes.getOrDefault(sign, 0L))
                .thenComparingInt(",\t;| "::indexOf));
        char chosen = source.options().delimiter().orElse(ranked.get(0));
        String runnerUp = ranked.stream()
                .filter(sign -> sign != chosen && votes.getOrDefault(sign, 0L) > 0)
                .findFirst()
                .map(Delimiter::spelled)
                .orElse("");
        double share = (double) votes.getOrDefault(chosen, 0L) / Math.max(1, all);
        source.decide(Setting.DELIMITER, spelled(chosen), ReadCode.DELIMITER_FOUND.of(100 * share), runnerUp);
        return chosen;
    }

    private static String spelled(char sign) {
        return sign == '\t' ? "tab" : sign == ' ' ? "space" : String.valueOf(sign);
    }

    private static int digits(String line) {
        int digits = 0;
        for (int at = 0; at < line.length(); at++) {
            char c = line.charAt(at);
            digits += c >= '0' && c <= '9' ? 1 : 0;
        }
        return digits;
    }

    private static char vote(String line) {
        int[] counts = new int[CANDIDATES.length()];

        boolean quoted = false;
        char previous = ',';
        for (int at = 0; at < line.length(); at++) {
            char c = line.charAt(at);
            int candidate = c > ',' && c < ';' ? -1 : CANDIDATES.indexOf(c);
            boolean padding = c == '\t' && (previous == ',' || previous == ';');
            if (c == '"') {
                quoted = !quoted;

            } else if (candidate >= 0 && !quoted && !padding) {
                counts[candidate]++;
            }
            previous = c;
        }
        for (int candidate = 0; candidate <= COMMA; candidate++) {
            if (counts[candidate] > 0 && counts[COMMA] <= COMMAS_PER_NUMBER * (counts[candidate] + 1)) {
                return CANDIDATES.charAt(candidate);
            }
        }
        return NONE;
    }
}
