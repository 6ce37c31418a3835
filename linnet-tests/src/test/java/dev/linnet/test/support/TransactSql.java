package dev.linnet.test.support;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.pgcodekeeper.core.parsers.antlr.ms.generated.TSQLLexer;
import org.pgcodekeeper.core.parsers.antlr.ms.generated.TSQLParser;

/**
 * Checks a statement against pgCodeKeeper's grammar of Transact-SQL, which tells conditions from
 * values.
 */
public final class TransactSql {
  private static final Set<String> PASSED = ConcurrentHashMap.newKeySet();

  private TransactSql() {}

  public static void check(String sql) {
    if (PASSED.contains(sql)) return;
    // The quick mode gives up on some statements that are right.
    String fault = fault(sql, PredictionMode.SLL) == null ? null : fault(sql, PredictionMode.LL);
    if (fault != null)
      throw new AssertionError("This is no Transact-SQL, near " + fault + ": " + sql);
    PASSED.add(sql);
  }

  private static String fault(String sql, PredictionMode mode) {
    var parser =
        new TSQLParser(
            new CommonTokenStream(new TSQLLexer(CharStreams.fromString(sql.replace("?", "@p")))));
    parser.removeErrorListeners();
    parser.setErrorHandler(new BailErrorStrategy());
    parser.setBuildParseTree(false);
    parser.getInterpreter().setPredictionMode(mode);
    try {
      parser.tsql_file();
      return null;
    } catch (ParseCancellationException e) {
      int at = ((RecognitionException) e.getCause()).getOffendingToken().getStartIndex();
      String text = sql.replace("?", "@p");
      return "\""
          + text.substring(
              Math.max(0, Math.min(at, text.length()) - 30), Math.min(text.length(), at + 20))
          + "\"";
    }
  }
}
