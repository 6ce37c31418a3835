package dev.linnet.internal.console;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a user typed: declarations and statements, and perhaps an expression at the end.
 *
 * @param starts where each statement starts; the last one may be the expression
 * @param open whether a bracket, a comment or a text block is still open, or an operator or a
 *     header lacks what follows it
 */
record Snippet(String text, List<Integer> starts, boolean open) {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?s)//[^\\n]*|/\\*.*?(?:\\*/|\\z)|\"\"\".*?(?:\"\"\"|\\z)|\"(?:[^\"\\\\\\n]|\\\\.)*+\"|'(?:[^'\\\\\\n]|\\\\.)*+'|[\\p{L}\\d_$]+|\\S");
  private static final Pattern BLOCK =
      Pattern.compile("record|class|enum|interface|for|while|if|else|try|catch|finally|do|\\{");
  private static final Pattern TYPE = Pattern.compile("(?:record|class|enum|interface)\\s+(\\w+)");

  static Snippet of(String text) {
    var starts = new ArrayList<Integer>();
    int depth = 0;
    String first = null;
    boolean unclosed = false;
    String end = "";
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      String word = token.group();
      unclosed =
          (word.startsWith("/*") && !word.endsWith("*/"))
              || (word.startsWith("\"\"\"") && (word.length() < 6 || !word.endsWith("\"\"\"")));
      if (isComment(word) || (first == null && word.equals(";"))) continue;
      end = word.equals(">") && end.equals("-") ? "->" : word;
      if (first == null) starts.add(token.start());
      if (first == null) first = word;
      if (word.matches("[(\\[{]")) depth++;
      if (word.matches("[)\\]}]")) depth--;
      if (depth == 0 && (word.equals(";") || (word.equals("}") && BLOCK.matcher(first).matches())))
        first = null;
    }
    boolean unfinished =
        first != null && (BLOCK.matcher(first).matches() || end.matches("[.,=&|?:*/]|->"));
    return new Snippet(text, starts, depth > 0 || unclosed || unfinished);
  }

  /** Returns whether a text starts with what can only go on from the one before it. */
  static boolean goesOn(String text) {
    return TOKEN
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .filter(word -> !isComment(word))
        .limit(1)
        .anyMatch(word -> word.matches("[.&|?:*/]|else|catch|finally"));
  }

  private static boolean isComment(String word) {
    return word.startsWith("//") || word.startsWith("/*");
  }

  /** Returns where the expression starts, or -1 if it ends in a statement. */
  int result() {
    if (starts.isEmpty()) return -1;
    int start = starts.get(starts.size() - 1);
    Matcher word = TOKEN.matcher(text).region(start, text.length());
    boolean statement =
        word.lookingAt()
            && (BLOCK.matcher(word.group()).matches() || word.group().matches("return|throw"));
    return statement
            || text.substring(start).matches("(?s)[\\w.]+(<.*?>)?(\\[])*\\s+\\w+\\s*=[^=].*")
        ? -1
        : start;
  }

  /** Returns the types that it declares, by name, each on one line. */
  Map<String, String> types() {
    var types = new LinkedHashMap<String, String>();
    for (int i = 0; i < starts.size(); i++) {
      String statement =
          text.substring(starts.get(i), i + 1 < starts.size() ? starts.get(i + 1) : text.length());
      Matcher name = TYPE.matcher(statement);
      if (name.lookingAt())
        types.put(
            name.group(1),
            TOKEN
                .matcher(statement)
                .replaceAll(token -> token.group().startsWith("//") ? "" : "$0")
                .replace('\n', ' '));
    }
    return types;
  }
}
