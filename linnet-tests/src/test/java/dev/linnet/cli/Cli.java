package dev.linnet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;

/** A run of the linnet command in this JVM. */
public record Cli(int code, String out, String err) {
  public static Cli run(Object... arguments) {
    var out = new StringWriter();
    var err = new StringWriter();
    int code =
        Main.command()
            .setOut(new PrintWriter(out, true))
            .setErr(new PrintWriter(err, true))
            .execute(Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    return new Cli(code, out.toString(), err.toString());
  }

  /** Runs it, and checks that it succeeds. */
  public static Cli ok(Object... arguments) {
    Cli result = run(arguments);
    assertThat(result.code()).as(result.err()).isZero();
    return result;
  }
}
