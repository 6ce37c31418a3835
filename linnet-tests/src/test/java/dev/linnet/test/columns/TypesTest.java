package dev.linnet.test.columns;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linnet.Database;
import dev.linnet.test.generator.Project;
import dev.linnet.test.support.WriteSuite;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Every built-in type of each server, with ordinary and odd values: one user has no conflict and
 * two have one, queries agree with the objects, and a value is read as it is or refused.
 */
class TypesTest extends WriteSuite {
  @TempDir Path folder;
  private final List<String> faults = new ArrayList<>();

  @Test
  void byHandWrittenClasses() throws Exception {
    Sample.prepare(scratch);
    for (Sample sample : Sample.of(server)) {
      sample.create(scratch, "probe");
      try (Database own = build(builder -> builder)) {
        check(own, Probes.of(sample.member()), "probe", sample, true);
      }
      Sample.run(scratch, "DROP TABLE probe");
    }
    assertThat(String.join("\n", faults)).isEmpty();
  }

  @Test
  @Tag("long")
  void byGeneratedClasses() throws Exception {
    Sample.prepare(scratch);
    var byType = new LinkedHashMap<String, Sample>();
    Sample.of(server).forEach(sample -> byType.putIfAbsent(sample.type(), sample));
    for (Sample sample : byType.values()) sample.create(scratch, sample.table());
    var project = new Project(folder);
    assertThat(project.generate("--url", scratch.url, "--edition", "2")).doesNotContain("left out");
    ClassLoader loader = project.compile("return db;").getClass().getClassLoader();
    for (Sample sample : byType.values())
      check(
          database,
          loader.loadClass("p.P" + sample.table().substring(1)),
          sample.table(),
          sample,
          false);
    assertThat(String.join("\n", faults)).isEmpty();
  }

  private <T> void check(
      Database own, Class<T> type, String table, Sample sample, boolean exactly) {
    try {
      new Laws<>(scratch, own, type, table, sample).check(exactly);
    } catch (AssertionError | RuntimeException e) {
      faults.add(sample + ": " + e.toString().replace('\n', ' '));
    }
  }
}
