package dev.linnet.internal.jdbc;

import dev.linnet.DatabaseException;
import dev.linnet.internal.dialect.Receipts;
import dev.linnet.internal.dialect.SqlDialect;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** One holder's note on the caller's connection, which is gone if its transaction rolls back. */
public final class Receipt {
  // A pooled connection keeps its notes, so names are used again once their holders are done.
  private static final List<WeakReference<Receipt>> HOLDERS = new ArrayList<>();
  private static final String PROCESS = Long.toHexString(ThreadLocalRandom.current().nextLong());
  private static final AtomicLong TOKENS = new AtomicLong();

  private final Connections connections;
  private final Receipts place;
  private final WeakReference<Receipt> hold = new WeakReference<>(this);
  private final String name;
  private boolean refused;

  public Receipt(Connections connections, SqlDialect dialect) {
    this.connections = connections;
    this.place = dialect.receipts();
    this.name = "r" + PROCESS + "_" + slot(hold);
  }

  private static int slot(WeakReference<Receipt> holder) {
    synchronized (HOLDERS) {
      int free = 0;
      while (free < HOLDERS.size() && !HOLDERS.get(free).refersTo(null)) free++;
      if (free == HOLDERS.size()) HOLDERS.add(holder);
      else HOLDERS.set(free, holder);
      return free;
    }
  }

  /**
   * Leaves a note in place of the last. Returns null if the login may not make temporary tables.
   */
  public @Nullable String leave() {
    if (refused) return null;
    try {
      return connections.use(c -> place.leave(c, name, Long.toString(TOKENS.incrementAndGet())));
    } catch (DatabaseException e) {
      if (e.reason() != DatabaseException.Reason.OTHER) throw e;
      System.getLogger("dev.linnet").log(System.Logger.Level.DEBUG, "No receipt could be left", e);
      refused = true;
      return null;
    }
  }

  public boolean stands(String note) {
    return connections.use(c -> place.stands(c, name, note));
  }

  public void close() {
    hold.clear();
  }
}
