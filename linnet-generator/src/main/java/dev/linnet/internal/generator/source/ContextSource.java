package dev.linnet.internal.generator.source;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.linnet.DataContext;
import dev.linnet.Database;
import dev.linnet.EntityWriter;
import dev.linnet.MultipleResults;
import dev.linnet.Out;
import dev.linnet.Table;
import dev.linnet.internal.generator.dbml.Dbml;
import dev.linnet.internal.generator.model.Entity;
import dev.linnet.internal.generator.model.Member;
import dev.linnet.internal.generator.model.Model;
import dev.linnet.internal.reflect.NameMatch;
import dev.linnet.mapping.Column;
import dev.linnet.mapping.Routine;
import java.sql.Connection;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.NullMarked;

/** Writes the context, and the records of its routines' results. */
record ContextSource(Model model) {
  TypeSpec build() {
    TypeSpec.Builder type =
        Code.declare(TypeSpec.classBuilder(model.context()), model.database(), false)
            .superclass(model.contextBase())
            .addJavadoc("A unit of work, with a method for each table and routine.\n")
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addModifiers(Modifier.PUBLIC)
                    .addParameter(Database.class, "database")
                    .addStatement("super(database)")
                    .build())
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addModifiers(Modifier.PUBLIC)
                    .addParameter(Database.class, "database")
                    .addParameter(Connection.class, "connection")
                    .addStatement("super(database, connection)")
                    .build());
    for (Model.Table table : model.tables()) {
      type.addMethod(
          MethodSpec.methodBuilder(table.method())
              .addModifiers(Code.access(table.xml()))
              .returns(ParameterizedTypeName.get(ClassName.get(Table.class), table.root().name))
              .addStatement("return table($T.class)", table.root().name)
              .build());
    }
    model.routines().forEach(routine -> type.addMethod(routine(routine)));
    if (model.tables().stream().anyMatch(table -> !table.writers().isEmpty()))
      type.addMethod(writers());
    return type.build();
  }

  /** A component says its column's name only where its own would not find it. */
  TypeSpec result(Entity result) {
    var components = MethodSpec.constructorBuilder();
    List<String> names = result.columns.stream().map(column -> Dbml.column(column.xml())).toList();
    for (Member column : result.columns) {
      var component =
          ParameterSpec.builder(Code.nullable(column.type(), column.nullable()), column.name());
      String name = Dbml.column(column.xml());
      if (!NameMatch.matches(column.name(), names).equals(List.of(name)))
        component.addAnnotation(
            Options.annotation(Column.class, List.of(new Options.Option("name", "", name))));
      components.addParameter(component.build());
    }
    return TypeSpec.recordBuilder(result.name)
        .addJavadoc("A row of a routine's result.\n")
        .addModifiers(Modifier.PUBLIC)
        .addAnnotation(NullMarked.class)
        .recordConstructor(components.build())
        .build();
  }

  private MethodSpec routine(Model.Routine routine) {
    boolean several = routine.returns().equals(ClassName.get(MultipleResults.class));
    boolean value =
        routine.results().isEmpty() && !several && !routine.returns().equals(TypeName.VOID);
    var method =
        MethodSpec.methodBuilder(routine.method())
            .addModifiers(Code.access(routine.xml()))
            .returns(Code.nullable(routine.returns(), value));
    if (several && !routine.results().isEmpty())
      method.addJavadoc(
          "Its results are of $L.\n",
          routine.results().stream()
              .map(result -> CodeBlock.of("{@link $T}", result.name))
              .collect(CodeBlock.joining(", ")));
    if (model.annotated())
      method.addAnnotation(
          Options.annotation(Routine.class, Options.named("name", routine.name())));
    for (Member parameter : routine.parameters())
      method.addParameter(
          parameter.isOut() ? out(parameter) : Code.nullable(parameter.type(), true),
          parameter.name());
    return method
        .addStatement(
            "$Lcall($L)",
            routine.returns().equals(TypeName.VOID) ? "" : "return ",
            routine.parameters().stream().map(Member::name).collect(joining(", ")))
        .build();
  }

  private MethodSpec writers() {
    var method =
        MethodSpec.methodBuilder("writer")
            .addAnnotation(Override.class)
            .addModifiers(Modifier.PROTECTED)
            .returns(
                Code.nullable(
                    ParameterizedTypeName.get(
                        ClassName.get(EntityWriter.class),
                        WildcardTypeName.subtypeOf(Object.class)),
                    true))
            .addParameter(
                ParameterizedTypeName.get(
                    ClassName.get(Class.class), WildcardTypeName.subtypeOf(Object.class)),
                "type");
    for (Model.Table table : model.tables()) {
      if (table.writers().isEmpty()) continue;
      var writer =
          TypeSpec.anonymousClassBuilder("")
              .addSuperinterface(
                  ParameterizedTypeName.get(ClassName.get(EntityWriter.class), table.root().name));
      table.writers().forEach(each -> writer.addMethod(write(table.root().name, each)));
      method
          .beginControlFlow("if (type == $T.class)", table.root().name)
          .addCode("return $L;\n", writer.build())
          .endControlFlow();
    }
    return method.addStatement("return super.writer(type)").build();
  }

  private MethodSpec write(ClassName entity, Model.Writer writer) {
    var method =
        MethodSpec.methodBuilder(writer.verb())
            .addAnnotation(Override.class)
            .addModifiers(Modifier.PUBLIC)
            .addParameter(DataContext.class, "db");
    method.addParameter(entity, "current");
    if (writer.verb().equals("update")) method.addParameter(entity, "original");
    method.addParameter(Runnable.class, "standard");
    var arguments = new ArrayList<String>();
    var after = CodeBlock.builder();
    for (Member parameter : writer.routine().parameters()) {
      Model.Argument argument = writer.arguments().get(arguments.size());
      String value =
          (argument.original() ? "original." : "current.") + argument.member().getter() + "()";
      arguments.add(parameter.isOut() ? parameter.name() + "Out" : value);
      if (!parameter.isOut()) continue;
      method.addStatement(
          "var $LOut = new $T($L)",
          parameter.name(),
          out(parameter),
          Dbml.is(parameter.xml(), "Direction", "InOut") ? value : "");
      after.addStatement("current.$L($LOut.get())", argument.member().setter(), parameter.name());
    }
    CodeBlock call =
        CodeBlock.of(
            "$T.this.$L($L)",
            model.context(),
            writer.routine().method(),
            String.join(", ", arguments));
    return method
        .addStatement(
            writer.returned() == null
                ? call
                : CodeBlock.of("current.$L($L)", writer.returned().setter(), call))
        .addCode(after.build())
        .build();
  }

  private static TypeName out(Member parameter) {
    return ParameterizedTypeName.get(ClassName.get(Out.class), parameter.type());
  }
}
