/** What a terminal shows of long work, and how Ctrl-C ends a search. */
@NullMarked
package io.semidev.cli.progress;

import org.jspecify.annotations.NullMarked;
