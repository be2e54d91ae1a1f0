package dev.navbake.bake;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.AccessMode;
import java.nio.file.CopyOption;
import java.nio.file.DirectoryStream;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.WatchService;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileAttributeView;
import java.nio.file.attribute.UserPrincipalLookupService;
import java.nio.file.spi.FileSystemProvider;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** The real disk, with the refusals of Windows: a file that is held cannot be replaced or go. */
final class WindowsLikeFiles extends FileSystemProvider {
  private static final FileSystemProvider DISK = FileSystems.getDefault().provider();

  /** Real paths that a game has mapped. */
  final Set<Path> mapped = new HashSet<>();

  /** Real paths with the read-only attribute. */
  final Set<Path> readOnly = new HashSet<>();

  /** How many more renames and deletions a virus scanner makes fail. */
  int scans;

  private final FileSystem system = new Volume();

  Path wrap(Path real) {
    return (Path)
        Proxy.newProxyInstance(
            getClass().getClassLoader(), new Class<?>[] {Path.class}, new Wrapper(real));
  }

  @Override
  public void move(Path from, Path to, CopyOption... options) throws IOException {
    refuseHeld(real(to));
    DISK.move(real(from), real(to), options);
  }

  @Override
  public void delete(Path file) throws IOException {
    refuseHeld(real(file));
    DISK.delete(real(file));
  }

  @Override
  public void checkAccess(Path file, AccessMode... modes) throws IOException {
    if (readOnly.contains(real(file)) && Arrays.asList(modes).contains(AccessMode.WRITE)) {
      throw new AccessDeniedException(file.toString());
    }
    DISK.checkAccess(real(file), modes);
  }

  private void refuseHeld(Path file) throws IOException {
    if (mapped.contains(file) || readOnly.contains(file)) {
      throw new AccessDeniedException(file.toString());
    }
    if (scans > 0) {
      scans--;
      throw new FileSystemException(file.toString(), null, "in use by another process");
    }
  }

  private static Path real(Path path) {
    return Proxy.isProxyClass(path.getClass())
        ? ((Wrapper) Proxy.getInvocationHandler(path)).real
        : path;
  }

  @Override
  public SeekableByteChannel newByteChannel(
      Path file, Set<? extends OpenOption> options, FileAttribute<?>... attributes)
      throws IOException {
    return newFileChannel(file, options, attributes);
  }

  @Override
  public FileChannel newFileChannel(
      Path file, Set<? extends OpenOption> options, FileAttribute<?>... attributes)
      throws IOException {
    if (real(file).toFile().isDirectory()) {
      throw new AccessDeniedException(file.toString());
    }
    return DISK.newFileChannel(real(file), options, attributes);
  }

  @Override
  public DirectoryStream<Path> newDirectoryStream(
      Path folder, DirectoryStream.Filter<? super Path> filter) throws IOException {
    return DISK.newDirectoryStream(real(folder), filter);
  }

  @Override
  public void createDirectory(Path folder, FileAttribute<?>... attributes) throws IOException {
    DISK.createDirectory(real(folder), attributes);
  }

  @Override
  public <A extends BasicFileAttributes> A readAttributes(
      Path file, Class<A> type, LinkOption... options) throws IOException {
    return DISK.readAttributes(real(file), type, options);
  }

  @Override
  public String getScheme() {
    throw new UnsupportedOperationException();
  }

  @Override
  public FileSystem newFileSystem(URI uri, Map<String, ?> environment) {
    throw new UnsupportedOperationException();
  }

  @Override
  public FileSystem getFileSystem(URI uri) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Path getPath(URI uri) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void copy(Path from, Path to, CopyOption... options) {
    throw new UnsupportedOperationException();
  }

  @Override
  public boolean isSameFile(Path one, Path other) {
    throw new UnsupportedOperationException();
  }

  @Override
  public boolean isHidden(Path file) {
    throw new UnsupportedOperationException();
  }

  @Override
  public FileStore getFileStore(Path file) {
    throw new UnsupportedOperationException();
  }

  @Override
  public <V extends FileAttributeView> V getFileAttributeView(
      Path file, Class<V> type, LinkOption... options) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Map<String, Object> readAttributes(Path file, String names, LinkOption... options) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void setAttribute(Path file, String name, Object value, LinkOption... options) {
    throw new UnsupportedOperationException();
  }

  /** A real path, but for its file system and that of the paths made from it. */
  private final class Wrapper implements InvocationHandler {
    private final Path real;

    Wrapper(Path real) {
      this.real = real;
    }

    @Override
    public Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
      if (method.getName().equals("getFileSystem")) {
        return system;
      }
      Object[] plain =
          Arrays.stream(arguments == null ? new Object[0] : arguments)
              .map(each -> each instanceof Path path ? real(path) : each)
              .toArray();
      try {
        Object result = method.invoke(real, plain);
        return result instanceof Path path ? wrap(path) : result;
      } catch (InvocationTargetException e) {
        throw e.getCause();
      }
    }
  }

  private final class Volume extends FileSystem {
    @Override
    public FileSystemProvider provider() {
      return WindowsLikeFiles.this;
    }

    @Override
    public String getSeparator() {
      return FileSystems.getDefault().getSeparator();
    }

    @Override
    public Path getPath(String first, String... more) {
      return wrap(Path.of(first, more));
    }

    @Override
    public void close() {
      throw new UnsupportedOperationException();
    }

    @Override
    public boolean isOpen() {
      throw new UnsupportedOperationException();
    }

    @Override
    public boolean isReadOnly() {
      throw new UnsupportedOperationException();
    }

    @Override
    public Iterable<Path> getRootDirectories() {
      throw new UnsupportedOperationException();
    }

    @Override
    public Iterable<FileStore> getFileStores() {
      throw new UnsupportedOperationException();
    }

    @Override
    public Set<String> supportedFileAttributeViews() {
      throw new UnsupportedOperationException();
    }

    @Override
    public PathMatcher getPathMatcher(String pattern) {
      throw new UnsupportedOperationException();
    }

    @Override
    public UserPrincipalLookupService getUserPrincipalLookupService() {
      throw new UnsupportedOperationException();
    }

    @Override
    public WatchService newWatchService() {
      throw new UnsupportedOperationException();
    }
  }
}
