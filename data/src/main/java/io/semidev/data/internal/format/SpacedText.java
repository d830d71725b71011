package io.semidev.data.internal.format;

import io.semidev.data.internal.notation.Cell;
import io.semidev.data.internal.notation.NumberText;
import io.semidev.data.internal.source.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Splits the lines of a table that is laid out with spaces, some of which separate nothing. */
final class SpacedText {
    /** Any other separator, or a comma beside a space, except in "Jan 2, 2001". */
    private static final Pattern SEPARATOR = Pattern.compile("[;|]| ,|,$|,(?<![a-z] \\d\\d?,) ");

    /** As in "Jan 2, 2001 4:00 PM". */
    private static final int WORDS_PER_DATE = 5;

    /** Enough of a line to judge it by. */
    private static final int JUDGED_LENGTH = 500;

    /** Of most rows of numbers. */
    private final int width;

    SpacedText(List<String> firstLines) {
        int[] widths = firstLines.stream()
                .map(String::strip)
                .filter(SpacedText::isRowOfNumbers)
                .mapToInt(line -> words(line).size())
                .sorted()
                .toArray();
        this.width = widths.length > 0
                ? widths[widths.length / 2]
                : words(firstLines.get(firstLines.size() - 1)).size();
    }

    /** Whether the line is numbers between spaces, after a label. Commas may occur inside the numbers only. */
    static boolean isRowOfNumbers(String whole) {
        String start = whole.substring(0, Math.min(whole.length(), JUDGED_LENGTH));
        if (SEPARATOR.matcher(start).find()
                || NumberText.isNumber(start)
                || endsInWord(whole)
                || (start.indexOf('\t') >= 0 && !hasSpacesBetweenTabs(start))) {
            return false;
        }
        List<String> words = words(start);
        if (start.length() < whole.length() && !words.isEmpty()) {
            words.remove(words.size() - 1);
        }
        // In "2 Jan 2001,15" the comma is a separator.
        if (words.size() < 2
                || (start.indexOf(',') == start.lastIndexOf(',')
                        && start.matches(".* \\d{4},\\d+")
                        && !new Cell(words.get(0)).isSpelledDate())) {
            return false;
        }
        return words.stream()
                        .skip(words.size() > 2 ? 2 : 1)
                        .allMatch(word -> NumberText.isNumber(word) || NumberText.isMissing(word))
                && words.stream()
                        .noneMatch(word -> word.indexOf(',') >= 0
                                && !NumberText.isNumber(word)
                                && !new Cell(word).isSpelledDate()
                                && !start.contains("\"" + word));
    }

    /** Rules prose out before the search for a date in it, which could load the month names of every language. */
    private static boolean endsInWord(String line) {
        String stripped = line.strip();
        String last = stripped.substring(Math.max(stripped.lastIndexOf(' '), stripped.lastIndexOf('\t')) + 1);
        return last.indexOf('"') < 0 && !NumberText.isNumber(last) && !NumberText.isMissing(last);
    }

    /** Whether spaces part two numbers, which the tabs alone would leave in one cell. */
    private static boolean hasSpacesBetweenTabs(String line) {
        return Stream.of(line.split("\t", -1))
                .map(String::strip)
                .anyMatch(cell -> cell.indexOf(' ') > 0
                        && !NumberText.isNumber(cell)
                        && words(cell).stream().allMatch(word -> NumberText.isPlain(word, '.')));
    }

    List<String> cells(String line) {
        List<String> words = words(line);
        if (words.size() == width && !isSentence(words)) {
            return words;
        } else if (words.size() == width + 1 && Text.key(words.get(1)).equals("time")) {
            // The rows have their date and time in one cell.
            words.remove(1);
            return words;
        }
        // Names may hold single spaces where wider ones part them.
        List<String> apart = List.of(line.strip().split(" {2,}"));
        if (words.size() > width && apart.size() > 1 && (apart.size() == width || apart.size() == width - 1)) {
            return apart;
        }
        return isSentence(words) || (words.size() != width - 1 && isProse(words)) ? List.of(line.strip()) : words;
    }

    private static boolean isSentence(List<String> words) {
        return words.size() > 2 && words.get(words.size() - 1).endsWith(".") && isProse(words);
    }

    /** A note that mentions a number must not pass for a row. */
    private static boolean isProse(List<String> words) {
        long numbers = words.stream()
                .filter(word -> NumberText.isNumber(word) || NumberText.isMissing(word))
                .count();
        return numbers > 0 && words.size() - numbers > Math.max(2, numbers);
    }

    static List<String> words(String line) {
        List<String> words = new ArrayList<>();
        for (int at = 0; at < line.length(); at++) {
            int close = line.charAt(at) == '"' ? line.indexOf('"', at + 1) : -1;
            if (close > 0) {
                words.add(Text.trim(line.substring(at + 1, close)));
                at = close;
            } else if (!Text.isSpace(line.charAt(at))) {
                int start = at;
                while (at < line.length() && line.charAt(at) != ' ' && line.charAt(at) != '\t') {
                    at++;
                }
                words.add(Text.trim(line.substring(start, at)));
                // The sign of a comment and the commonest heading of two words belong to what follows them.
                int last = words.size() - 1;
                if (last > 0
                        && ((last == 1 && words.get(0).equals("#"))
                                || words.get(last - 1).equals("Adj"))) {
                    words.set(last - 1, words.get(last - 1) + " " + words.remove(last));
                }
            }
        }
        rejoinDate(words);
        return words;
    }

    /** A date stands first, or after a ticker or a row number. */
    private static void rejoinDate(List<String> cells) {
        for (int start = 0; start < 2; start++) {
            for (int end = Math.min(cells.size(), start + WORDS_PER_DATE); end > start + 1; end--) {
                List<String> words = cells.subList(start, end);
                if (isOneDate(words)) {
                    String date = String.join(" ", words);
                    words.clear();
                    cells.add(start, date);
                    return;
                }
            }
        }
    }

    /** A date and its time, or a day, a month's name and a year. */
    private static boolean isOneDate(List<String> words) {
        String last = words.get(words.size() - 1);
        boolean timed = last.indexOf(':') > 0 || last.equalsIgnoreCase("am") || last.equalsIgnoreCase("pm");
        boolean named = words.size() <= 3
                && Text.isDigits(last)
                && words.stream().anyMatch(word -> !Text.hasDigit(word))
                && words.stream().noneMatch(word -> word.matches(".*\\d[.,/-]\\d.*"));
        return (timed || named) && new Cell(String.join(" ", words)).isSpelledDate();
    }
}
