/** The benchmark commands. They live here so that Maven can run them without the cli module. */
@NullMarked
package io.semidev.bench.internal.command;

import org.jspecify.annotations.NullMarked;
