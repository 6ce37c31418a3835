package dev.linnet.spring;

import dev.linnet.DataContext;
import dev.linnet.Database;
import dev.linnet.LinnetException;
import java.lang.reflect.Constructor;
import org.springframework.aop.TargetSource;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.beans.BeanUtils;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Stands behind a context bean, and gives each transaction a context of its own, which ends with
 * it.
 */
final class ScopedContext implements TargetSource {
  private final Constructor<? extends DataContext> constructor;
  private final Database database;

  private ScopedContext(Constructor<? extends DataContext> constructor, Database database) {
    this.constructor = constructor;
    this.database = database;
  }

  static <C extends DataContext> C proxy(Class<C> type, Database database) {
    var factory = new ProxyFactory();
    try {
      factory.setTargetSource(
          new ScopedContext(type.getDeclaredConstructor(Database.class), database));
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(
          type.getName() + " needs a constructor that takes only a Database, to be a bean.", e);
    }
    factory.setProxyTargetClass(true);
    return type.cast(factory.getProxy(type.getClassLoader()));
  }

  @Override
  public Class<?> getTargetClass() {
    return constructor.getDeclaringClass();
  }

  @Override
  public Object getTarget() {
    Object bound = TransactionSynchronizationManager.getResource(this);
    if (bound != null) return bound;
    if (!TransactionSynchronizationManager.isSynchronizationActive()) {
      throw new LinnetException(
          "The injected "
              + getTargetClass().getSimpleName()
              + " lasts for one transaction, and none is open. Mark the method @Transactional, or make a context from the Database.");
    }
    DataContext context =
        BeanUtils.instantiateClass(
            constructor,
            TransactionSynchronizationManager.isCurrentTransactionReadOnly()
                ? database.readOnly()
                : database);
    TransactionSynchronizationManager.bindResource(this, context);
    TransactionSynchronizationManager.registerSynchronization(
        new TransactionSynchronization() {
          @Override
          public void suspend() {
            TransactionSynchronizationManager.unbindResource(ScopedContext.this);
          }

          @Override
          public void resume() {
            TransactionSynchronizationManager.bindResource(ScopedContext.this, context);
          }

          /** While the connection is still the transaction's. */
          @Override
          public void beforeCompletion() {
            TransactionSynchronizationManager.unbindResourceIfPossible(ScopedContext.this);
            context.close();
          }
        });
    return context;
  }
}
