package org.web2py4web.emit.disk;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.web2py4web.input.Disk;

/**
 * A scratch folder beside the target, so that one rename puts the finished app in place. py4web
 * does not load it. Its owner holds a lock, which tells a later run whether it was abandoned.
 */
public final class Staging implements AutoCloseable {
  private static final String PREFIX = "__converting_";
  private static final String LOCK = "lock";

  /** The renames that end the work. */
  public interface LastStep<T> {
    T run() throws IOException;
  }

  private final Path scratch;
  private final FileChannel lock;
  private final Thread onInterrupt = new Thread(this::discard);
  private boolean discarded;

  private Staging(Path scratch, FileChannel lock) {
    this.scratch = scratch;
    this.lock = lock;
  }

  public static Staging in(Path appsFolder) throws IOException {
    if (!Files.isDirectory(appsFolder)) {
      Files.createDirectories(appsFolder);
    }
    for (Path entry : Disk.list(appsFolder)) {
      if (Disk.name(entry).startsWith(PREFIX) && isAbandoned(entry)) {
        Disk.discard(entry);
      }
    }
    Path scratch = Files.createTempDirectory(appsFolder, PREFIX);
    try {
      Staging staging = new Staging(scratch, lock(scratch));
      Runtime.getRuntime().addShutdownHook(staging.onInterrupt);
      return staging;
    } catch (IOException failure) {
      Disk.discard(scratch);
      throw failure;
    }
  }

  /** Where the app is put together. */
  public Path folder() {
    return scratch.resolve("app");
  }

  /** Runs the last step, which an interrupt either prevents or waits for. */
  public synchronized <T> T finish(LastStep<T> step) throws IOException {
    if (discarded) {
      throw new IOException("interrupted");
    }
    return step.run();
  }

  @Override
  public void close() throws IOException {
    lock.close();
    discard();
  }

  private synchronized void discard() {
    discarded = true;
    Disk.discard(scratch);
  }

  /** The lock gets its name only once it is held, so that nobody finds it free too early. */
  private static FileChannel lock(Path scratch) throws IOException {
    Path unnamed = scratch.resolve(LOCK + ".new");
    FileChannel channel =
        FileChannel.open(unnamed, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    try {
      channel.lock();
    } catch (IOException unsupported) {
      // Some network drives have no locks; there, nobody tidies up after a kill.
      return channel;
    }
    Files.move(unnamed, scratch.resolve(LOCK));
    return channel;
  }

  private static boolean isAbandoned(Path scratch) {
    try (FileChannel channel = FileChannel.open(scratch.resolve(LOCK), StandardOpenOption.WRITE)) {
      return channel.tryLock() != null;
    } catch (IOException | OverlappingFileLockException inUse) {
      return false;
    }
  }
}
