package io.semidev.pages.internal;

import io.semidev.core.diagnostic.Code;

/** Why a page cannot be made. */
public enum PageCode implements Code {
    PERIODS_DIFFER
}
