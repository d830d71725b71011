package io.semidev.reports.render;

import java.util.List;
import java.util.Map;

/** One self-contained page: its style, scripts and data are inside it, and it may load nothing else. */
public final class HtmlPage {
    private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.common.min.js";

    private final String title;
    private final StringBuilder body = new StringBuilder();

    public HtmlPage(String title) {
        this.title = title;
        element("h1", title);
    }

    /** A heading and the paragraph that explains what follows. */
    public void section(String heading, String explanation) {
        element("h2", heading);
        paragraph(explanation);
    }

    public void paragraph(String text) {
        element("p", text);
    }

    /** What the reader came for, in larger type. */
    public void findings(List<String> sentences) {
        body.append("<ul class=\"findings\">\n");
        sentences.forEach(sentence -> element("li", sentence));
        body.append("</ul>\n");
    }

    public void list(List<String> items) {
        body.append("<ul>\n");
        items.forEach(item -> element("li", item));
        body.append("</ul>\n");
    }

    public void warning(String text) {
        body.append("<p class=\"warning\">Warning: ").append(Escape.html(text)).append("</p>\n");
    }

    /** Short texts beside their labels. */
    public void facts(Map<String, String> facts) {
        body.append("<dl>\n");
        facts.forEach((label, text) -> {
            element("dt", label);
            element("dd", text);
        });
        body.append("</dl>\n");
    }

    public void table(Table table) {
        body.append(table.toHtml());
    }

    public void chart(Chart chart) {
        body.append("<div class=\"chart\"");
        chart.height().ifPresent(pixels -> body.append(" style=\"height: " + pixels + "px\""));
        body.append(" data-option=\"").append(Escape.html(chart.toJson())).append("\"></div>\n");
    }

    private void element(String tag, String text) {
        body.append("<" + tag + ">" + Escape.html(text) + "</" + tag + ">\n");
    }

    public String toHtml() {
        return """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'">
                <title>%s</title>
                <style>%s</style>
                </head>
                <body>
                %s<script>%s</script>
                <script>%s</script>
                </body>
                </html>
                """.formatted(
                        Escape.html(title),
                        Resources.text(HtmlPage.class, "page.css"),
                        body,
                        Resources.text(HtmlPage.class, ECHARTS),
                        Resources.text(HtmlPage.class, "page.js"));
    }
}
