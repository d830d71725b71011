package io.semidev.pages;

import java.util.Map;

/** A result that can be printed in three formats, and written out as a folder of files. */
public interface Report {
    String toTerminal();

    String toCsv();

    String toJson();

    /** The text of each file, by its name. */
    Map<String, String> files();
}
