/** An interior-point method built for this model's structure. */
@NullMarked
package io.semidev.interior;

import org.jspecify.annotations.NullMarked;
