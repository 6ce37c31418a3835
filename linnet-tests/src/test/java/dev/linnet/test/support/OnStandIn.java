package dev.linnet.test.support;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.BeforeTestExecutionCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;
import org.opentest4j.TestAbortedException;

/**
 * Keeps the baseline of a test that writes to the stand-in, and ends it at the first statement that
 * H2 cannot run.
 */
final class OnStandIn
    implements BeforeTestExecutionCallback,
        TestExecutionExceptionHandler,
        AfterTestExecutionCallback {
  private int skipped;

  @Override
  public void beforeTestExecution(ExtensionContext test) {
    if (isOn(test) && test.getTags().contains("long"))
      throw new TestAbortedException("A long test shows nothing more on the stand-in");
    StandIn.drain();
    skipped = StandIn.skipped();
  }

  @Override
  public void handleTestExecutionException(ExtensionContext test, Throwable failure)
      throws Throwable {
    throw isOn(test) && StandIn.skipped() > skipped
        ? new TestAbortedException("H2 cannot run one of its statements", failure)
        : failure;
  }

  @Override
  public void afterTestExecution(ExtensionContext test) throws IOException {
    List<String> sent = StandIn.drain().stream().sorted().toList();
    if (!isOn(test) || sent.isEmpty() || test.getTags().contains("long")) return;
    Baselines.check(
        Server.STAND_IN,
        test.getRequiredTestClass().getSimpleName(),
        test.getRequiredTestMethod().getName(),
        sent);
  }

  private static boolean isOn(ExtensionContext test) {
    return ((WriteSuite) test.getRequiredTestInstance()).server == Server.STAND_IN;
  }
}
