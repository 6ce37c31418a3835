package dev.linnet.test.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.CallableStatement;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.sql.DataSource;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Fails any test that leaves a connection, a statement or a result open. It passes every call on to
 * the real driver.
 */
public final class Leaks implements AfterEachCallback {
  private static final Map<Object, String> OPEN =
      Collections.synchronizedMap(new IdentityHashMap<>());
  private static final Set<Class<?>> WATCHED =
      Set.of(
          Connection.class,
          Statement.class,
          PreparedStatement.class,
          CallableStatement.class,
          ResultSet.class);

  public static DataSource watch(DataSource source) {
    return (DataSource) wrap(DataSource.class, source);
  }

  /** Returns what is open now. */
  public static List<String> open() {
    return List.copyOf(OPEN.values());
  }

  private static Object wrap(Class<?> type, Object real) {
    return Proxy.newProxyInstance(
        Leaks.class.getClassLoader(),
        new Class<?>[] {type},
        (proxy, method, arguments) -> {
          if (method.getName().equals("close")) OPEN.remove(real);
          try {
            Object result = method.invoke(real, arguments);
            boolean opens =
                result != null
                    && WATCHED.contains(method.getReturnType())
                    && (type == DataSource.class
                        || !method.getName().matches("getConnection|getStatement"));
            if (!opens) return result;
            OPEN.put(
                result, method.getName() + (arguments == null ? "" : Arrays.toString(arguments)));
            // Results are not wrapped, which would slow every row; they are asked whether they are
            // closed.
            return result instanceof ResultSet ? result : wrap(method.getReturnType(), result);
          } catch (InvocationTargetException e) {
            throw e.getCause();
          } finally {
            if (method.getName().equals("close")) forgetClosedResults();
          }
        });
  }

  private static void forgetClosedResults() throws SQLException {
    synchronized (OPEN) {
      for (Iterator<Object> all = OPEN.keySet().iterator(); all.hasNext(); ) {
        if (all.next() instanceof ResultSet rows && rows.isClosed()) all.remove();
      }
    }
  }

  @Override
  public void afterEach(ExtensionContext context) {
    List<String> leaked = open();
    OPEN.clear();
    assertThat(leaked).as("left open").isEmpty();
  }
}
