/** Products and other inner loops, on one thread or several. It is for semidev's own modules, and may change in any release. */
@NullMarked
package io.semidev.core.kernels;

import org.jspecify.annotations.NullMarked;
