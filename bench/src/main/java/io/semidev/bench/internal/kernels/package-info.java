/** The benchmark that justifies each hand-written kernel. */
@NullMarked
package io.semidev.bench.internal.kernels;

import org.jspecify.annotations.NullMarked;
