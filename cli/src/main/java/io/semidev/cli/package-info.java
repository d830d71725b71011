/** The command line: it parses arguments, calls the library and prints. */
@NullMarked
package io.semidev.cli;

import org.jspecify.annotations.NullMarked;
