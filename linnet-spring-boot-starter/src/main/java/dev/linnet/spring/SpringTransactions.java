package dev.linnet.spring;

import dev.linnet.DatabaseException;
import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.springframework.jdbc.datasource.DataSourceUtils;
import org.springframework.transaction.UnexpectedRollbackException;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** What Linnet needs to know of Spring's transactions on one data source. */
record SpringTransactions(DataSource source) {
  /**
   * A transaction on another source leaves this one's connection under auto-commit, and a submit
   * must then have its own.
   */
  boolean isActive() {
    if (!TransactionSynchronizationManager.isActualTransactionActive()) return false;
    try {
      Connection connection = DataSourceUtils.doGetConnection(source);
      try {
        return !connection.getAutoCommit();
      } finally {
        DataSourceUtils.releaseConnection(connection, source);
      }
    } catch (SQLException e) {
      throw new DatabaseException(e, null);
    }
  }

  /** Keeps the current transaction from committing, under any manager. */
  static void doom() {
    TransactionSynchronizationManager.registerSynchronization(
        new TransactionSynchronization() {
          @Override
          public void beforeCommit(boolean readOnly) {
            throw new UnexpectedRollbackException(
                "A failure inside this transaction was caught, but could not be undone by itself. Run all of it again.");
          }
        });
  }
}
