package io.semidev.reports.internal.bench;

import io.semidev.reports.render.HtmlPage;
import io.semidev.reports.render.LatexPage;
import io.semidev.reports.render.Table;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table with its heading and the sentences that explain it. */
record Section(String heading, String explanation, Table table) {
    /** Sections without rows are left out. */
    static String markdown(Stream<Section> sections) {
        return sections.filter(section -> !section.table.isEmpty())
                .map(section ->
                        "\n## " + section.heading + "\n\n" + section.explanation + "\n\n" + section.table.toMarkdown())
                .collect(Collectors.joining());
    }

    void addTo(HtmlPage page) {
        page.section(heading, explanation);
        page.table(table);
    }

    void addTo(LatexPage page) {
        if (!table.isEmpty()) {
            page.heading(heading);
            page.paragraph(explanation);
            page.table(table, 2);
        }
    }
}
