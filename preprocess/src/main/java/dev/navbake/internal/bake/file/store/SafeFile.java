package dev.navbake.internal.bake.file.store;

import dev.navbake.internal.bake.core.InputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/** Replaces a file so that, whatever happens, it is either the old one or the whole new one. */
public final class SafeFile {
  private static final String PREFIX = ".navbake-";
  private static final String SUFFIX = ".tmp";
  private static final int MOST_LINKS = 40;

  /** A channel copies what it is given to native memory first. */
  private static final int CHUNK_BYTES = 1 << 20;

  /** No write takes this long, so a temporary file of this age was left by a killed process. */
  private static final long ABANDONED_MILLIS = 10 * 60 * 1000;

  private SafeFile() {}

  /** Writes the bytes from position to limit, making any missing folder. A link stays a link. */
  public static void write(Path file, ByteBuffer bytes) throws InputException {
    Path target = checkWritable(file);
    Path folder = target.getParent();
    // Not createTempFile, whose files only their owner can read.
    Path temporary =
        folder.resolve(PREFIX + Long.toHexString(ThreadLocalRandom.current().nextLong()) + SUFFIX);
    try {
      Files.createDirectories(folder);
      writeAndForce(temporary, bytes);
      HeldFiles.change(
          file, "replaced", () -> Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE));
    } catch (IOException e) {
      throw cannotWrite(file, e);
    } finally {
      tryToDelete(temporary);
    }
    forceFolder(folder);
  }

  /**
   * Whether a name leads, by no link and without leaving a folder, to a file with that hash. It is
   * the test before deleting what a record says was written: records can be old, or edited.
   */
  public static boolean isStill(Path realFolder, String name, String hash) throws InputException {
    Path file = realFolder.resolve(name);
    return file.startsWith(realFolder)
        && Files.isRegularFile(file)
        && resolve(file).equals(file)
        && Hashes.of(file).equals(hash);
  }

  /** Deletes a file, and the folders below {@code root} that this leaves empty. */
  public static void delete(Path file, Path root) throws InputException {
    try {
      HeldFiles.change(file, "removed", () -> Files.deleteIfExists(file));
    } catch (IOException e) {
      throw cannotWrite(file, e);
    }
    Path top = root.toAbsolutePath();
    Path folder = file.toAbsolutePath().getParent();
    while (folder.startsWith(top) && !folder.equals(top) && tryToDelete(folder)) {
      folder = folder.getParent();
    }
  }

  /** The length of a file, or 0 if it cannot be had. */
  public static long length(Path file) {
    try {
      return Files.size(file);
    } catch (IOException missing) {
      return 0;
    }
  }

  /** Refuses a path that {@link #write} plainly could not write, and returns where it leads. */
  public static Path checkWritable(Path file) throws InputException {
    Path target = resolve(file);
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      String kind = Files.isDirectory(file) ? "a folder" : "a pipe or a device";
      throw new InputException(file + ": this is " + kind + "; give the name of a file to write");
    }
    Path folder = existingPart(target.getParent());
    if (!Files.isDirectory(folder)) {
      throw new InputException(
          file + ": cannot be written, as " + folder + " is not a folder; choose another output");
    }
    if (!Files.isWritable(folder)) {
      throw cannotWrite(file, new AccessDeniedException(folder.toString()));
    }
    return target;
  }

  /** The absolute path with every link followed, even one to a file that does not exist yet. */
  public static Path resolve(Path file) throws InputException {
    try {
      Path path = file.toAbsolutePath();
      for (int links = 0; links < MOST_LINKS; links++) {
        Path known = existingPart(path);
        Path real = known.toRealPath();
        int depth = known.getNameCount();
        if (depth == path.getNameCount()) {
          return real;
        }
        Path next = real.resolve(path.getName(depth));
        boolean dangles = Files.isSymbolicLink(next);
        Path rest = dangles ? real.resolve(Files.readSymbolicLink(next)) : next;
        for (int index = depth + 1; index < path.getNameCount(); index++) {
          rest = rest.resolve(path.getName(index));
        }
        if (!dangles && rest.equals(rest.normalize())) {
          return rest;
        }
        path = dangles ? rest : rest.normalize();
      }
    } catch (IOException e) {
      throw cannotWrite(file, e);
    }
    throw new InputException(file + ": its symbolic links form a loop; remove one");
  }

  /** Deletes the temporary files that killed bakes left in a folder. */
  public static void sweep(Path folder) {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        String name = file.getFileName().toString();
        if (name.startsWith(PREFIX)
            && name.endsWith(SUFFIX)
            && System.currentTimeMillis() - Files.getLastModifiedTime(file).toMillis()
                > ABANDONED_MILLIS) {
          Files.deleteIfExists(file);
        }
      }
    } catch (IOException | DirectoryIteratorException expected) {
      // They only take up room, and a folder that is yet to be made has none.
    }
  }

  private static boolean tryToDelete(Path path) {
    try {
      return Files.deleteIfExists(path);
    } catch (IOException heldOrNotEmpty) {
      return false;
    }
  }

  private static Path existingPart(Path absolute) {
    Path part = absolute;
    while (part.getParent() != null && !Files.exists(part)) {
      part = part.getParent();
    }
    return part;
  }

  private static void writeAndForce(Path file, ByteBuffer bytes) throws IOException {
    try (FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      for (int at = bytes.position(); at < bytes.limit(); ) {
        at += channel.write(bytes.slice(at, Math.min(CHUNK_BYTES, bytes.limit() - at)));
      }
      channel.force(true);
    }
  }

  /** Makes the rename outlast a power cut. */
  private static void forceFolder(Path folder) {
    try (FileChannel channel = FileChannel.open(folder)) {
      channel.force(true);
    } catch (IOException expected) {
      // Windows cannot open a folder. The file is whole either way.
    }
  }

  private static InputException cannotWrite(Path file, IOException failure) {
    if (failure instanceof InputException explained) {
      return explained;
    }
    String problem;
    if (failure instanceof AccessDeniedException) {
      problem = "permission denied); make its folder writable, or choose another output";
    } else {
      String reason =
          failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
      problem =
          (reason == null ? failure.getClass().getSimpleName() : reason)
              + "); check the path and the free space. Any old file is unchanged";
    }
    return new InputException(file + ": cannot be written (" + problem, failure);
  }
}
