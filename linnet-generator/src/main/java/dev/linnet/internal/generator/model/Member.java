package dev.linnet.internal.generator.model;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.linnet.internal.generator.dbml.Dbml;
import dev.linnet.internal.generator.names.Names;
import dev.linnet.internal.model.Element;
import org.jspecify.annotations.Nullable;

/**
 * A column or a parameter.
 *
 * @param type boxed if it can be null
 * @param initial the column's default as Java, if it is a constant
 * @param defaulted whether null stands for a default that only the database can compute
 * @param json whether its column holds it as a JSON document
 */
public record Member(
    Element xml,
    String name,
    TypeName type,
    boolean nullable,
    @Nullable CodeBlock initial,
    boolean defaulted,
    boolean json) {
  public boolean is(String flag) {
    return Dbml.is(xml, flag);
  }

  public boolean isOut() {
    return xml.text("Direction").matches("(?i)(In)?Out");
  }

  /** SQL Server's rowversion is always the database's, whatever the file says. */
  public boolean isGenerated() {
    return is("IsDbGenerated")
        || !xml.text("Expression").isEmpty()
        || (is("IsVersion") && !type.box().toString().matches("java.lang.(Short|Integer|Long)"));
  }

  public String getter() {
    return (type.equals(TypeName.BOOLEAN) && !name.matches("is\\p{Lu}.*") ? "is" : "get")
        + Names.capital(name);
  }

  public String setter() {
    return "set" + Names.capital(name);
  }
}
