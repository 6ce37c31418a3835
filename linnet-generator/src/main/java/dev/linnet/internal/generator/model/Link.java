package dev.linnet.internal.generator.model;

import dev.linnet.internal.generator.dbml.Dbml;
import dev.linnet.internal.generator.names.Names;
import dev.linnet.internal.model.Element;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One end of an association. */
public record Link(
    Element xml,
    String name,
    Entity owner,
    Entity target,
    List<Member> thisKey,
    List<Member> otherKey) {
  public boolean isForeignKey() {
    return Dbml.is(xml, "IsForeignKey");
  }

  public boolean isSet() {
    return !isForeignKey() && !Dbml.is(xml, "Cardinality", "One");
  }

  /** Returns the other end, if there is one that can be kept in step. */
  public @Nullable Link inverse() {
    Link other = candidate();
    return other != null && other.candidate() == this ? other : null;
  }

  public String getter() {
    return "get" + Names.capital(name);
  }

  /** Returns the method that gives its EntitySet or EntityRef. */
  public String holder() {
    return isSet() ? getter() : name + "Ref";
  }

  private @Nullable Link candidate() {
    return target.links.stream()
        .filter(
            other ->
                other != this
                    && other.target == owner
                    && other.isForeignKey() != isForeignKey()
                    && names(other.thisKey).equals(names(otherKey))
                    && names(other.otherKey).equals(names(thisKey)))
        .min(Comparator.comparing(other -> !other.xml.text("Name").equals(xml.text("Name"))))
        .orElse(null);
  }

  public static List<String> names(List<Member> key) {
    return key.stream().map(Member::name).toList();
  }
}
