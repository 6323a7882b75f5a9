package dev.platen.internal.file;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;

/** Gives files names that nothing has yet, and can take them all back. */
final class NewNames {
    private final Deque<Path> made = new ArrayDeque<>();

    /** Moves a file to a name in its own folder or below it. No link is followed, since it could lead elsewhere. */
    void move(Path file, Path target) throws IOException {
        makeFolders(file.resolveSibling(""), target.resolveSibling(""));
        try {
            // Unlike a rename, this fails if another process has just taken the name.
            Files.createLink(target, file);
        } catch (FileAlreadyExistsException e) {
            throw new FileSystemException(target.toString(), null, "another program has just written " + target);
        } catch (FileSystemException | UnsupportedOperationException noHardLinks) {
            Files.move(file, target);
        }
        made.push(target);
        Files.deleteIfExists(file);
    }

    /** Deletes the files and folders that have been made. */
    void undo() {
        for (Path path : made) {
            try {
                Files.deleteIfExists(path);
            } catch (IOException e) {
                // The failure that led here is the one to report, and a file that stays is whole.
            }
        }
    }

    private void makeFolders(Path top, Path folder) throws IOException {
        if (!folder.equals(top)) {
            makeFolders(top, folder.resolveSibling(""));
            if (!Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
                made.push(Files.createDirectory(folder));
            }
        }
    }
}
