package io.semidev.reference.internal;

import io.semidev.core.diagnostic.Code;

/** Why a third-party solver cannot start. */
public enum PeerCode implements Code {
    DISCRETE_PROBLEMS_ONLY,
    HIGHS_NEEDS_FOLDER,
    OR_TOOLS_REFUSED
}
