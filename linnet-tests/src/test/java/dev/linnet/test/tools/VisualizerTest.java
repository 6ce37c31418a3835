package dev.linnet.test.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.linnet.Database;
import dev.linnet.Pair;
import dev.linnet.Query;
import dev.linnet.sample.Shop;
import dev.linnet.test.support.WriteSuite;
import dev.linnet.visualizer.Visualizer;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.time.LocalDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The visualizer's server, on each database. */
class VisualizerTest extends WriteSuite {
  @Test
  void eachStatementAndItsCopyGiveTheSameRows() throws IOException {
    loadShop();
    List<String> names = List.of("Back\\slash Ltd", "O'Hara's", "50% Off", "a?b");
    var since = LocalDateTime.of(1990, 1, 1, 0, 0);
    Query<?> query =
        open()
            .customers()
            .where(
                c ->
                    (names.contains(c.companyName)
                            || c.companyName.startsWith("O'")
                            || c.companyName.trim().contains("\\"))
                        && !c.city.equals("?"))
            .select(
                c ->
                    Pair.of(
                        c.companyName,
                        c.orders
                            .where(
                                o -> o.orderDate.isAfter(since) && o.freight.doubleValue() > -0.5)
                            .toList()));
    Visualizer page = closing(Visualizer.show(query));
    JsonNode statements = ask(page, "query", null).get("statements");
    assertThat(statements).hasSize(2);
    assertThat(statements.at("/1/parameters").toString())
        .contains("\"List\"", "\"LocalDateTime\"", "1990-01-01");
    for (int i = 0; i < 2; i++) {
      JsonNode original = ask(page, "original/" + i, "");
      assertThat(original.at("/result/rows"))
          .as("%s", original)
          .isNotEmpty()
          .isEqualTo(
              ask(page, "copy/" + i, statements.get(i).get("copy").asText()).at("/result/rows"));
      assertThat(original.at("/plan/rows")).isNotEmpty();
    }
    assertThat(log).isEmpty();
  }

  @Test
  void itOnlyReadsAndOnlySoMuch() throws IOException {
    loadShop();
    Visualizer page = closing(Visualizer.show(open().regions()));
    List<String> before = rows("SELECT * FROM [Order Details]");
    for (String sql :
        List.of(
            "DELETE FROM [Order Details]",
            "SELECT 1; COMMIT; DROP TABLE [Order Details]",
            "WITH x AS (DELETE FROM [Order Details] RETURNING *) SELECT * FROM x",
            "SELECT * FROM OLD TABLE (DELETE FROM [Order Details])",
            "SELECT 1 INTO copy",
            "SELECT NEXTVAL('s')",
            "SELECT $$'$$; DELETE FROM [Order Details] --'",
            "SELECT 'open",
            "")) {
      assertThat(ask(page, "copy/0", scratch.quoted(sql)).path("error").asText())
          .as(sql)
          .contains("only reads");
    }
    JsonNode many =
        ask(page, "copy/0", scratch.quoted("SELECT 'DROP; --' AS a FROM [Orders] a, [Orders] b; "))
            .get("result");
    assertThat(
            List.of(
                many.get("rows").size(),
                many.get("capped").asBoolean(),
                many.at("/rows/0/0").asText()))
        .isEqualTo(List.of(200, true, "DROP; --"));
    assertThat(ask(page, "copy/0", "SELECT 1 FROM nowhere").get("error").asText())
        .containsIgnoringCase("nowhere");
    assertThat(rows("SELECT * FROM [Order Details]")).isEqualTo(before);
  }

  @Test
  void itAnswersOnlyToItsOwnAddress() throws IOException {
    Visualizer page =
        closing(Visualizer.show(new Shop(Database.builder(server.dialect).build()).regions()));
    URI uri = page.uri();
    assertThat(uri.getHost()).isEqualTo("127.0.0.1");
    assertThat(send(uri, uri.getPath(), uri.getAuthority(), null))
        .startsWith("HTTP/1.1 200")
        .contains("default-src 'none'");
    assertThat(send(uri, uri.getPath(), "example.test:" + uri.getPort(), null))
        .startsWith("HTTP/1.1 403");
    assertThat(send(uri, "/" + "0".repeat(32) + "/query", uri.getAuthority(), null))
        .startsWith("HTTP/1.1 403");
    assertThat(send(uri, uri.getPath() + "../Page.class", uri.getAuthority(), null))
        .startsWith("HTTP/1.1 404");
    assertThat(ask(page, "original/0", "").get("error").asText()).contains("no connection");
  }

  private static JsonNode ask(Visualizer page, String path, String body) throws IOException {
    String response =
        send(page.uri(), page.uri().getPath() + path, page.uri().getAuthority(), body);
    return new ObjectMapper().readTree(response.substring(response.indexOf("\r\n\r\n")));
  }

  /** Java's HTTP client would not send another host's name. */
  private static String send(URI server, String path, String host, String body) throws IOException {
    try (var socket = new Socket(server.getHost(), server.getPort())) {
      String text = requireNonNullElse(body, "");
      socket
          .getOutputStream()
          .write(
              "%s %s HTTP/1.1\r\nHost: %s\r\nConnection: close\r\nContent-Length: %d\r\n\r\n%s"
                  .formatted(
                      body == null ? "GET" : "POST", path, host, text.getBytes(UTF_8).length, text)
                  .getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }
}
