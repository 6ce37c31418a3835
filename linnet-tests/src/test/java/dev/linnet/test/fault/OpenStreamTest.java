package dev.linnet.test.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.linnet.Isolation;
import dev.linnet.sample.Shop;
import dev.linnet.test.support.WriteSuite;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What happens to a stream while it is open. */
class OpenStreamTest extends WriteSuite {
  private static final int ROWS = 1200;

  @BeforeEach
  void create() {
    scratch.table("[item] ([id] int PRIMARY KEY, [stock] int)");
    scratch.execute("CREATE INDEX [by_stock] ON [item] ([stock])");
    scratch.execute(
        "INSERT INTO [item] VALUES "
            + IntStream.rangeClosed(1, ROWS)
                .mapToObj(i -> "(" + i + ", " + -i + ")")
                .collect(Collectors.joining(", ")));
  }

  @Test
  void aStreamThatFailedNeverLooksFinished() {
    scratch.execute("UPDATE [item] SET [stock] = NULL WHERE [id] = 3");
    Iterator<Item> items = open().table(Item.class).orderBy(i -> i.id).stream().iterator();
    assertThatThrownBy(items::hasNext).hasMessageContaining("stock");
    assertThatThrownBy(items::hasNext).hasMessageContaining("has failed");
  }

  private static void eachOnce(Shop reader, Consumer<Item> write) {
    List<Integer> expected =
        reader.table(Item.class).orderBy(i -> i.stock).select(i -> i.id).toList();
    var seen = new ArrayList<Integer>();
    try (Stream<Item> items = reader.table(Item.class).orderBy(i -> i.stock).stream()) {
      items
          .limit(2 * ROWS)
          .forEach(
              item -> {
                seen.add(item.id);
                if (item.id % 50 == 0) write.accept(item);
              });
    }
    assertThat(seen).hasSize(ROWS).isEqualTo(expected);
  }

  @Test
  void eachRowComesOnceThoughTheLoopWrites() {
    Shop db = open();
    eachOnce(
        db,
        item -> {
          item.stock += 10_000;
          db.submitChanges();
        });
    Shop bulk = open();
    bulk.inTransaction(
        Isolation.READ_COMMITTED, () -> eachOnce(bulk, item -> raise(bulk, item.id)));
    scratch.use(
        connection -> {
          try (var reader = new Shop(database, connection);
              var writer = new Shop(database, connection)) {
            eachOnce(reader, item -> raise(writer, item.id));
          }
          return null;
        });
    assertThat(rows("SELECT COUNT(*) FROM [item] WHERE [stock] = 30000 - [id]"))
        .containsExactly("" + ROWS / 50);
  }

  private static void raise(Shop db, int id) {
    db.table(Item.class).where(i -> i.id == id).executeUpdate(i -> i.stock += 10_000);
  }
}
