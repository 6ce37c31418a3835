package dev.linnet.internal.generator.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.linnet.internal.generator.dbml.Enums;
import dev.linnet.internal.generator.names.Labels;
import dev.linnet.internal.model.Element;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Makes a class of each enum of a file, when a member first needs it. */
final class EnumClasses {
  private final Map<String, Element> notes = new HashMap<>();
  private final Map<String, TypeName> types = new HashMap<>();
  private final Map<TypeName, EnumClass> made = new LinkedHashMap<>();
  private final String packageName;
  private final ClassNames names;
  private final Consumer<String> warn;

  EnumClasses(Element database, String packageName, ClassNames names, Consumer<String> warn) {
    database.all(Enums.NAME).forEach(note -> notes.put(note.text("Name"), note));
    this.packageName = packageName;
    this.names = names;
    this.warn = warn;
  }

  List<EnumClass> all() {
    return List.copyOf(made.values());
  }

  @Nullable EnumClass of(TypeName type) {
    return made.get(type);
  }

  /** Returns the Java type for a Type of the file, or null if that is no enum. */
  @Nullable TypeName type(String name) {
    Element note = notes.get(name);
    return note == null ? null : types.computeIfAbsent(name, unused -> make(note));
  }

  private TypeName make(Element note) {
    List<String> labels = Labels.parse(note.text("Labels"));
    List<String> constants = Labels.constants(labels);
    String source = note.text(note.text("Source").isEmpty() ? "Name" : "Source");
    if (constants.isEmpty()) {
      warn.accept(
          source
              + " has labels that Java's names cannot tell apart or spell, so it is mapped as text.");
      return ClassName.get(String.class);
    }
    var name = ClassName.get(packageName, names.take(note.text("Name"), "Enum"));
    made.put(name, new EnumClass(name, source, labels, constants));
    return name;
  }
}
