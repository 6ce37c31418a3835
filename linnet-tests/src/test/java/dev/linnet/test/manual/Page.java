package dev.linnet.test.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A page of the manual, and the class that its Java blocks make. */
record Page(Path file, String text) {
  private static final Pattern BLOCK =
      Pattern.compile("(?s)```java\n(.*?)```\n(?:\n```sql\n(.*?)```\n)?");
  private static final String IMPORTS =
      """
      import com.fasterxml.jackson.databind.PropertyNamingStrategies;
      import com.fasterxml.jackson.databind.json.JsonMapper;
      import dev.linnet.*;
      import dev.linnet.expression.*;
      import dev.linnet.jackson.*;
      import dev.linnet.mapping.*;
      import dev.linnet.sample.*;
      import java.io.ByteArrayInputStream;
      import java.lang.reflect.Method;
      import java.math.BigDecimal;
      import java.nio.charset.StandardCharsets;
      import java.time.*;
      import java.util.*;
      import java.util.concurrent.atomic.*;
      import java.util.stream.Stream;
      """;

  static Page read(Path file) throws IOException {
    return new Page(file, Files.readString(file));
  }

  private static boolean declares(MatchResult block) {
    return block.group(1).matches("(?s)(@|/\\*\\*|static |record .*\n@Entity).*");
  }

  /** Returns the blocks that run: group 1 is the Java, and group 2 its SQL if that is shown. */
  List<MatchResult> examples() {
    return BLOCK.matcher(text).results().filter(block -> !declares(block)).toList();
  }

  /** Returns a class named Example, with a method for each example. */
  String source() {
    var source = new StringBuilder(IMPORTS).append("public class Example {\n");
    BLOCK
        .matcher(text)
        .results()
        .filter(Page::declares)
        .forEach(block -> source.append(block.group(1)));
    int number = 0;
    for (MatchResult example : examples())
      source.append(
          "public void run%d(String url, Database database, Shop db) throws Exception {\n%s}\n"
              .formatted(number++, example.group(1)));
    return source.append("}\n").toString();
  }
}
