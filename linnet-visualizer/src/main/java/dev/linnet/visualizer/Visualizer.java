package dev.linnet.visualizer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.jr.ob.JSON;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.linnet.Query;
import dev.linnet.internal.session.Inspection;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A page that shows a query: its Java, its SQL, its parameters, its rows and its plan. It is served
 * on loopback, at an address that cannot be guessed, until it is closed here or on the page. What
 * it runs has a connection of its own, only reads, is rolled back, and stops at 200 rows or 10
 * seconds.
 */
public final class Visualizer implements AutoCloseable {
  private static final int LONGEST_SQL = 4_000_000;
  private static final Map<String, String> FILES =
      Map.of("page.html", "text/html", "page.js", "text/javascript", "page.css", "text/css");
  private static final Pattern RUN = Pattern.compile("(original|copy)/(\\d{1,4})");

  private final Page page;
  private final HttpServer server;
  private final String token;
  private final CountDownLatch closed = new CountDownLatch(1);

  private Visualizer(Page page) throws IOException {
    this.page = page;
    var secret = new byte[16];
    new SecureRandom().nextBytes(secret);
    token = HexFormat.of().formatHex(secret);
    server =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
  }

  /**
   * Starts serving a query's page, with the values that its lambdas have now. In a debugger, let
   * the breakpoint suspend only its own thread.
   *
   * @throws dev.linnet.TranslationException if the query cannot become SQL
   */
  public static Visualizer show(Query<?> query) {
    try {
      var visualizer = new Visualizer(new Page(query.expression(), Inspection.of(query)));
      visualizer.server.createContext("/", visualizer::handle);
      visualizer.server.start();
      return visualizer;
    } catch (IOException e) {
      throw new UncheckedIOException("The visualizer cannot listen on loopback", e);
    }
  }

  /** Returns the page's address. Whoever has it can read the database. */
  public URI uri() {
    return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/" + token + "/");
  }

  /** Waits until it is closed. */
  public void await() throws InterruptedException {
    closed.await();
  }

  /** Stops serving. */
  @Override
  public void close() {
    server.stop(0);
    closed.countDown();
  }

  /** Returns the address, which is what a debugger then shows. */
  @Override
  public String toString() {
    return uri().toString();
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      String[] parts = exchange.getRequestURI().getRawPath().split("/", 3);
      // Another site's name can be made to lead here, but the browser still sends that name.
      boolean own =
          String.valueOf(exchange.getRequestHeaders().getFirst("Host"))
              .matches("(127\\.0\\.0\\.1|localhost):" + server.getAddress().getPort());
      if (!own
          || parts.length < 3
          || !MessageDigest.isEqual(parts[1].getBytes(UTF_8), token.getBytes(UTF_8)))
        send(exchange, 403, "text/plain", "Use the address that the visualizer gave.");
      else if (exchange.getRequestMethod().equals("POST")) post(exchange, parts[2]);
      else get(exchange, parts[2].isEmpty() ? "page.html" : parts[2]);
    }
  }

  private void get(HttpExchange exchange, String name) throws IOException {
    if (name.equals("query")) {
      send(exchange, 200, "application/json", JSON.std.asString(page.describe()));
    } else if (FILES.containsKey(name)) {
      try (InputStream in = requireNonNull(Visualizer.class.getResourceAsStream(name))) {
        send(exchange, 200, FILES.get(name), new String(in.readAllBytes(), UTF_8));
      }
    } else {
      send(exchange, 404, "text/plain", "There is no such page.");
    }
  }

  private void post(HttpExchange exchange, String name) throws IOException {
    Matcher run = RUN.matcher(name);
    byte[] body = exchange.getRequestBody().readNBytes(LONGEST_SQL + 1);
    if (name.equals("close")) {
      send(exchange, 200, "application/json", "{}");
      // Stopping waits for this thread.
      new Thread(this::close).start();
    } else if (!run.matches() || body.length > LONGEST_SQL) {
      send(
          exchange,
          run.matches() ? 413 : 404,
          "text/plain",
          run.matches() ? "The statement is too long." : "There is no such page.");
    } else {
      send(
          exchange,
          200,
          "application/json",
          JSON.std.asString(
              page.run(
                  Integer.parseInt(run.group(2)),
                  run.group(1).equals("copy") ? new String(body, UTF_8) : null)));
    }
  }

  private static void send(HttpExchange exchange, int status, String type, String text)
      throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    Map.of(
            "Content-Type",
            type + "; charset=utf-8",
            "Cache-Control",
            "no-store",
            "Referrer-Policy",
            "no-referrer",
            "X-Content-Type-Options",
            "nosniff",
            "Content-Security-Policy",
            "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:; frame-ancestors 'none'; base-uri 'none'; form-action 'none'")
        .forEach(exchange.getResponseHeaders()::set);
    exchange.sendResponseHeaders(status, bytes.length);
    exchange.getResponseBody().write(bytes);
  }
}
