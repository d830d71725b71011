package io.semidev.core.diagnostic;

/** How a reader knows the options. */
public interface Spelling {
    Spelling JAVA = Mention::call;
    Spelling FLAGS = Mention::commandLine;

    String of(Mention option);
}
