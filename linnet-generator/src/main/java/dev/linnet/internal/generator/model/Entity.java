package dev.linnet.internal.generator.model;

import com.palantir.javapoet.ClassName;
import dev.linnet.internal.generator.dbml.Dbml;
import dev.linnet.internal.generator.names.Namer;
import dev.linnet.internal.model.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A class of a table, or a record of a routine's result. Its lists are filled while the model is
 * read.
 */
public final class Entity {
  public final Element xml;
  public final ClassName name;
  public final @Nullable Entity parent;
  public final List<Member> columns = new ArrayList<>();
  public final List<Link> links = new ArrayList<>();
  public final List<Entity> subclasses = new ArrayList<>();
  // One for a whole hierarchy.
  final Namer members;

  Entity(Element xml, ClassName name, @Nullable Entity parent, Namer members) {
    this.xml = xml;
    this.name = name;
    this.parent = parent;
    this.members = members;
  }

  public Entity root() {
    return parent == null ? this : parent.root();
  }

  /** Returns this class and all below it. */
  public Stream<Entity> family() {
    return Stream.concat(Stream.of(this), subclasses.stream().flatMap(Entity::family));
  }

  public List<Member> key() {
    return root().columns.stream().filter(column -> column.is("IsPrimaryKey")).toList();
  }

  /** Finds a column, its own or an inherited one, by its name in the DBML. */
  public @Nullable Member find(String member) {
    Element found = Dbml.keyed(columns.stream().map(Member::xml).toList(), member);
    return columns.stream()
        .filter(column -> column.xml() == found)
        .findFirst()
        .orElse(parent == null ? null : parent.find(member));
  }
}
