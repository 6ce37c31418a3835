package dev.linnet.internal.generator.dbml;

import dev.linnet.internal.generator.names.Types;
import dev.linnet.internal.model.Element;
import java.util.List;

/**
 * Decides when a file's Type gives way to the catalog's. A user's choice stays while the database's
 * type does, and a class of the user's own always stays.
 *
 * @param later whether the file is of an edition after the first
 * @param upgrade whether this extract moves it to one
 */
record Retyping(Element file, boolean later, boolean upgrade) {
  void column(Element old, Element now) {
    String was = old.text("Type");
    String is = now.text("Type");
    // SQLite's INTEGER and an unsigned key keep their names when their values outgrow a type.
    boolean outgrown =
        (was.equals("System.Int32") && is.equals("System.Int64"))
            || (later && was.equals("System.Int64") && is.equals("System.UInt64"));
    boolean builtIn =
        Types.java(was, "") != null || (later && Types.java(Enums.item(old), "") != null);
    boolean changed = !kind(old).equals(kind(now)) && (builtIn || Enums.isUsedBy(file, old));
    if (outgrown || changed || (upgrade && isBetter(was, now))) old.set("Type", is);
  }

  /** A routine stays as it is, but for the enums and lists that a new edition gives it. */
  void parameters(Element old, Element now) {
    if (!upgrade) return;
    List<Element> own = old.all("Parameter");
    List<Element> theirs = now.all("Parameter");
    for (int i = 0; i < Math.min(own.size(), theirs.size()); i++) {
      if (isBetter(own.get(i).text("Type"), theirs.get(i)))
        own.get(i).set("Type", theirs.get(i).text("Type"));
    }
  }

  /** Returns whether a type is what the first edition gave where the second knows more. */
  private boolean isBetter(String was, Element now) {
    String is = now.text("Type");
    return switch (was) {
      case "System.String" ->
          Enums.isUsedBy(file, now)
              || (is.endsWith("[]") && !is.equals("System.Byte[]"))
              || Types.dotNet(now.text("DbType")) == null;
      case "System.UInt64" -> is.equals("System.Int64");
      case "System.DateTime", "System.TimeSpan" -> is.endsWith("Only");
      default -> false;
    };
  }

  /** An enum with other labels is still an enum. */
  private static String kind(Element column) {
    return Types.bare(Types.unlabelled(column.text("DbType")));
  }
}
