package dev.linnet.test.lambda;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.linnet.DataContext;
import dev.linnet.Database;
import dev.linnet.test.support.Compiled;
import dev.linnet.test.support.Jvm;
import dev.linnet.test.support.Server;
import dev.linnet.test.support.Specimen;
import dev.linnet.test.support.SpecimenSuite;
import java.io.File;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoadersTest extends SpecimenSuite {
  private static final String APP =
      """
      package app;
      import dev.linnet.*;
      import dev.linnet.mapping.*;
      public class App implements java.util.function.Function<DataContext, Object> {
        @Entity(table = "Specimens") static class Row { @Column(primaryKey = true) int id; boolean wanted() { return id == %d; } }
        public Object apply(DataContext db) { return db.table(Row.class).single(r -> r.wanted()).id; }
        public static void main(String[] arguments) {
          try (var db = new DataContext(Database.builder(Dialect.H2).build())) {
            System.out.println(db.queryText(db.table(Row.class).where(r -> r.wanted())));
          } catch (LinnetException e) {
            System.out.println(e.getMessage());
          }
        }
      }
      """;

  @TempDir Path folder;

  @Test
  @SuppressWarnings("unchecked")
  void replacedClassesUseTheirNewCode() throws Exception {
    for (int version = 1; version <= 2; version++) {
      int expected = version;
      Function<DataContext, Object> app = compile(version).create("app.App", Function.class);
      onEach((server, db) -> assertThat(app.apply(db)).isEqualTo(expected));
    }
  }

  @Test
  @SuppressWarnings("unchecked")
  void aClosedDatabaseHoldsNoLoader() throws Exception {
    Function<DataContext, Object> app = compile(1).create("app.App", Function.class);
    var loader = new WeakReference<>(app.getClass().getClassLoader());
    Database database = Database.of(Specimen.dataset().scratches.get(Server.H2).source);
    try (var db = new DataContext(database)) {
      assertThat(app.apply(db)).isEqualTo(1);
    }
    database.close();
    app = null;
    for (int i = 0; i < 20 && !loader.refersTo(null); i++) {
      // The JDK keeps method types and forms softly, so only a real shortage clears them.
      assertThatThrownBy(() -> assertThat(new long[Integer.MAX_VALUE - 16]).isNull())
          .isInstanceOf(OutOfMemoryError.class);
    }
    assertThat(loader.refersTo(null)).isTrue();
    assertThatThrownBy(() -> new DataContext(database)).hasMessageContaining("closed");
  }

  @Test
  void aNamedModuleIsToldWhatToOpen() throws Exception {
    assertThat(runModule(""))
        .contains("App.java:9", "Add \"opens app to dev.linnet;\" to the module-info.java of shop");
    assertThat(runModule("opens app to dev.linnet;")).startsWith("SELECT");
  }

  private String runModule(String opens) throws Exception {
    String path =
        Stream.of("linnet-core", "/asm/asm/", "/asm-tree/", "/jspecify/")
            .map(Jvm::jar)
            .collect(Collectors.joining(File.pathSeparator));
    Path descriptor =
        Files.writeString(
            folder.resolve("module-info.java"),
            "module shop { requires dev.linnet; " + opens + " }");
    Path source = Files.writeString(folder.resolve("App.java"), APP.formatted(1));
    Path classes =
        Compiled.javac(folder.resolve("module"), source, descriptor.toString(), "-p", path)
            .classes();
    return Jvm.run("-p", path + File.pathSeparator + classes, "-m", "shop/app.App");
  }

  private Compiled compile(int version) throws IOException {
    return Compiled.javac(
        folder.resolve("v" + version),
        Files.writeString(folder.resolve("App.java"), APP.formatted(version)));
  }
}
