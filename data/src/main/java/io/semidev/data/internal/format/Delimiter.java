package io.semidev.data.internal.format;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.data.Inspection.Setting;
import io.semidev.data.internal.notation.NumberText;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import java.util.List;

/** Finds the character that separates cells. */
final class Delimiter {
    /** The comma comes after the other signs because it also occurs inside numbers, and they do not. */
    private static final String CANDIDATES = "\t;|, ";

    private static final int COMMA = CANDIDATES.indexOf(',');
    private static final int SPACE = CANDIDATES.indexOf(' ');

    /** As in 1,234,567,890. */
    private static final int COMMAS_PER_NUMBER = 3;

    /** Enough to outweigh the titles and notes above a table. */
    private static final int VOTING_LINES = 200;

    private Delimiter() {}

    static List<String> firstLines(String start) {
        return start.lines().limit(VOTING_LINES).toList();
    }

    /** Each line votes with the weight of its digits, so that titles and notes count for little. */
    static char of(List<String> lines, Source source) {
        long[] votes = new long[CANDIDATES.length()];
        long single = 0;
        long all = 0;
        for (String line : lines) {
            long weight = 1L + digits(line);
            String bare = line.strip();
            boolean spaced = bare.indexOf(' ') >= 0;
            all += weight;
            single += (spaced || bare.indexOf(',') < 0) && NumberText.isNumber(bare) ? weight : 0;
            int vote = spaced && SpacedText.isRowOfNumbers(bare) ? SPACE : vote(line);
            if (vote >= 0) {
                votes[vote] += weight;
            }
        }
        // Spaces also stand inside the numbers of a single column.
        votes[SPACE] = votes[SPACE] > single ? votes[SPACE] : 0;
        int best = best(votes);
        char chosen = source.options().delimiter().orElse(CANDIDATES.charAt(best));
        Diagnostic evidence = ReadCode.DELIMITER_FOUND.of(
                100.0 * (double) votes[best] / (double) Math.max(1, all), spelled(CANDIDATES.charAt(best)));
        votes[best] = chosen == CANDIDATES.charAt(best) ? 0 : votes[best];
        String runnerUp = votes[best(votes)] == 0 ? "" : spelled(CANDIDATES.charAt(best(votes)));
        source.decide(Setting.DELIMITER, spelled(chosen), evidence, runnerUp);
        return chosen;
    }

    private static int best(long[] votes) {
        int best = COMMA;
        for (int candidate = 0; candidate < votes.length; candidate++) {
            best = votes[candidate] > votes[best] ? candidate : best;
        }
        return best;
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

    /** The candidate that parts the line, or -1. */
    private static int vote(String line) {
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
                return candidate;
            }
        }
        return -1;
    }
}
