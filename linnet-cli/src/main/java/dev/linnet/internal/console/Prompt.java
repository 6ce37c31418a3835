package dev.linnet.internal.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import org.jline.reader.Candidate;
import org.jline.reader.EOFError;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** Reads snippets from a terminal, with history and completion, or from a pipe. */
public final class Prompt {
  private Prompt() {}

  /** Runs until the input ends. From a pipe it stops at the first failure, and returns false. */
  @SuppressWarnings("SystemConsoleNull") // where Java has one for a pipe too, the next test tells
  public static boolean run(Console console) throws IOException {
    if (System.console() == null) return piped(console);
    try (Terminal terminal = TerminalBuilder.builder().system(true).dumb(true).build()) {
      if (terminal.getType().equals(Terminal.TYPE_DUMB) && terminal.getWidth() == 0)
        return piped(console);
      converse(console, terminal);
      return true;
    }
  }

  static void converse(Console console, Terminal terminal) throws IOException {
    var completions = new Completions(console.workspace.context);
    LineReader reader =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .parser(new Words())
            .completer(
                (lines, line, candidates) ->
                    completions
                        .after(line.line().substring(0, line.cursor()))
                        .forEach(
                            name ->
                                candidates.add(
                                    new Candidate(name, name, null, null, null, null, false))))
            .variable(LineReader.HISTORY_FILE, console.cache.root().resolve("history"))
            .variable(LineReader.SECONDARY_PROMPT_PATTERN, "   ...> ")
            // In Java an exclamation mark is no reference to the history.
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .build();
    console.out.println("Type Java over db. Tab completes, and Ctrl+D or exit ends.");
    console.out.flush();
    while (true) {
      try {
        String text = reader.readLine("linnet> ");
        if (isExit(text)) return;
        if (!text.isBlank()) console.run(text);
      } catch (UserInterruptException e) {
        // Ctrl+C drops the line.
      } catch (EndOfFileException e) {
        return;
      }
    }
  }

  /** A snippet ends with its line, unless it is open or the next line goes on from it. */
  private static boolean piped(Console console) throws IOException {
    List<String> lines = new String(System.in.readAllBytes(), UTF_8).lines().toList();
    String text = "";
    for (int i = 0; i < lines.size() && !isExit(lines.get(i)); i++) {
      text += lines.get(i) + "\n";
      if (i + 1 < lines.size()
          && (Snippet.of(text).open()
              || Snippet.goesOn(String.join("\n", lines.subList(i + 1, lines.size()))))) continue;
      if (!text.isBlank() && !console.run(text)) return false;
      text = "";
    }
    return true;
  }

  private static boolean isExit(String text) {
    return text.strip().matches("[/:]?(exit|quit)");
  }

  /** Takes a Java name as a word, and an open bracket as a line that goes on. */
  private static final class Words extends DefaultParser {
    Words() {
      setEscapeChars(null);
      setQuoteChars(new char[0]);
    }

    @Override
    public boolean isDelimiterChar(CharSequence line, int position) {
      return !Character.isJavaIdentifierPart(line.charAt(position));
    }

    @Override
    public ParsedLine parse(String line, int cursor, Parser.ParseContext context) {
      if (context == Parser.ParseContext.ACCEPT_LINE && Snippet.of(line).open())
        throw new EOFError(-1, -1, "The snippet goes on");
      ParsedLine parsed = super.parse(line, cursor, context);
      return new ArgumentList(
          line,
          parsed.words(),
          parsed.wordIndex(),
          parsed.wordCursor(),
          cursor,
          null,
          parsed.wordCursor(),
          parsed.word().length()) {
        /** A completion is Java, and needs no quotes. */
        @Override
        public CharSequence escape(CharSequence candidate, boolean complete) {
          return candidate;
        }
      };
    }
  }
}
