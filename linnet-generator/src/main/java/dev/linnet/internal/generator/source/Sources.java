package dev.linnet.internal.generator.source;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import dev.linnet.internal.generator.model.Model;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Prints a model's classes. */
public final class Sources {
  private Sources() {}

  /**
   * Returns the text of each class by its full name, the context's last.
   *
   * @param ownCode gives what the user has written in a class
   */
  public static Map<String, String> of(Model model, UnaryOperator<String> ownCode) {
    var types = new LinkedHashMap<ClassName, Supplier<TypeSpec>>();
    var context = new ContextSource(model);
    for (Model.Table table : model.tables())
      table
          .root()
          .family()
          .forEach(
              entity ->
                  types.put(
                      entity.name,
                      () ->
                          new EntitySource(model, table, entity)
                              .build(() -> ownCode.apply(entity.name.canonicalName()))));
    model.results().forEach(result -> types.put(result.name, () -> context.result(result)));
    model.enums().forEach(own -> types.put(own.name(), () -> EnumSource.of(own)));
    types.put(model.context(), context::build);
    // A class named String would hide Java's own from its whole package, unless that is imported.
    boolean hides =
        types.keySet().stream()
            .anyMatch(name -> Object.class.getResource(name.simpleName() + ".class") != null);
    var sources = new LinkedHashMap<String, String>();
    types.forEach(
        (name, type) ->
            sources.put(
                name.canonicalName(),
                JavaFile.builder(name.packageName(), type.get())
                    .skipJavaLangImports(!hides)
                    .build()
                    .toString()));
    model
        .enums()
        .forEach(
            own ->
                sources.computeIfPresent(
                    own.name().canonicalName(), (name, text) -> EnumSource.ended(text)));
    return sources;
  }
}
