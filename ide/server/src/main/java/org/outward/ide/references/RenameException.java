package org.outward.ide.references;

/** A rename that is refused. The message is for the user. */
public final class RenameException extends Exception {
    private static final long serialVersionUID = 1;

    RenameException(String reason) {
        super(reason);
    }
}
