/** Zhou and Liu's proximal point dual semismooth Newton method. */
@NullMarked
package io.semidev.ppdssn;

import org.jspecify.annotations.NullMarked;
