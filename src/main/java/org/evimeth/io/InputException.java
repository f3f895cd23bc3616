package org.evimeth.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.apiguardian.api.API;

/** Bad input or a failing environment. The message says where and what, and is all that a user needs to see. */
@API(status = API.Status.STABLE)
public final class InputException extends RuntimeException {
    /** A problem that belongs to no single file. */
    public InputException(String problem) {
        super(problem);
    }

    /** A problem with a file as a whole. */
    public InputException(Path file, String problem) {
        super(file + ": " + problem);
    }

    /** A problem on one line, counted from 1. */
    public InputException(Path file, long line, String problem) {
        super(file + ":" + line + ": " + problem);
    }

    /** A file that could not be read or written. */
    public InputException(Path file, IOException cause) {
        super(file + ": " + describe(cause), cause);
    }

    private static String describe(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof FileAlreadyExistsException exists) {
            return exists.getFile() + " is in the way";
        }
        String reason = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        return reason == null ? cause.getClass().getSimpleName() : reason;
    }
}
