package dev.linnet.internal.session;

import dev.linnet.ConnectionCallback;
import dev.linnet.DatabaseException;
import dev.linnet.Isolation;
import dev.linnet.LinnetException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lends a context's connection to the program, which can neither close it nor end its transaction.
 */
public final class Loan {
  private final Session session;
  private boolean over;

  public Loan(Session session) {
    this.session = session;
  }

  public <R extends @Nullable Object> R to(ConnectionCallback<R> callback) {
    return session.alone(
        () -> {
          Supplier<R> work =
              () -> session.connections.use(connection -> lend(connection, callback));
          session.transactions().checkWritable();
          // A savepoint's release fails if the database has ended the transaction meanwhile.
          return session.connections.use(
              connection ->
                  connection.getAutoCommit() && !session.connections.inTransaction()
                      ? work.get()
                      : session.work().inTransaction(Isolation.READ_COMMITTED, work));
        });
  }

  private <R extends @Nullable Object> R lend(Connection connection, ConnectionCallback<R> callback)
      throws SQLException {
    boolean autoCommit = connection.getAutoCommit();
    boolean inTransaction = session.connections.inTransaction();
    session.work().bypassed();
    session.statements().beforeWrite();
    session.transactions().lent();
    R result;
    try {
      result = callback.call(guarded(connection, inTransaction));
    } catch (Throwable e) {
      try {
        takeBack(connection, autoCommit);
      } catch (SQLException also) {
        e.addSuppressed(also);
      }
      if (!(e instanceof SQLException cause)) throw e;
      var failure = new DatabaseException(cause, null);
      session.transactions().failed(failure);
      throw failure;
    } finally {
      over = true;
    }
    if (takeBack(connection, autoCommit))
      throw new LinnetException(
          "The callback left auto-commit off, so what it had not committed was rolled back. Turn it on again, or use inTransaction.");
    return result;
  }

  /** Returns whether the callback left a transaction of its own open, which is now rolled back. */
  private static boolean takeBack(Connection connection, boolean autoCommit) throws SQLException {
    if (!autoCommit || connection.getAutoCommit()) return false;
    connection.rollback();
    connection.setAutoCommit(true);
    return true;
  }

  private Connection guarded(Connection connection, boolean inTransaction) {
    InvocationHandler guard =
        (proxy, method, arguments) -> {
          String name = method.getName();
          if (name.equals("close")) return null;
          if (name.equals("equals")) return proxy == arguments[0];
          if (over && method.getDeclaringClass() != Object.class)
            throw new LinnetException(
                "This connection was lent for one callback, which has returned. Call withConnection again.");
          boolean ends =
              name.equals("commit")
                  || (name.equals("rollback") && arguments == null)
                  || (name.equals("setAutoCommit") && (Boolean) arguments[0]);
          if (ends && inTransaction)
            throw new LinnetException(
                name
                    + " would end a transaction that the callback did not start. Return to keep its work, or throw to undo it.");
          try {
            return method.invoke(connection, arguments);
          } catch (InvocationTargetException e) {
            throw Objects.requireNonNullElse(e.getCause(), e);
          }
        };
    return (Connection)
        Proxy.newProxyInstance(
            Loan.class.getClassLoader(), new Class<?>[] {Connection.class}, guard);
  }
}
