package dev.linnet.cli;

import dev.linnet.sample.Tour;
import java.io.PrintWriter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Runs the tour. */
@Command(
    name = "demo",
    description =
        "Walks through queries and changes on a sample shop in memory, showing the Java, the SQL and the rows.")
final class Demo implements Runnable {
  @Spec private @Nullable CommandSpec spec;

  @Override
  public void run() {
    PrintWriter out = Objects.requireNonNull(spec).commandLine().getOut();
    Tour.run(out);
    out.flush();
  }
}
