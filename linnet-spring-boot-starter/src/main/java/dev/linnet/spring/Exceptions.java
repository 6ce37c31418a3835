package dev.linnet.spring;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.linnet.ChangeConflictException;
import dev.linnet.DatabaseException;
import dev.linnet.LinnetException;
import dev.linnet.MappingException;
import dev.linnet.OutcomeUnknownException;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.CannotAcquireLockException;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.dao.InvalidDataAccessApiUsageException;
import org.springframework.dao.InvalidDataAccessResourceUsageException;
import org.springframework.dao.OptimisticLockingFailureException;
import org.springframework.dao.PessimisticLockingFailureException;
import org.springframework.dao.QueryTimeoutException;
import org.springframework.dao.TransientDataAccessResourceException;
import org.springframework.dao.support.PersistenceExceptionTranslator;
import org.springframework.jdbc.UncategorizedSQLException;
import org.springframework.jdbc.support.SQLExceptionSubclassTranslator;

/**
 * Linnet's exceptions as Spring's. An unknown outcome becomes one that Spring does not count as
 * worth a retry.
 */
final class Exceptions implements PersistenceExceptionTranslator {
  @Override
  public @Nullable DataAccessException translateExceptionIfPossible(RuntimeException e) {
    String message = String.valueOf(e.getMessage());
    if (e instanceof ChangeConflictException)
      return new OptimisticLockingFailureException(message, e);
    if (e instanceof OutcomeUnknownException)
      return new DataAccessResourceFailureException(message, e);
    if (e instanceof MappingException)
      return new InvalidDataAccessResourceUsageException(message, e);
    if (!(e instanceof DatabaseException failure))
      return e instanceof LinnetException
          ? new InvalidDataAccessApiUsageException(message, e)
          : null;
    return switch (failure.reason()) {
      case TRANSACTION_ROLLBACK -> new PessimisticLockingFailureException(message, e);
      case LOCK_TIMEOUT -> new CannotAcquireLockException(message, e);
      case QUERY_TIMEOUT -> new QueryTimeoutException(message, e);
      case POOL_EXHAUSTED -> new TransientDataAccessResourceException(message, e);
      case CONNECTION_LOST -> new DataAccessResourceFailureException(message, e);
      case OTHER -> {
        var cause = (SQLException) requireNonNull(failure.getCause());
        yield requireNonNullElse(
            new SQLExceptionSubclassTranslator().translate("Linnet", failure.sql(), cause),
            new UncategorizedSQLException("Linnet", failure.sql(), cause));
      }
    };
  }
}
