/** Dense kernels and the threads that run them. Not public API. */
@NullMarked
package io.semidev.core.internal.linalg;

import org.jspecify.annotations.NullMarked;
