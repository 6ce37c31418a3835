package dev.linnet.internal.generator.source;

import com.palantir.javapoet.MethodSpec;
import dev.linnet.internal.generator.dbml.Dbml;
import dev.linnet.internal.generator.model.Entity;
import dev.linnet.internal.generator.model.Member;
import dev.linnet.internal.generator.names.Names;
import dev.linnet.internal.generator.names.Types;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes a toString that is safe in a log: it loads nothing, and shows no secret and no bytes. */
final class ToString {
  // On a name's words with blanks between them. The long ones count inside a word too.
  private static final Pattern SECRET =
      Pattern.compile(
          "passw(or)?d|passphrase|passcode|pwd|secret(?!ar)|token|credential"
              + "|(api|access|private|priv|signing|encryption|activation|auth|session|license|master|ssh) ?key"
              + "|(recovery|backup|reset|verification|confirmation|security|auth|access) ?code|card ?number"
              + "|\\b(pass|pw|salt|hash|hashed|digest|encrypted|pin|t?otp|jwt|psk|cv[vc]|ssn)\\d*\\b");

  private ToString() {}

  /** A statement for each column, as one expression over a wide table would overflow javac. */
  static MethodSpec of(Entity entity) {
    var method =
        MethodSpec.methodBuilder("toString")
            .addAnnotation(Override.class)
            .addModifiers(Modifier.PUBLIC)
            .returns(String.class)
            .addStatement(
                "var text = new $T($S, $S, $S)",
                StringJoiner.class,
                ", ",
                entity.name.simpleName() + "[",
                "]");
    columns(entity)
        .filter(ToString::isShown)
        .forEach(
            column ->
                method.addStatement("text.add($S + $N())", column.name() + "=", column.getter()));
    return method.addStatement("return text.toString()").build();
  }

  private static Stream<Member> columns(Entity entity) {
    return Stream.concat(
        entity.parent == null ? Stream.empty() : columns(entity.parent), entity.columns.stream());
  }

  private static boolean isShown(Member column) {
    return !column.is("IsDelayLoaded")
        && !Dbml.is(column.xml(), "AccessModifier", "Private")
        && !column.type().toString().contains("byte[]")
        && !"System.Byte[]".equals(Types.dotNet(column.xml().text("DbType")))
        && Stream.of(column.name(), Dbml.column(column.xml()))
            .noneMatch(name -> SECRET.matcher(String.join(" ", Names.words(name))).find());
  }
}
