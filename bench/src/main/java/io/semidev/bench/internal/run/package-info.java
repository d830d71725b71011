/** The harness: it times each solver on each instance in a JVM of its own, and certifies the answers. */
@NullMarked
package io.semidev.bench.internal.run;

import org.jspecify.annotations.NullMarked;
