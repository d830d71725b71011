package io.semidev.core.diagnostic;

/** The codes that belong to no module. */
public enum GeneralCode implements Code {
    /** A sentence that comes from outside the library, such as a warning of somebody's own solver. */
    OTHER,
    LOCATED,
    CONTINUED,
    ACCEPT_DOUBTS
}
