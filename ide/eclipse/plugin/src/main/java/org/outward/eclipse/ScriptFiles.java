package org.outward.eclipse;

import java.net.URI;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.filesystem.URIUtil;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocument;
import org.jspecify.annotations.Nullable;
import org.outward.ide.analysis.Draft;

/** Translates between Eclipse's documents and resources and the plain paths that the language works with. */
public final class ScriptFiles {
    private ScriptFiles() {}

    public static boolean isScript(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).endsWith(".risk");
    }

    /** The script on disk that a document shows, in the workspace or not. Empty for an old revision, for example. */
    public static Optional<Path> pathOf(@Nullable IDocument document) {
        return Optional.ofNullable(document)
                .map(FileBuffers.getTextFileBufferManager()::getTextFileBuffer)
                .flatMap(ScriptFiles::scriptIn);
    }

    public static Optional<Path> pathOf(IResource resource) {
        return Optional.ofNullable(resource.getLocationURI()).flatMap(ScriptFiles::local);
    }

    /** The document's present text, with that of the other open scripts, which it may import. */
    public static Optional<Draft> draftOf(@Nullable IDocument document) {
        if (document == null) {
            return Optional.empty();
        }
        return pathOf(document).map(path -> new Draft(path, document.get(), unsavedTexts()));
    }

    private static Map<Path, String> unsavedTexts() {
        Map<Path, String> texts = new HashMap<>();
        buffers()
                .filter(IFileBuffer::isDirty)
                .forEach(buffer -> scriptIn(buffer)
                        .ifPresent(path -> texts.put(path, buffer.getDocument().get())));
        return texts;
    }

    /** The workspace's files at a path: none if it lies outside, several if projects overlap. */
    public static List<IFile> workspaceFiles(Path file) {
        return Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri()))
                .filter(IFile::isAccessible)
                .toList();
    }

    /** Shows in the workspace a file or folder that was written behind Eclipse's back. */
    public static void refresh(Path written) throws CoreException {
        Path folder = written.toAbsolutePath().getParent();
        if (folder == null) {
            return;
        }
        for (IContainer parent :
                ResourcesPlugin.getWorkspace().getRoot().findContainersForLocationURI(folder.toUri())) {
            if (parent.isAccessible() && parent.getType() != IResource.ROOT) {
                parent.refreshLocal(IResource.DEPTH_ONE, null);
                IResource member = parent.findMember(String.valueOf(written.getFileName()));
                if (member != null) {
                    member.refreshLocal(IResource.DEPTH_INFINITE, null);
                }
            }
        }
    }

    private static Stream<ITextFileBuffer> buffers() {
        ITextFileBufferManager manager = FileBuffers.getTextFileBufferManager();
        return Stream.concat(Arrays.stream(manager.getFileBuffers()), Arrays.stream(manager.getFileStoreFileBuffers()))
                .filter(ITextFileBuffer.class::isInstance)
                .map(ITextFileBuffer.class::cast);
    }

    private static Optional<Path> scriptIn(IFileBuffer buffer) {
        return Optional.ofNullable(buffer.getFileStore())
                .filter(store -> isScript(store.getName()))
                .map(IFileStore::toURI)
                .flatMap(ScriptFiles::local);
    }

    /** Eclipse leaves accents in a URI unescaped, which {@link Path#of(URI)} does not accept on every system. */
    private static Optional<Path> local(URI location) {
        return EFS.SCHEME_FILE.equals(location.getScheme())
                ? Optional.of(URIUtil.toPath(location).toFile().toPath())
                : Optional.empty();
    }
}
