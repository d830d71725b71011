package io.semidev.pages;

import io.semidev.core.diagnostic.Code;

/** Why a page cannot be made. */
enum PageCode implements Code {
    PERIODS_DIFFER
}
