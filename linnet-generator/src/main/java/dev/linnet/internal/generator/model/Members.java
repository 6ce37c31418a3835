package dev.linnet.internal.generator.model;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.linnet.internal.generator.dbml.Dbml;
import dev.linnet.internal.generator.dbml.Edition;
import dev.linnet.internal.generator.names.Types;
import dev.linnet.internal.model.Element;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gives columns and parameters their Java types. */
record Members(Edition edition, UserTypes user, EnumClasses enums, Consumer<String> warn) {
  /**
   * @param home null for a column of a routine's result
   */
  Member column(Element e, @Nullable Home home, String name) {
    String base = home == null ? "" : home.notes().base(Dbml.column(e));
    TypeName chosen = chosen(e, home, base);
    TypeName type = chosen != null ? chosen : type(e, base);
    boolean text = type.toString().matches("java.lang.String|byte\\[]");
    boolean json =
        edition != Edition.FIRST && home != null && chosen != null && !text && isJson(e, base);
    boolean reference = text || type instanceof ParameterizedTypeName;
    boolean nullable =
        !Dbml.is(e, "IsPrimaryKey")
            && (e.text("CanBeNull").isEmpty()
                ? !Types.plain(e.text("Type")).equals(e.text("Type").replace("global::", ""))
                    || ((reference || json) && !e.text("DbType").matches("(?is).*NOT\\s+NULL.*"))
                : Dbml.is(e, "CanBeNull"));
    String sql =
        Dbml.is(e, "IsDbGenerated") || Dbml.is(e, "IsVersion")
            ? null
            : Defaults.sql(e.text("DbType"));
    CodeBlock initial =
        sql == null || json || Dbml.is(e, "IsDelayLoaded") ? null : constant(sql, type);
    boolean defaulted = sql != null && initial == null;
    return new Member(
        e,
        name,
        nullable || defaulted || json || Dbml.is(e, "IsDelayLoaded") ? type.box() : type,
        nullable,
        initial,
        defaulted,
        json);
  }

  Member parameter(Element e, String name) {
    TypeName chosen = chosen(e, null, "");
    return new Member(
        e, name, (chosen != null ? chosen : type(e, "")).box(), true, null, false, false);
  }

  /** Returns the user's class for the column, or else for its .NET type, or else its database's. */
  private @Nullable TypeName chosen(Element e, @Nullable Home home, String base) {
    if (edition == Edition.FIRST) return user.ofDotNet(e.text("Type"));
    TypeName type = home == null ? null : user.ofColumn(home.name(), Dbml.column(e));
    if (type == null) type = user.ofDotNet(e.text("Type"));
    // A routine has no place to say that a value is JSON.
    if (type == null && (home != null || !isJson(e, base)))
      type = user.ofDatabase(e.text("DbType"));
    if (type == null && !base.isEmpty()) type = user.ofDatabase(base);
    return type != null && type.isBoxedPrimitive() ? type.unbox() : type;
  }

  private TypeName type(Element e, String base) {
    String dbType = e.text("DbType");
    TypeName type = single(e.text("Type"), dbType);
    if (type == null && edition != Edition.FIRST)
      type = list(e.text("Type"), base.isEmpty() ? dbType : base);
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

  private @Nullable TypeName single(String dotNet, String dbType) {
    TypeName type = enums.type(Types.plain(dotNet));
    return type != null ? type : Types.java(dotNet, dbType);
  }

  private @Nullable TypeName list(String dotNet, String dbType) {
    if (!dotNet.endsWith("[]")) return null;
    String name = dotNet.substring(0, dotNet.length() - 2);
    String stored = requireNonNullElse(Types.item(Types.bare(Types.unlabelled(dbType))), "");
    TypeName item = user.ofDotNet(name);
    if (item == null) item = user.ofDatabase(stored);
    if (item == null) item = single(name, stored);
    return item == null ? null : ParameterizedTypeName.get(ClassName.get(List.class), item.box());
  }

  private @Nullable CodeBlock constant(String sql, TypeName type) {
    EnumClass own = enums.of(type);
    return own != null ? Defaults.label(sql, own) : Defaults.constant(sql, type);
  }

  private static boolean isJson(Element e, String base) {
    return Types.unsized(Types.bare(base.isEmpty() ? e.text("DbType") : base)).matches("jsonb?");
  }
}
