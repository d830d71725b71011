package io.semidev.reports.render;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lays out a table so that it fits an article's page, with no package but booktabs. Long text wraps, columns that do not
 * fit go into a further tabular, and so do rows, since a tabular cannot break. Lengths are in ems of the table's type.
 */
final class LatexTable {
    /** The text of the article class is this wide at each of its three sizes, less what rounding up the cells' widths can add. */
    private static final double PAGE_WIDTH = 38.8;

    /** So many fit a page with a caption and notes. */
    private static final int MOST_LINES = 38;

    private static final double GAP = 0.75;

    /** Text is not wrapped into less than this. */
    private static final double NARROWEST_TEXT = 7;

    /** A longer cell would not fit a page when wrapped. */
    private static final int LONGEST_CELL = 200;

    /** Lines of wrapped text are this full at least. */
    private static final double FILL = 0.7;

    /** Bold type is this much wider. */
    private static final double BOLD = 1.17;

    private record Cell(String text, boolean bold) {
        double width() {
            return (bold ? BOLD : 1) * LatexTable.width(text);
        }
    }

    private final List<Cell> titles;
    private final List<Boolean> numeric;
    private final List<List<Cell>> rows;

    LatexTable(
            List<String> titles, List<Boolean> numeric, List<List<String>> rows, BiPredicate<Integer, Integer> bold) {
        this.titles =
                titles.stream().map(title -> new Cell(settable(title), false)).toList();
        this.numeric = numeric;
        this.rows = IntStream.range(0, rows.size())
                .mapToObj(row -> IntStream.range(0, titles.size())
                        .mapToObj(column -> new Cell(settable(rows.get(row).get(column)), bold.test(row, column)))
                        .toList())
                .toList();
    }

    private static String settable(String cell) {
        String text = Escape.forPdflatex(cell);
        return text.length() > LONGEST_CELL ? text.substring(0, LONGEST_CELL) + "..." : text;
    }

    /** Nothing for a table without rows. */
    List<String> write(int keys) {
        List<String> latex = new ArrayList<>();
        for (List<Integer> columns : rows.isEmpty() ? List.<List<Integer>>of() : panels(keys)) {
            double[] widths = widths(columns);
            List<List<Cell>> page = new ArrayList<>();
            int lines = lines(titles, columns, widths);
            for (List<Cell> row : rows) {
                // A later part needs no line for a row that has nothing in it.
                if (columns.size() > keys
                        && columns.get(keys) > keys
                        && columns.stream()
                                .skip(keys)
                                .allMatch(column -> row.get(column).text.isEmpty())) {
                    continue;
                }
                if (!page.isEmpty() && lines + lines(row, columns, widths) > MOST_LINES) {
                    latex.add(tabular(page, columns, widths));
                    page.clear();
                    lines = lines(titles, columns, widths);
                }
                page.add(row);
                lines += lines(row, columns, widths);
            }
            latex.add(tabular(page, columns, widths));
        }
        return latex;
    }

    /** The columns of each tabular. */
    private List<List<Integer>> panels(int keys) {
        List<Integer> leading =
                IntStream.range(0, Math.min(keys, titles.size())).boxed().toList();
        List<List<Integer>> panels = new ArrayList<>();
        List<Integer> panel = new ArrayList<>(leading);
        for (int column = leading.size(); column < titles.size(); column++) {
            if (panel.size() > leading.size() && leastWidth(panel) + GAP + leastWidth(column) > PAGE_WIDTH) {
                panels.add(panel);
                panel = new ArrayList<>(leading);
            }
            panel.add(column);
        }
        panels.add(panel);
        return panels;
    }

    /** By column. What the page has to spare goes to the columns that would wrap, to those that need least first. */
    private double[] widths(List<Integer> columns) {
        double[] widths = new double[titles.size()];
        double spare = PAGE_WIDTH - leastWidth(columns);
        List<Integer> byNeed = columns.stream()
                .sorted(Comparator.comparingDouble(column -> fullWidth(column) - leastWidth(column)))
                .toList();
        for (int rank = 0; rank < byNeed.size(); rank++) {
            int column = byNeed.get(rank);
            double extra = Math.min(fullWidth(column) - leastWidth(column), spare / (byNeed.size() - rank));
            widths[column] = leastWidth(column) + extra;
            spare -= extra;
        }
        return widths;
    }

    private double leastWidth(List<Integer> columns) {
        return columns.stream().mapToDouble(column -> leastWidth(column) + GAP).sum() - GAP;
    }

    /** A figure stays whole, but a title or a figure with words after it wraps. */
    private double leastWidth(int column) {
        return Math.min(fullWidth(column), numeric.get(column) ? 1.5 * NARROWEST_TEXT : NARROWEST_TEXT);
    }

    private double fullWidth(int column) {
        return Stream.concat(
                        Stream.of(titles.get(column).text.split(" ")).map(word -> new Cell(word, false)),
                        rows.stream().map(row -> row.get(column)))
                .mapToDouble(Cell::width)
                .max()
                .orElse(0);
    }

    /** No less than the text takes in Computer Modern at 8 points, where its letters are widest for their size. */
    private static double width(String text) {
        return text.chars()
                .mapToDouble(character -> {
                    if ("il.,:;!'".indexOf(character) >= 0) {
                        return 0.3;
                    }
                    if (" -fjrst()".indexOf(character) >= 0) {
                        return 0.42;
                    }
                    if (Character.isDigit(character) || "acego_z/".indexOf(character) >= 0) {
                        return 0.54;
                    }
                    if ("bdhknpquvxy".indexOf(character) >= 0) {
                        return 0.6;
                    }
                    return "MWÆ".indexOf(character) >= 0 ? 1.1 : 0.9;
                })
                .sum();
    }

    private static int lines(List<Cell> row, List<Integer> columns, double[] widths) {
        return columns.stream()
                .mapToInt(column -> fits(row.get(column), widths[column])
                        ? 1
                        : (int) Math.ceil(row.get(column).width() / (FILL * widths[column])))
                .max()
                .orElse(1);
    }

    /** A width that was added up in another order may differ in its last bits. */
    private static boolean fits(Cell cell, double width) {
        return cell.width() <= width + 1e-9;
    }

    private String tabular(List<List<Cell>> page, List<Integer> columns, double[] widths) {
        return "{\\footnotesize\\setlength{\\tabcolsep}{" + GAP / 2 + "em}%\n"
                + columns.stream()
                        .map(column -> numeric.get(column) ? "r" : "l")
                        .collect(Collectors.joining("", "\\begin{tabular}{@{}", "@{}}\n"))
                + "\\toprule\n" + line(titles, columns, widths) + "\\midrule\n"
                + page.stream().map(row -> line(row, columns, widths)).collect(Collectors.joining())
                + "\\bottomrule\n\\end{tabular}}";
    }

    private String line(List<Cell> row, List<Integer> columns, double[] widths) {
        return columns.stream()
                .map(column -> cell(row.get(column), widths[column], numeric.get(column)))
                .collect(Collectors.joining(" & ", "", " \\\\\n"));
    }

    private static String cell(Cell cell, double width, boolean right) {
        if (fits(cell, width)) {
            return cell.bold ? "\\textbf{" + Escape.latex(cell.text) + "}" : Escape.latex(cell.text);
        }
        return "\\parbox[t]{" + Numbers.fixed(width + 0.01, 2) + "em}{" + (right ? "\\raggedleft " : "\\raggedright ")
                + (cell.bold ? "\\bfseries " : "") + breakable(cell.text, cell.bold ? width / BOLD : width)
                + "\\strut}";
    }

    /** A word that is too long for a line may break after its punctuation, and anywhere if that is not enough. */
    static String breakable(String text, double width) {
        return Stream.of(text.split(" "))
                .map(word -> pieces(word, "(?<=[:_./,=+])|(?<=-)(?!-)", width)
                        .flatMap(part -> pieces(part, "", width))
                        .map(Escape::latex)
                        .collect(Collectors.joining("\\hspace{0pt}")))
                .collect(Collectors.joining(" "));
    }

    private static Stream<String> pieces(String word, String places, double width) {
        return fits(new Cell(word, false), width) ? Stream.of(word) : Stream.of(word.split(places));
    }
}
