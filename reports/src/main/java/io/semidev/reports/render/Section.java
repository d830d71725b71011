package io.semidev.reports.render;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A table with its heading and the sentences that explain it.
 *
 * @param name of its file and of its LaTeX label
 * @param keys how many leading columns tell its rows apart
 */
public record Section(String name, String heading, String explanation, Table table, int keys) {
    /** LaTeX holds back only so many floats. */
    private static final int FLOATS_IN_A_ROW = 6;

    /** Sections without rows are left out. */
    public static String markdown(Stream<Section> sections) {
        return sections.filter(section -> !section.table.isEmpty())
                .map(section ->
                        "\n## " + section.heading + "\n\n" + section.explanation + "\n\n" + section.table.toMarkdown())
                .collect(Collectors.joining());
    }

    public void addTo(HtmlPage page) {
        page.section(heading, explanation);
        page.table(table);
    }

    public Map<String, String> files() {
        return table.isEmpty() ? Map.of() : Map.of("tables/" + name + ".tex", toLatex());
    }

    /** Floats for a document that loads booktabs. All parts of a table that is split have one number, and the last has the notes. */
    public String toLatex() {
        List<String> parts = table.tabulars(keys);
        StringBuilder latex = new StringBuilder();
        for (int part = 0; part < parts.size(); part++) {
            latex.append("\\begin{table}[htbp]\\centering\n")
                    .append(
                            part == 0
                                    ? "\\caption{%s}\\label{tab:%s}".formatted(Escape.latex(heading), name)
                                    : "\\tablename~\\thetable, continued\\par")
                    .append("\\smallskip\n")
                    .append(parts.get(part))
                    .append(
                            part < parts.size() - 1
                                    ? ""
                                    : "\n\\par\\smallskip\\parbox{\\linewidth}{\\footnotesize\\raggedright "
                                            + LatexPage.prose(explanation) + "}")
                    .append("\n\\end{table}\n")
                    .append((part + 1) % FLOATS_IN_A_ROW == 0 ? "\\clearpage\n" : "");
        }
        return latex.toString();
    }
}
