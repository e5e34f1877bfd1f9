package org.outward.ide.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** What the file system says of a file without its being read. If two stamps differ, the file has changed. */
public record FileStamp(long size, Map<String, Object> attributes) {
    static final FileStamp ABSENT = new FileStamp(0, Map.of());

    /** Equal to no file's stamp. */
    static final FileStamp NOT_TAKEN = new FileStamp(-1, Map.of());

    public static FileStamp of(Path file) {
        // A copy can keep size and modification time, but not the time of the last change of status.
        boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
        try {
            Map<String, Object> attributes = Files.readAttributes(
                    file, unix ? "unix:size,lastModifiedTime,ctime,ino" : "size,lastModifiedTime,creationTime");
            return new FileStamp((Long) attributes.getOrDefault("size", 0L), attributes);
        } catch (IOException unreadable) {
            return ABSENT;
        }
    }
}
