package io.semidev.reports.render;

/** A LaTeX file that compiles alone, and that a document which loads booktabs can also take in with {@code \input}. */
public final class LatexPage {
    /** A word that is longer than this many ems may break, so that none can cross the margin. */
    private static final double LONGEST_WORD = 20;

    private final StringBuilder body = new StringBuilder();

    /** Left out when the file is part of another document, which has its own words. */
    public void heading(String text) {
        body.append("\\semidevalone{\\subsection*{").append(Escape.latex(text)).append("}}\n");
    }

    /** Left out likewise. */
    public void paragraph(String text) {
        body.append("\\semidevalone{{\\raggedright ").append(prose(text)).append("\\par}\\nopagebreak\\smallskip}\n");
    }

    static String prose(String text) {
        return LatexTable.breakable(Escape.forPdflatex(text), LONGEST_WORD);
    }

    public void table(Section section) {
        body.append(section.toLatex());
    }

    public String toLatex() {
        // LaTeX sets \@nodocument to \relax once a document has begun.
        return """
                % Compile this file, or \\input it in a document with \\usepackage{booktabs} to get the tables alone.
                \\expandafter\\ifx\\csname @nodocument\\endcsname\\relax
                  \\long\\def\\semidevalone#1{}
                \\else
                  \\long\\def\\semidevalone#1{#1}
                \\fi
                \\semidevalone{\\documentclass{article}\\usepackage{booktabs}\\begin{document}}
                """ + body + "\\semidevalone{\\end{document}}\n";
    }
}
