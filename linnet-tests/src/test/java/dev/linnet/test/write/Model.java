package dev.linnet.test.write;

import dev.linnet.EntityRef;
import dev.linnet.NotifiesChanges;
import dev.linnet.mapping.Association;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;
import dev.linnet.mapping.UpdateCheck;
import dev.linnet.test.support.Scratch;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Small entities for the cases that the shop has none of. */
final class Model {
  private Model() {}

  @Entity(table = "node")
  static class Node {
    static final String TABLE =
        "[node] ([id] identity, [name] varchar(20) UNIQUE, [next_id] int REFERENCES [node] ([id]))";

    @Column(primaryKey = true, generated = true)
    int id;

    @Column String name;
    @Column Integer nextId;

    @Association(thisKey = "nextId", foreignKey = true)
    final EntityRef<Node> next = new EntityRef<>();

    Node() {}

    Node(String name) {
      this.name = name;
    }

    /** A common mistake: all new nodes are equal. */
    @Override
    public boolean equals(Object other) {
      return other instanceof Node node && node.id == id;
    }

    @Override
    public int hashCode() {
      return id;
    }
  }

  @Entity(table = "account")
  static class Account {
    static final String TABLE =
        "[account] ([id] int PRIMARY KEY, [balance] bigint NOT NULL, [owner] varchar(20), [version] int NOT NULL DEFAULT 1)";

    @Column(primaryKey = true)
    int id;

    @Column long balance;
    @Column String owner;

    @Column(version = true)
    int version;
  }

  /** The same table, checked by its columns. */
  @Entity(table = "account")
  static class PlainAccount {
    @Column(primaryKey = true)
    int id;

    @Column long balance;
    @Column String owner;
  }

  @Entity(table = "account")
  static class LaxAccount {
    @Column(primaryKey = true)
    int id;

    @Column(updateCheck = UpdateCheck.WHEN_CHANGED)
    long balance;

    @Column(updateCheck = UpdateCheck.NEVER)
    String owner;
  }

  /** The same table again, announcing its changes. */
  @Entity(table = "account")
  static class LoudAccount implements NotifiesChanges {
    @Column(primaryKey = true)
    int id;

    @Column long balance;
    private Runnable listener;

    @Override
    public void beforeChange(Runnable listener) {
      this.listener = listener;
    }

    void setBalance(long balance) {
      if (listener != null) listener.run();
      this.balance = balance;
    }
  }

  static void accounts(Scratch scratch, int count) {
    scratch.table(Account.TABLE);
    scratch.execute(
        "INSERT INTO [account] ([id], [balance], [owner]) VALUES "
            + IntStream.rangeClosed(1, count)
                .mapToObj(id -> "(" + id + ", 100, 'a')")
                .collect(Collectors.joining(", ")));
  }
}
