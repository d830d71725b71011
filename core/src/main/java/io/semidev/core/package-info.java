/** The portfolio problem, the solver interface and the certificate that judges every answer. */
@NullMarked
package io.semidev.core;

import org.jspecify.annotations.NullMarked;
