package dev.linnet.internal.model;

import dev.linnet.MappingException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decodes an XML file as people's editors save it, which is not always as it declares. */
final class XmlText {
  private static final int LARGEST = 32 << 20;
  private static final Pattern DECLARED =
      Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.:-]+)");

  private XmlText() {}

  /**
   * @param given the encoding that the user names, which only a byte-order mark overrules
   */
  static String read(InputStream in, String file, @Nullable Charset given, Consumer<String> warn)
      throws IOException {
    byte[] bytes = in.readNBytes(LARGEST + 1);
    if (bytes.length > LARGEST)
      throw new MappingException(
          file
              + ":1: the file is larger than "
              + (LARGEST >> 20)
              + " MB. Split it, or check that it is the right one.",
          null);
    String start = new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1);
    Charset charset = marked(start);
    if (charset == null) charset = given != null ? given : declared(start, file);
    try {
      String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (CharacterCodingException e) {
      if (given != null || marked(start) != null)
        throw new MappingException(
            file + ":1: the file is not valid " + charset + ". Save it as UTF-8.", e);
      warn.accept(
          file
              + ":1: the file is not valid "
              + charset
              + ", so it is read as windows-1252. If names look wrong, declare its encoding.");
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }

  private static @Nullable Charset marked(String start) {
    if (start.startsWith("\u00EF\u00BB\u00BF")) return StandardCharsets.UTF_8;
    if (start.startsWith("\u00FF\u00FE") || start.startsWith("<\0"))
      return StandardCharsets.UTF_16LE;
    return start.startsWith("\u00FE\u00FF") || start.startsWith("\0<")
        ? StandardCharsets.UTF_16BE
        : null;
  }

  /** A declaration that can be read byte by byte is not in UTF-16, whatever it says. */
  private static Charset declared(String start, String file) {
    Matcher name = DECLARED.matcher(start);
    if (!name.lookingAt() || name.group(1).matches("(?i)utf-?16.*|unicode"))
      return StandardCharsets.UTF_8;
    try {
      return Charset.forName(name.group(1));
    } catch (IllegalArgumentException e) {
      throw new MappingException(
          file
              + ":1: Java does not know the encoding "
              + name.group(1)
              + ". Save the file as UTF-8.",
          e);
    }
  }
}
