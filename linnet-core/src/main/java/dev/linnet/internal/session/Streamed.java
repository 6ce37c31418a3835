package dev.linnet.internal.session;

import dev.linnet.LinnetException;
import dev.linnet.internal.jdbc.Cursor;
import dev.linnet.internal.read.Fetch;
import dev.linnet.internal.read.Run;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** The results of an open cursor, read a chunk at a time. Once it has failed, it keeps failing. */
final class Streamed extends Spliterators.AbstractSpliterator<Object> {
  private static final int CHUNK = 500;

  private final Session session;
  private final Fetch fetch;
  private final Run run;
  private final Cursor cursor;
  private Iterator<Object> chunk = Collections.emptyIterator();
  private boolean ended;
  private @Nullable Throwable failure;

  Streamed(Session session, Fetch fetch, Run run, Cursor cursor) {
    super(Long.MAX_VALUE, ORDERED);
    this.session = session;
    this.fetch = fetch;
    this.run = run;
    this.cursor = cursor;
  }

  Stream<Object> stream() {
    return StreamSupport.stream(this, false).onClose(cursor::close);
  }

  @Override
  public boolean tryAdvance(Consumer<Object> action) {
    if (failure != null)
      throw new LinnetException(
          "This stream has failed, and the rest of its rows cannot be read. Run its query again. The failure was: "
              + failure,
          failure);
    if (!chunk.hasNext() && !ended) chunk = session.alone(this::next);
    if (!chunk.hasNext()) return false;
    action.accept(chunk.next());
    return true;
  }

  private Iterator<Object> next() {
    try {
      List<Object> results = session.queries.next(fetch, cursor, run, CHUNK);
      ended = results.size() < CHUNK;
      return results.iterator();
    } catch (Throwable e) {
      failure = e;
      throw e;
    } finally {
      if (ended || failure != null) cursor.close();
    }
  }
}
