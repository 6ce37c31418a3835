package dev.linnet.benchmarks.cluster;

import dev.linnet.DataContext;
import dev.linnet.Database;
import dev.linnet.Table;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;
import java.util.SplittableRandom;

/** Accounts, and a ledger of the transfers between them. */
final class Bank extends DataContext {
  static final int ACCOUNTS = 50;

  @Entity(table = "account")
  static class Account {
    @Column(primaryKey = true)
    int id;

    @Column long balance;

    @Column(version = true)
    int version;
  }

  /** Nothing makes a transfer's number unique, so one that is written twice shows. */
  @Entity(table = "ledger")
  static class Line {
    @Column(primaryKey = true, generated = true)
    long id;

    @Column int transfer;
    @Column int payer;
    @Column int payee;
    @Column long amount;
    @Column int node;
  }

  Bank(Database database) {
    super(database);
  }

  Table<Account> accounts() {
    return table(Account.class);
  }

  Table<Line> ledger() {
    return table(Line.class);
  }

  void open() {
    for (int id = 0; id < ACCOUNTS; id++) {
      var account = new Account();
      account.id = id;
      accounts().insertOnSubmit(account);
    }
    submitChanges();
  }

  /**
   * @param port a query for the port of the node that serves this transaction
   */
  void transfer(int number, String port) {
    var random = new SplittableRandom(number);
    var line = new Line();
    line.transfer = number;
    line.payer = random.nextInt(ACCOUNTS);
    line.payee = (line.payer + 1 + random.nextInt(ACCOUNTS - 1)) % ACCOUNTS;
    line.amount = 1L + random.nextInt(100);
    line.node = executeQuery(Integer.class, port).get(0);
    accounts().find(line.payer).orElseThrow().balance -= line.amount;
    accounts().find(line.payee).orElseThrow().balance += line.amount;
    ledger().insertOnSubmit(line);
    submitChanges();
  }

  /** Returns how many balances differ from what the ledger adds up to. */
  long wrongBalances() {
    return accounts()
        .count(
            a ->
                a.balance
                    != ledger().where(l -> l.payee == a.id).sumLong(l -> l.amount)
                        - ledger().where(l -> l.payer == a.id).sumLong(l -> l.amount));
  }
}
