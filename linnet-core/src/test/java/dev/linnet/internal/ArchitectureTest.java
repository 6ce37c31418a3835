package dev.linnet.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CORE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.linnet");

  /** Each may use only those before it. */
  private static final List<String> STAGES =
      List.of(
          "reflect",
          "eval",
          "bytecode",
          "query",
          "memory",
          "sql",
          "pass",
          "dialect",
          "model",
          "catalog",
          "function",
          "bind",
          "jdbc",
          "track",
          "read",
          "plan",
          "submit",
          "session");

  @Test
  void stagesDependOneWay() {
    for (int i = 0; i + 1 < STAGES.size(); i++) {
      String[] later =
          STAGES.subList(i + 1, STAGES.size()).stream()
              .map(ArchitectureTest::stage)
              .toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage(stage(STAGES.get(i)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(later)
          .check(CORE);
    }
    slices().matching("dev.linnet.internal.(*)..").should().beFreeOfCycles().check(CORE);
    assertThat(CORE.getPackage("dev.linnet.internal").getSubpackages())
        .extracting(p -> p.getRelativeName())
        .containsExactlyInAnyOrderElementsOf(STAGES);
  }

  @Test
  void onlyBytecodeKnowsAsm() {
    noClasses()
        .that()
        .resideOutsideOfPackage(stage("bytecode"))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.objectweb..")
        .check(CORE);
  }

  @Test
  void onlyOneClassNeedsADriver() {
    noClasses()
        .that()
        .haveNameNotMatching(".*SqliteFunctions.*")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.sqlite..")
        .check(CORE);
  }

  @Test
  void translationKnowsNothingOfJdbc() {
    noClasses()
        .that()
        .resideInAnyPackage(stage("sql"), stage("pass"), stage("function"), stage("bind"))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("java.sql..")
        .check(CORE);
  }

  private static String stage(String name) {
    return "dev.linnet.internal." + name + "..";
  }
}
