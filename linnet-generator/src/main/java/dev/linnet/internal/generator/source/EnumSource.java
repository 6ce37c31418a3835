package dev.linnet.internal.generator.source;

import com.palantir.javapoet.TypeSpec;
import dev.linnet.internal.generator.model.EnumClass;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.NullMarked;

/** Writes an enum. */
final class EnumSource {
  private EnumSource() {}

  static TypeSpec of(EnumClass own) {
    var type =
        TypeSpec.enumBuilder(own.name())
            .addJavadoc("The labels of $L, in their order.\n", Code.comment(own.source()))
            .addModifiers(Modifier.PUBLIC)
            .addAnnotation(NullMarked.class);
    for (int i = 0; i < own.labels().size(); i++) {
      String label = own.labels().get(i);
      var constant = TypeSpec.anonymousClassBuilder("");
      if (!label.equalsIgnoreCase(own.constants().get(i)))
        constant.addJavadoc("The label \"$L\".\n", Code.comment(label));
      type.addEnumConstant(own.constants().get(i), constant.build());
    }
    return type.build();
  }

  /** Ends the constants with the semicolon that the user's own code needs before it. */
  static String ended(String text) {
    return text.substring(0, text.lastIndexOf('}')).stripTrailing() + ";\n}\n";
  }
}
