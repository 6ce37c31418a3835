package dev.linnet.test.lambda;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linnet.DataContext;
import dev.linnet.Database;
import dev.linnet.Dialect;
import dev.linnet.Pair;
import dev.linnet.Query;
import dev.linnet.test.support.Compiled;
import dev.linnet.test.support.Jvm;
import dev.linnet.test.support.Plain;
import dev.linnet.test.support.Specimen;
import dev.linnet.test.support.SpecimenSuite;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jacoco.core.instr.Instrumenter;
import org.jacoco.core.runtime.OfflineInstrumentationAccessGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The same source gives the same SQL, whatever compiled it. */
class CompilersTest extends SpecimenSuite {
  private static final Path SOURCE =
      Path.of("src/test/java", Constructs.class.getName().replace('.', '/') + ".java");
  private static final String THIS_JDK = String.valueOf(Runtime.version().feature());

  @TempDir Path folder;

  @Test
  void everyConstructMeansWhatItDoesInJava() {
    for (String name : new Constructs().apply(Query.of(List.of())).keySet())
      check(db -> Pair.of(name, new Constructs().apply(db.table(Specimen.class)).get(name)));
  }

  @Test
  void javacOfThisJdk() throws Exception {
    assertSameSql(Compiled.javac(folder, SOURCE, "--release", THIS_JDK));
  }

  @Test
  void javacWithStringBuildersAndNoDebugInformation() throws Exception {
    assertSameSql(Compiled.javac(folder, SOURCE, "-XDstringConcat=inline", "-g:none"));
  }

  @Test
  void ecj() throws Exception {
    assertSameSql(Compiled.ecj(folder, SOURCE, THIS_JDK));
  }

  @Test
  void jacocoOffline() throws Exception {
    System.setProperty("jacoco-agent.output", "none");
    var instrumenter = new Instrumenter(new OfflineInstrumentationAccessGenerator());
    assertSameSql(
        Compiled.javac(folder, SOURCE)
            .rewrite(
                bytes -> {
                  try {
                    return instrumenter.instrument(bytes, "class");
                  } catch (IOException e) {
                    throw new UncheckedIOException(e);
                  }
                }));
  }

  @Test
  void jacocoAsAnAgent() throws Exception {
    String agent = Jvm.jar("org.jacoco.agent");
    String printed =
        Jvm.run(
            "-javaagent:" + agent + "=output=none",
            "-cp",
            Compiled.CLASS_PATH,
            Constructs.class.getName());
    assertThat(printed.lines()).containsExactlyElementsOf(sql(new Constructs()).values());
  }

  @Test
  @SuppressWarnings("unchecked")
  void aClassFileVersionFromTheFuture() throws Exception {
    assertThat(
            sql(
                Compiled.javac(folder, SOURCE)
                    .create(
                        Constructs.class.getName(),
                        Function.class,
                        bytes -> ByteBuffer.wrap(bytes).putShort(6, (short) 120).array())))
        .isEqualTo(sql(new Constructs()));
  }

  @Test
  @org.junit.jupiter.api.condition.EnabledForJreRange(
      minVersion = 21,
      disabledReason = "Java 17 has no patterns in switches")
  @SuppressWarnings("unchecked")
  void patternsInSwitchesAndRecordPatterns() throws Exception {
    Path source =
        Files.writeString(
            folder.resolve("Patterns.java"),
            """
        import dev.linnet.*;
        import dev.linnet.test.support.Specimen;
        public class Patterns implements java.util.function.Function<Query<Specimen>, Query<?>> {
          record Point(int x, String label) {}
          record One(int x) {}
              record Line(Point from, Object to) {}
          public Query<?> apply(Query<Specimen> all) {
            return all.select(s -> {
              Object value = s.flag ? s.note : (Object) s.i;
              Object point = new Point(s.j, s.text);
              int extra = point instanceof Point(int x, String label) && x > 1 ? label.length() : 0;
              Object line = new Line(new Point(s.i, s.text), value);
                  extra += switch (line) {
                    case Line(Point(int x, String label), Integer n) when x > n - 1 -> 100;
                    case Line(Point p, String text) when text.equals("WA") -> 200;
                    case Line(Point p, Object any) -> 300;
                    default -> 400;
                  };
                  extra += switch ((Object) new One(s.j)) {
                    case One(int x) when x > 3 -> 1000;
                    case One(int x) -> x;
                    default -> 0;
                  };
                  return extra + switch (value) {
                    case null -> -1;
                    case String text when text.startsWith("W") -> 7;
                    case Integer n when n > 5 && s.j > 0 -> 9;
                case String text -> text.length();
                case Integer n -> n * 2;
                default -> 0;
              };
            }).distinct();
          }
        }
        """);
    for (Compiled compiled :
        List.of(
            Compiled.javac(folder.resolve("javac"), source),
            Compiled.ecj(folder.resolve("ecj"), source, THIS_JDK))) {
      Function<Query<Specimen>, Query<?>> query = compiled.create("Patterns", Function.class);
      Object expected = Plain.of(query.apply(all(Specimen.dataset().memory)), false);
      onEach(
          (server, db) ->
              assertThat(Plain.of(query.apply(db.table(Specimen.class)), false))
                  .isEqualTo(expected));
    }
  }

  @SuppressWarnings("unchecked")
  private static void assertSameSql(Compiled compiled) throws ReflectiveOperationException {
    Function<Query<Specimen>, Map<String, Query<?>>> other =
        compiled.create(Constructs.class.getName(), Function.class);
    assertThat(other.getClass()).isNotSameAs(Constructs.class);
    Map<String, String> actual = sql(other);
    sql(new Constructs())
        .forEach((name, text) -> assertThat(actual.get(name)).as(name).isEqualTo(text));
  }

  private static Map<String, String> sql(
      Function<Query<Specimen>, Map<String, Query<?>>> constructs) {
    try (var db = new DataContext(Database.builder(Dialect.POSTGRESQL).build())) {
      var texts = new LinkedHashMap<String, String>();
      constructs
          .apply(db.table(Specimen.class))
          .forEach((name, query) -> texts.put(name, db.queryText(query)));
      return texts;
    }
  }
}
