package dev.linnet.benchmarks.contenders;

import java.math.BigDecimal;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * One way to do the workloads. Each operation borrows a connection, opens a new context or session,
 * and builds its query anew. A library's usual set-up happens once, in the constructor.
 */
public interface Contender extends AutoCloseable {
  /** A row or a graph of objects, whose values can be compared between contenders. */
  interface Result {
    List<@Nullable Object> values();
  }

  /** A row of the join. */
  record Top(Integer id, String customer, BigDecimal freight) implements Result {
    @Override
    public List<@Nullable Object> values() {
      return Arrays.asList(id, customer, freight);
    }
  }

  static Contender of(String name, DataSource pool) {
    return switch (name) {
      case "JDBC" -> new ByHand(pool);
      case "Linnet" -> new WithLinnet(pool);
      case "Hibernate" -> new WithHibernate(pool);
      case "jOOQ" -> new WithJooq(pool);
      case "Jdbi" -> new WithJdbi(pool);
      case "Jinq" -> new WithJinq(pool);
      default -> throw new IllegalArgumentException(name + " is no contender");
    };
  }

  Result byKey(int id) throws SQLException;

  /** Returns the ten dearest orders, of at least this quantity, of a city's customers. */
  List<Top> top(String city, int quantity) throws SQLException;

  /** Returns the orders above a quantity, without change tracking. */
  List<? extends Result> untracked(int quantity) throws SQLException;

  /** The same, with change tracking if the library has any. */
  default List<? extends Result> tracked(int quantity) throws SQLException {
    return untracked(quantity);
  }

  /** Returns the customers with ids in a range, each with its orders, all by id. */
  List<? extends Result> graph(int from, int to) throws SQLException;

  /**
   * Inserts the orders that {@link Sale#numbered} makes, in one transaction, and returns them with
   * their keys.
   */
  List<? extends Result> insert(int count) throws SQLException;

  /**
   * Reads the orders with ids in a range, and adds 1 to the quantity of every tenth, checking and
   * counting its version.
   */
  List<? extends Result> change(int from, int to) throws SQLException;

  @Override
  default void close() {}
}
