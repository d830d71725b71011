package io.semidev.bench.internal.run;

/** Ends a row before it has all its figures. */
final class RowEnded extends RuntimeException {
    private static final long serialVersionUID = 1;

    final String status;

    RowEnded(String status, String note) {
        super(note);
        this.status = status;
    }
}
