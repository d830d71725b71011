/** The two first-order methods that Zhou and Liu compare with, run with their parameters. */
@NullMarked
package io.semidev.admm;

import org.jspecify.annotations.NullMarked;
