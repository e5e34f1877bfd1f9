package org.outward.ide;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** What the file system says of a file without its being read. If two stamps differ, the file has changed. */
record Stamp(long size, Map<String, Object> attributes) {
    static final Stamp ABSENT = new Stamp(0, Map.of());

    /** Equal to no file's stamp. */
    static final Stamp NOT_TAKEN = new Stamp(-1, Map.of());

    static Stamp of(Path file) {
        // A copy can keep size and modification time, but not the time of the last change of status.
        boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
        try {
            Map<String, Object> attributes = Files.readAttributes(
                    file, unix ? "unix:size,lastModifiedTime,ctime,ino" : "size,lastModifiedTime,creationTime");
            return new Stamp((Long) attributes.getOrDefault("size", 0L), attributes);
        } catch (IOException unreadable) {
            return ABSENT;
        }
    }
}
