package org.outward.ide.references;

/** A rename that is refused. The message is for the user. */
public final class RenameException extends Exception {
    private static final long serialVersionUID = 1;

    private final String reason;

    RenameException(String reason) {
        this.reason = reason;
    }

    @Override
    public String getMessage() {
        return reason;
    }
}
