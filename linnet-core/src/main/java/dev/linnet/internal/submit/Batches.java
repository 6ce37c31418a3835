package dev.linnet.internal.submit;

import dev.linnet.Isolation;
import dev.linnet.LinnetException;
import dev.linnet.internal.catalog.MappedColumn;
import dev.linnet.internal.dialect.Command;
import dev.linnet.internal.dialect.Getter;
import dev.linnet.internal.dialect.Printer;
import dev.linnet.internal.dialect.SqlDialect;
import dev.linnet.internal.jdbc.Statements;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;

/** Sends writes of one form, and tells which of them found no row. */
final class Batches {
  /** A batch whose driver did not say what it did. */
  private static final class NoCounts extends LinnetException {
    private static final long serialVersionUID = 1;

    NoCounts() {
      super(
          "The driver reports no row counts for a batch, so conflicts cannot be told. Turn off its batch rewriting.");
    }
  }

  private final Store store;
  private final SqlDialect dialect;
  private final Statements statements;

  Batches(Store store) {
    this.store = store;
    this.dialect = store.dialect();
    this.statements = store.statements();
  }

  Command command(Write.Form form) {
    return store.command(form, () -> form.print(dialect));
  }

  /** Inserts rows, and puts each one's generated key among its values. */
  void insert(List<Write> writes) {
    Write.Form form = writes.get(0).form();
    Command command = command(form);
    List<MappedColumn> key = form.generatedKey();
    List<Getter> getters =
        key.stream().map(column -> dialect.codec().getter(column.type())).toList();
    boolean batch = key.isEmpty() || form.returnsKeysInBatch(dialect);
    String[] names =
        key.isEmpty() || !batch
            ? null
            : key.stream().map(MappedColumn::name).toArray(String[]::new);
    statements.prepared(
        command,
        names,
        statement -> {
          if (batch) send(statement, command, writes);
          if (names != null) readKeys(statement.getGeneratedKeys(), writes, getters);
          for (Write write : batch ? List.<Write>of() : writes) {
            statements.bind(statement, command, write.values());
            readKeys(statement.executeQuery(), List.of(write), getters);
          }
          return writes;
        });
  }

  /** Updates or deletes rows, and returns the writes whose row was not as expected. */
  List<Write> change(List<Write> writes) {
    if (dialect.countsMatchedRows()) return missed(writes);
    List<Write> missed;
    try {
      missed =
          writes.size() == 1
              ? missed(writes)
              : store.transactions().run(Isolation.READ_COMMITTED, () -> missed(writes));
    } catch (NoCounts rolledBack) {
      missed = writes.stream().flatMap(write -> missed(List.of(write)).stream()).toList();
    }
    return missed.stream()
        .filter(write -> write.form().verb() == Row.Verb.DELETE || !wasInPlace(write))
        .toList();
  }

  private List<Write> missed(List<Write> writes) {
    Command command = command(writes.get(0).form());
    int[] counts =
        statements.prepared(command, null, statement -> send(statement, command, writes));
    var missed = new ArrayList<Write>();
    for (int i = 0; i < counts.length; i++) {
      if (counts[i] < 0) throw new NoCounts();
      if (counts[i] > 1)
        throw new LinnetException(
            writes.get(i).step().row
                + " stands for "
                + counts[i]
                + " rows. Map a key that is unique.");
      if (counts[i] == 0) missed.add(writes.get(i));
    }
    return missed;
  }

  /**
   * Tells an update that changed nothing from one that matched nothing. Under the lock it is sent
   * again, in case the row has changed back. A row that matched is locked by us already; to wait
   * for any other would take locks out of order, and deadlock.
   */
  private boolean wasInPlace(Write write) {
    Command check =
        store.command(
            List.of(write.form()),
            () -> Printer.printWithoutWaiting(dialect, write.form().matching(dialect)));
    long matches =
        statements.run(
            check,
            write.values(),
            statement -> {
              try (ResultSet rows = statement.executeQuery()) {
                return rows.next() ? 1L : 0L;
              }
            });
    if (matches > 0) missed(List.of(write));
    return matches > 0;
  }

  private int[] send(PreparedStatement statement, Command command, List<Write> writes)
      throws SQLException {
    for (Write write : writes) {
      statements.bind(statement, command, write.values());
      if (writes.size() == 1) return new int[] {statement.executeUpdate()};
      statement.addBatch();
    }
    return statement.executeBatch();
  }

  private static void readKeys(ResultSet keys, List<Write> writes, List<Getter> getters)
      throws SQLException {
    try (keys) {
      List<MappedColumn> key = writes.get(0).form().generatedKey();
      for (Write write : writes) {
        if (!keys.next())
          throw new LinnetException(
              "The database generated no "
                  + key.get(0).property()
                  + ". Make the column an identity, or do not mark it generated.");
        for (int i = 0; i < key.size(); i++)
          write.values()[key.get(i).index()] = getters.get(i).get(keys, i + 1);
      }
    }
  }
}
