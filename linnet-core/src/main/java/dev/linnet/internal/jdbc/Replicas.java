package dev.linnet.internal.jdbc;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLongArray;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * The read replicas of a database. They take turns, and one that fails is left alone for a while.
 */
public final class Replicas {
  private static final long PAUSE = TimeUnit.SECONDS.toNanos(5);

  /** A connection, and whose it is. */
  record Lease(Connection connection, int replica) {}

  private final List<DataSource> sources;
  private final AtomicLongArray failed;
  private final AtomicInteger turn = new AtomicInteger();

  public Replicas(List<DataSource> sources) {
    this.sources = sources;
    this.failed = new AtomicLongArray(sources.size());
  }

  /** Returns a connection to a replica that is up, or null. */
  @Nullable Lease open() {
    int first = turn.getAndIncrement();
    for (int i = 0; i < sources.size(); i++) {
      int replica = Math.floorMod(first + i, sources.size());
      long since = failed.get(replica);
      // After the pause one thread tries it, and the others need not wait with that one.
      if (since != 0
          && (System.nanoTime() - since < PAUSE
              || !failed.compareAndSet(replica, since, System.nanoTime()))) continue;
      try {
        Connection connection = sources.get(replica).getConnection();
        if (since != 0) failed.set(replica, 0);
        return new Lease(connection, replica);
      } catch (SQLException | RuntimeException e) {
        down(replica, e);
      }
    }
    return null;
  }

  void down(int replica, Exception cause) {
    if (failed.getAndSet(replica, System.nanoTime()) != 0) return;
    System.getLogger("dev.linnet")
        .log(
            System.Logger.Level.WARNING,
            "Replica {0} failed with {1}, and is left out until it answers again",
            replica + 1,
            cause.getClass().getSimpleName());
  }
}
