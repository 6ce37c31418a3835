package dev.linnet.internal.generator.model;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.linnet.LinnetException;
import dev.linnet.internal.generator.dbml.Dbml;
import dev.linnet.internal.generator.names.Types;
import dev.linnet.internal.model.Element;
import java.math.BigDecimal;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/** Gives columns and parameters their Java types. */
final class Members {
  private static final Pattern DEFAULT =
      Pattern.compile("(?is).*?\\sDEFAULT\\s+(.*?)(\\s+(NOT\\s+NULL|ON\\s+UPDATE\\s.*))?");
  private static final Pattern CONSTANT =
      Pattern.compile(
          "(?is)\\(*(?:[NUb]?'((?:[^'\\\\]|'')*+)'|(-?\\d+(?:\\.\\d+)?|true|false))\\)*(?:::[\\w ]+)?");

  private final Map<String, String> types;
  private final Consumer<String> warn;

  Members(Map<String, String> types, Consumer<String> warn) {
    this.types = types;
    this.warn = warn;
    types.values().stream()
        .filter(name -> !SourceVersion.isName(name) || !name.matches("(\\p{Ll}[^.]*\\.)+\\p{Lu}.*"))
        .forEach(
            name -> {
              throw new LinnetException(
                  name + " is no full name of a class, such as com.example.Status.");
            });
  }

  Member column(Element e, String name) {
    TypeName type = type(e);
    boolean reference = type.toString().matches("java.lang.String|byte\\[]");
    boolean nullable =
        !Dbml.is(e, "IsPrimaryKey")
            && (e.text("CanBeNull").isEmpty()
                ? !Types.plain(e.text("Type")).equals(e.text("Type").replace("global::", ""))
                    || (reference && !e.text("DbType").matches("(?is).*NOT\\s+NULL.*"))
                : Dbml.is(e, "CanBeNull"));
    Matcher given = DEFAULT.matcher(e.text("DbType"));
    boolean hasDefault =
        given.matches()
            && !Dbml.is(e, "IsDbGenerated")
            && !Dbml.is(e, "IsVersion")
            && !given.group(1).matches("(?i)\\(*NULL\\b.*");
    CodeBlock initial =
        hasDefault && !Dbml.is(e, "IsDelayLoaded") ? constant(given.group(1), type) : null;
    boolean defaulted = hasDefault && initial == null;
    return new Member(
        e,
        name,
        nullable || defaulted || Dbml.is(e, "IsDelayLoaded") ? type.box() : type,
        nullable,
        initial,
        defaulted);
  }

  Member parameter(Element e, String name) {
    return new Member(e, name, type(e).box(), true, null, false);
  }

  /** Returns the class that the user gave for a .NET type, by its full or its last name. */
  @Nullable TypeName mapped(String dotNet) {
    String name = Types.plain(dotNet);
    String java = types.getOrDefault(name, types.get(name.substring(name.lastIndexOf('.') + 1)));
    return java == null ? null : ClassName.bestGuess(java);
  }

  private TypeName type(Element e) {
    String dbType = e.text("DbType");
    TypeName type = mapped(e.text("Type"));
    if (type == null) type = Types.java(e.text("Type"), dbType);
    if (type != null) return type;
    // A type of the project's own is an enum, which is a number unless its column says otherwise.
    TypeName fallback =
        requireNonNull(
            Types.java(
                requireNonNullElse(Types.dotNet(dbType), dbType.isEmpty() ? "int" : "string"),
                dbType));
    if (!e.text("Type").isEmpty())
      warn.accept(
          e.place()
              + ": "
              + e.text("Type")
              + " is not known in Java, so "
              + Dbml.member(e)
              + " is a "
              + fallback.toString().replaceFirst(".*\\.", "")
              + ". To use a class of yours, map the type: --type "
              + Types.plain(e.text("Type"))
              + "=CLASS.");
    return fallback;
  }

  private static @Nullable CodeBlock constant(String sql, TypeName type) {
    Matcher constant = CONSTANT.matcher(sql);
    if (!constant.matches()) return null;
    String text =
        constant.group(1) != null ? constant.group(1).replace("''", "'") : constant.group(2);
    if (type.equals(ClassName.get(String.class))) return CodeBlock.of("$S", text);
    if (type.equals(TypeName.BOOLEAN))
      return text.matches("(?i)[01]|true|false")
          ? CodeBlock.of("$L", text.matches("(?i)1|true"))
          : null;
    if (!text.matches("-?\\d+(\\.\\d+)?")) return null;
    var number = new BigDecimal(text);
    int bits = number.scale() > 0 ? Integer.MAX_VALUE : number.toBigInteger().bitLength();
    return switch (type.toString()) {
      case "short" -> bits < 16 ? CodeBlock.of("$L", number) : null;
      case "int" -> bits < 32 ? CodeBlock.of("$L", number) : null;
      case "long" -> bits < 64 ? CodeBlock.of("$LL", number) : null;
      case "float", "double" ->
          CodeBlock.of("$L$L", number.toPlainString(), type.toString().charAt(0));
      case "java.math.BigDecimal" -> CodeBlock.of("new $T($S)", BigDecimal.class, text);
      default -> null;
    };
  }
}
