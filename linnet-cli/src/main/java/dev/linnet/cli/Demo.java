package dev.linnet.cli;

import dev.linnet.sample.internal.Tour;
import picocli.CommandLine.Command;

/** Runs the tour. */
@Command(
    name = "demo",
    description =
        "Walks through queries and changes on a sample shop in memory, showing the Java, the SQL and the rows.")
final class Demo extends Task {
  @Override
  public Integer call() {
    Tour.run(out());
    out().flush();
    return 0;
  }
}
