package dev.linnet.benchmarks;

import dev.linnet.benchmarks.contenders.Contender;
import java.sql.SQLException;
import java.util.List;

/** What is timed, and who takes part. Each turn has other parameters. */
public enum Workload {
  BY_KEY("one row by key", "Hibernate", "jOOQ", "Jdbi", "Jinq"),
  TOP("join, filter, sort, take 10", "Hibernate", "jOOQ", "Jdbi", "Jinq"),
  UNTRACKED("10,000 rows, untracked", "Hibernate", "jOOQ", "Jdbi"),
  TRACKED("10,000 rows, tracked", "Hibernate", "Jinq"),
  GRAPH("100 customers with 1,000 orders", "Hibernate", "jOOQ", "Jdbi"),
  INSERT("insert 1,000 with generated keys", "Hibernate", "jOOQ", "Jdbi"),
  CHANGE("load 1,000, change 100, submit", "Hibernate", "jOOQ", "Jdbi");

  static final List<String> CONTENDERS =
      List.of("JDBC", "Linnet", "Hibernate", "jOOQ", "Jdbi", "Jinq");

  final String title;
  private final String peers;

  Workload(String title, String... peers) {
    this.title = title;
    this.peers = String.join(" ", peers);
  }

  List<String> contenders() {
    return List.of(("JDBC Linnet " + peers).split(" ", -1));
  }

  /** Returns a result or a list of them. */
  Object run(Contender contender, int turn) throws SQLException {
    return switch (this) {
      case BY_KEY -> contender.byKey(1 + turn);
      case TOP -> contender.top(Shop.CITIES.get(turn % Shop.CITIES.size()), turn % 7);
      case UNTRACKED -> contender.untracked(-turn);
      case TRACKED -> contender.tracked(-turn);
      case GRAPH -> contender.graph(turn % 900 + 1, turn % 900 + 100);
      case INSERT -> contender.insert(1000);
      case CHANGE -> contender.change(turn % 9000 + 1, turn % 9000 + 1000);
    };
  }
}
