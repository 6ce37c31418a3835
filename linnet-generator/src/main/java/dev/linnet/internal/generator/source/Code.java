package dev.linnet.internal.generator.source;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.linnet.internal.generator.dbml.Dbml;
import dev.linnet.internal.model.Element;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** What all generated classes have in common. */
final class Code {
  private static final AnnotationSpec NULLABLE = AnnotationSpec.builder(Nullable.class).build();

  // HTML, tags, Unicode escapes, and the marks of comments, in which the generator finds its own.
  private static final Pattern MARKUP = Pattern.compile("[&<>@\\\\]|^\\*|(?<=[*/])/");

  private Code() {}

  static TypeName nullable(TypeName type, boolean nullable) {
    return nullable ? type.annotated(NULLABLE) : type;
  }

  /** Returns the modifiers for an element's AccessModifier, which is public by default. */
  static Modifier[] access(Element e) {
    return switch (e.text("AccessModifier").toLowerCase(Locale.ROOT)) {
      case "internal" -> new Modifier[0];
      case "private" -> new Modifier[] {Modifier.PRIVATE};
      case "protected", "protectedinternal" -> new Modifier[] {Modifier.PROTECTED};
      default -> new Modifier[] {Modifier.PUBLIC};
    };
  }

  /** Gives a class its modifiers. One that a context in another package needs is public. */
  static TypeSpec.Builder declare(TypeSpec.Builder type, Element e, boolean shared) {
    if (shared || List.of(access(e)).contains(Modifier.PUBLIC)) type.addModifiers(Modifier.PUBLIC);
    if (Dbml.is(e, "Modifier", "Sealed") && e.all("Type").isEmpty())
      type.addModifiers(Modifier.FINAL);
    if (Dbml.is(e, "Modifier", "Abstract")
        && !e.attributes().containsKey("InheritanceCode")
        && (e.name().equals("Database") || !e.all("Type").isEmpty()))
      type.addModifiers(Modifier.ABSTRACT);
    return type.addAnnotation(NullMarked.class);
  }

  /** Returns a comment from the catalog as Javadoc that shows just its text. */
  static String comment(String text) {
    return Stream.of(
            text.replaceAll("[\\p{Cc}\\p{Cf}&&[^\\n]]", " ")
                .strip()
                .split("\\s*\\n\\s*\\n\\s*", -1))
        .map(
            paragraph ->
                MARKUP
                    .matcher(paragraph.replaceAll("\\s+", " "))
                    .replaceAll(mark -> "&#" + (int) mark.group().charAt(0) + ";"))
        .collect(joining("\n\n<p>"));
  }

  /**
   * Returns a user's text as it can stand in Javadoc, where it must end no comment and start no tag
   * or escape.
   */
  static String doc(Object text) {
    return text.toString()
        .codePoints()
        .mapToObj(
            c ->
                Character.isLetterOrDigit(c) || " _-.,".indexOf(c) >= 0
                    ? Character.toString(c)
                    : c < ' ' ? " " : "&#" + c + ";")
        .collect(joining());
  }
}
