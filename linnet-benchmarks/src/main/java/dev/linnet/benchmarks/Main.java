package dev.linnet.benchmarks;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;

/**
 * Runs every measurement. A full run rewrites the figures in the manual; {@code --quick} runs on H2
 * alone, too briefly for the peers to warm up, and writes to the build's folder.
 */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) throws Exception {
    boolean quick = List.of(arguments).contains("--quick");
    Path target = Path.of("linnet-benchmarks/target");
    var races = new LinkedHashMap<String, Races>();
    for (String server : quick ? List.of("h2") : Scratch.kinds())
      races.put(server, Races.run(server, quick));
    var report =
        new Report(
            races,
            Footprint.startUp(quick ? 1 : 9),
            Footprint.jars(target),
            Scaling.run(quick),
            Plans.run(quick));
    Path folder = quick ? target : Path.of("docs");
    report.write(folder.resolve("performance.md"), folder.resolve("performance.svg"));
    System.out.println("The figures are in " + folder.resolve("performance.md"));
  }
}
