package dev.linnet.test.generator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.linnet.Database;
import dev.linnet.Dialect;
import dev.linnet.MappingSource;
import dev.linnet.cli.Cli;
import dev.linnet.test.support.Northwind;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Generating from files. */
class DbmlTest {
  // Resolves the mapping of every table, and prints a query over each.
  private static final String EVERY_TABLE =
      """
      int tables = 0;
      for (var method : Db.class.getDeclaredMethods()) {
        if (method.getReturnType() != dev.linnet.Table.class) continue;
        try {
          if (db.queryText((dev.linnet.Table<?>) method.invoke(db)).startsWith("SELECT")) tables++;
        } catch (java.lang.ReflectiveOperationException e) {
          throw new java.lang.IllegalStateException(e);
        }
      }
      return tables;
      """;
  private static final String CAFE =
      """
      <Table Name='dbo.[Cafés]' Member='Cafés'><Type Name='Café'>
        <Column Name='Id' Type='System.Int32' DbType='Int NOT NULL IDENTITY' IsPrimaryKey='true' IsDbGenerated='true'/>
        <Column Name='Größe' Type='System.String' DbType='NVarChar(10)' CanBeNull='false'/>
      </Type></Table>
      """;

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> everyPublicFileCompilesAndValidates() throws IOException {
    if (Northwind.testData().isEmpty()) return Stream.empty();
    try (Stream<Path> all = Files.list(Northwind.testData().orElseThrow().resolve("dbml"))) {
      List<Path> files = all.filter(file -> file.toString().endsWith(".dbml")).sorted().toList();
      assertThat(files).isNotEmpty();
      return files.stream()
          .map(
              file ->
                  DynamicTest.dynamicTest(
                      file.getFileName().toString(),
                      () -> {
                        var project = new Project(folder.resolve(file.getFileName().toString()));
                        project.generate(file);
                        int tables =
                            javax.xml.parsers.DocumentBuilderFactory.newDefaultInstance()
                                .newDocumentBuilder()
                                .parse(file.toFile())
                                .getElementsByTagName("Table")
                                .getLength();
                        assertThat(
                                project
                                    .compile(EVERY_TABLE)
                                    .apply(Database.builder(Dialect.POSTGRESQL).build()))
                            .isEqualTo(tables);
                        assertThat(project.texts().values())
                            .noneMatch(text -> text.contains("Data Source"));
                      }));
    }
  }

  @Test
  void theWayAFileIsSavedIsNoMatter() throws IOException {
    var plain = new Project(folder.resolve("plain"));
    String text =
        "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n" + Files.readString(plain.dbml(CAFE));
    plain.generate(plain.dbml(CAFE));
    Charset legacy = Charset.forName("windows-1252");
    List<byte[]> variants =
        List.of(
            ("\uFEFF" + text).getBytes(UTF_8),
            ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE),
            text.replace("utf-8", "utf-16").getBytes(StandardCharsets.UTF_16),
            text.replace("utf-8", "utf-16").getBytes(UTF_8),
            text.getBytes(StandardCharsets.UTF_16LE),
            text.replace("utf-8", "windows-1252").getBytes(legacy),
            text.getBytes(legacy),
            text.replace("\n", "\r\n").getBytes(UTF_8),
            ("\n" + text).getBytes(UTF_8),
            text.replace("true", "TRUE").replace("false", "False").getBytes(UTF_8));
    for (int i = 0; i < variants.size(); i++) {
      var project = new Project(folder.resolve("variant" + i));
      String warnings =
          project.generate(Files.write(folder.resolve("variant.dbml"), variants.get(i)));
      assertThat(project.texts())
          .as("variant %d", i)
          .isEqualTo(plain.texts())
          .containsKey("p/Café.java");
      assertThat(warnings.contains("read as windows-1252")).isEqualTo(i == 6);
    }
  }

  @Test
  void aBadFileGetsItsLineAndCauseAndNoOutput() throws IOException {
    var project = new Project(folder);
    refused(project, project.dbml(CAFE.replace("</Type>", "")), ":5:", "well-formed");
    refused(project, project.dbml(CAFE.replace("'false'", "'maybe'")), ":4:", "CanBeNull is maybe");
    refused(
        project,
        project.dbml(
            CAFE.replace(
                "</Type>",
                "<Association Member='Up' Type='Café' ThisKey='Parent' IsForeignKey='true'/></Type>")),
        ":5:",
        "ThisKey is Parent");
    refused(
        project,
        project.dbml(CAFE.replace("</Type>", "<Association Member='Up' Type='Cafe'/></Type>")),
        ":5:",
        "no Type Cafe");
    refused(
        project,
        project.dbml(CAFE + "<Function Name='f'><ElementType IdRef='x'/></Function>"),
        ":6:",
        "no type has the Id x");
    refused(
        project,
        project.dbml(CAFE.replace("</Table>", "<InsertFunction FunctionId='x'/></Table>")),
        ":5:",
        "no Function has the Id x");
    Path file = folder.resolve("shop.dbml");
    refused(
        project,
        Files.writeString(file, "Table users {\n  id integer [pk]\n}\n"),
        ":1:",
        "not XML");
    refused(project, Files.writeString(file, "\n<html/>"), ":2:", "starts with html");
    refused(
        project,
        Files.writeString(
            file, "<!DOCTYPE a [<!ENTITY b 'bb'><!ENTITY c '&b;&b;'>]><Database Name='&c;'/>"),
        ":1:",
        "DOCTYPE");
    refused(
        project,
        Files.writeString(file, "<Database>" + " ".repeat(33 << 20) + "</Database>"),
        ":1:",
        "larger than");
    assertThat(project.tryGenerate(folder.resolve("none.dbml")).err())
        .contains("none.dbml does not exist");
    assertThat(project.tryGenerate().code()).isEqualTo(2);
  }

  @Test
  void anyNameCompilesAndStaysText() throws Exception {
    var project = new Project(folder);
    List<String> columns =
        List.of(
            "class",
            "1st place",
            "a b",
            "a_b",
            "AB",
            "int",
            "日本語",
            "listener",
            "*/ \\u0022 $L",
            "hash code",
            "?",
            "is open");
    var body = new StringBuilder();
    for (String table :
        List.of(
            "Table",
            "Column",
            "String",
            "Object",
            "Entity",
            "Db",
            "close",
            "2 */ \\u000a x",
            "order",
            "ORDER",
            "Заказы",
            "List",
            "con")) {
      body.append(
          "<Table Name='["
              + table
              + "]'><Type Name='"
              + table
              + "'><Column Name='id' Type='System.Int32' IsPrimaryKey='true'/>");
      columns.forEach(
          column -> body.append("<Column Name='[" + column + "]' Type='System.String'/>"));
      body.append(
          "<Association Member='class' Type='Table' ThisKey='id' IsForeignKey='true'/></Type></Table>\n");
    }
    project.generate(project.dbml(body.toString()));
    try (Database database = Database.of("jdbc:h2:mem:")) {
      assertThat(
              project
                  .compile("database.schema(Db.class).createTables();" + EVERY_TABLE)
                  .apply(database))
          .isEqualTo(13);
    }
    assertThat(project.text("Заказы")).contains("get日本語()", "getClass_()", "get_1stPlace()");
  }

  @Test
  void theFormatsOptionsTakeEffect() throws Exception {
    var project = new Project(folder);
    Path file =
        project.dbml(
            """
        <Table Name='Pets'><Type Name='Pet' Id='ID1' Modifier='Abstract'>
          <Column Name='Id' Type='System.Int32' IsPrimaryKey='true'/>
          <Column Name='Kind' Type='System.Char' IsDiscriminator='true'/>
          <Column Name='pet_name' Member='Name' Storage='_name' Type='System.String' UpdateCheck='WhenChanged'/>
          <Column Name='Photo' Type='System.Data.Linq.Binary' DbType='Image' IsDelayLoaded='true'/>
          <Column Name='Twice' Type='System.Int32' Expression='[Id] * 2' AutoSync='Always'/>
          <Column Name='Secret' Type='System.Int32' CanBeNull='true' AccessModifier='Private' IsReadOnly='true'/>
          <Column Name='Born' Type='Acme.Day' DbType='Int' CanBeNull='true'/>
          <Column Name='Version' Type='System.Int64' IsVersion='true'/>
          <Type Name='Cat' InheritanceCode='C' IsInheritanceDefault='true' Modifier='Sealed'><Column Name='Lives' Type='System.Byte' DbType='TinyInt'/></Type>
          <Type Name='Dog' InheritanceCode='D' AccessModifier='Internal'/>
        </Type></Table>
        """);
    assertThat(project.generate(file)).contains("shop.dbml:9", "Acme.Day", "--type");
    assertThat(project.text("Pet"))
        .contains(
            "abstract class Pet",
            "Integer getBorn()",
            "private @Nullable Integer getSecret()",
            "WHEN_CHANGED")
        .doesNotContain("setSecret", "setTwice");
    assertThat(project.text("Cat")).contains("public final class Cat extends Pet");
    assertThat(project.text("Dog")).contains("\nclass Dog");
    String use =
        """
        database.schema(Db.class).createTables();
        var cat = new Cat();
        cat.setId(4);
        cat.setPhoto(new byte[3]);
        cat.setBorn(java.time.DayOfWeek.FRIDAY);
        db.pets().insertOnSubmit(cat);
        db.submitChanges();
        cat.setName("Tom");
        db.submitChanges();
        try (var other = new Db(database)) {
          Cat read = other.pets().ofType(Cat.class).single(c -> c.getName().equals("Tom"));
          return java.util.List.of(read.getKind(), read.getTwice(), read.getPhoto().length, read.getVersion(), read.getBorn());
        }
        """;
    List<Object> expected = List.of('C', 8, 3, 2L, java.time.DayOfWeek.FRIDAY);
    assertThat(project.generate(file, "--type", "Day=java.time.DayOfWeek")).isEmpty();
    try (Database database = Database.of("jdbc:h2:mem:")) {
      assertThat(project.compile(use).apply(database)).isEqualTo(expected);
    }
    project.generate(
        file, "--type", "Acme.Day=java.time.DayOfWeek", "--map", folder.resolve("map.xml"));
    assertThat(project.texts().values()).noneMatch(text -> text.contains("dev.linnet.mapping"));
    try (Database database =
        Database.builder("jdbc:h2:mem:")
            .mapping(MappingSource.xml(folder.resolve("map.xml")))
            .build()) {
      assertThat(project.compile(use).apply(database)).isEqualTo(expected);
    }
  }

  @Test
  void namespacesBaseTypesAndSerialization() throws IOException {
    Path file =
        new Project(folder)
            .dbml(
                CAFE.replace(
                    "</Type>",
                    "<Association Member='Chain' Type='Café' IsForeignKey='true'/></Type>"));
    Files.writeString(
        file,
        Files.readString(file)
            .replace(
                "Name='Shop'",
                "Name='Shop' EntityNamespace='Acme.Data' ContextNamespace='Acme' EntityBase='Base' BaseType='Unknown' Serialization='Unidirectional'"));
    assertThat(Cli.ok("generate", file, "--out", folder, "--type", "Base=acme.Row").err())
        .contains("BaseType Unknown");
    assertThat(Files.readString(folder.resolve("acme/data/Café.java")))
        .contains("extends Row", "@Transient");
    assertThat(Files.readString(folder.resolve("acme/Shop.java")))
        .contains("extends DataContext", "import acme.data.Café;");
  }

  @Test
  void regenerationKeepsWhatTheUserWrote() throws Exception {
    var project = new Project(folder);
    Path file = project.dbml(CAFE + CAFE.replace("Café", "Bar") + CAFE.replace("Café", "Pub"));
    project.generate(file);
    for (String name : List.of("Café", "Bar")) {
      Files.writeString(
          project.file(name),
          project
              .text(name)
              .replace(
                  "import dev.linnet.NotifiesChanges;",
                  "import java.util.Objects;\nimport dev.linnet.NotifiesChanges;")
              .replace(
                  "  // Your own code goes above",
                  "  public boolean isLarge() { return Objects.equals(größe, \"L\"); }\n  // Your own code goes above"));
    }
    assertThat(
            project.generate(
                project.dbml(
                    CAFE.replace("</Type>", "<Column Name='Seats' Type='System.Int32'/></Type>"))))
        .contains("Bar.java is no longer generated");
    assertThat(project.texts()).containsOnlyKeys("p/Café.java", "p/Bar.java", "p/Db.java");
    assertThat(
            project
                .compile(
                    "return db.queryText(db.cafés().where(c -> c.isLarge()).select(Café::getSeats));")
                .apply(Database.builder(Dialect.H2).build())
                .toString())
        .contains("\"Größe\" = ?");

    Files.writeString(
        project.file("Café"), project.text("Café").replace("return seats;", "return seats + 1;"));
    Files.writeString(project.file("Pub"), "package p;\nclass Pub {}\n");
    Map<String, String> before = project.texts();
    assertThat(project.tryGenerate(file).err()).contains("Café.java: this was edited", "--force");
    assertThat(
            project.tryGenerate(project.dbml(CAFE + CAFE.replace("Café", "Pub")), "--force").err())
        .contains("Pub.java: the generator did not write");
    assertThat(project.texts()).isEqualTo(before);
    project.generate(project.dbml(CAFE), "--force");
    assertThat(project.text("Café")).contains("isLarge").doesNotContain("seats");
  }

  private static void refused(Project project, Path file, String line, String cause)
      throws IOException {
    Cli result = project.tryGenerate(file);
    assertThat(result.code()).isEqualTo(1);
    assertThat(result.err()).contains("shop.dbml" + line, cause).doesNotContain("\tat ");
    assertThat(project.texts()).isEmpty();
  }
}
