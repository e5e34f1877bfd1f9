package org.outward.data;

import java.io.Closeable;
import java.io.IOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file's records, which can be gone through more than once. */
interface Source {
    /** How the cells of a record are told apart, which decides what an odd number of them means. */
    enum Form {
        COMMAS,
        DELIMITED,
        SPACED,
        SHEET
    }

    /** One pass through the records. */
    interface Rows extends Closeable {
        @Nullable
        Row next() throws IOException;

        /** The SHA-256 of the whole file. Call it once, after the last record that is needed. */
        String sha256() throws IOException;
    }

    Rows open() throws IOException;

    Form form();

    /** Such as "separated by semicolons". It is complete after one full pass. */
    List<String> description();

    /** Adds what the source itself has to warn of, once all its rows have been read. */
    default void warn(Remarks remarks) {}

    static MessageDigest newDigest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }
}
