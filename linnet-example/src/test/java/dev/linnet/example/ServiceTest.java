package dev.linnet.example;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the packaged jar, on PostgreSQL if LINNET_TEST_POSTGRES is set. */
class ServiceTest {
  private static final String SERVER = System.getenv().getOrDefault("LINNET_TEST_POSTGRES", "");

  private final String name = "linnet_" + UUID.randomUUID().toString().replace("-", "");
  private final HttpClient client = HttpClient.newHttpClient();
  private Process service;
  private String port;

  @BeforeEach
  void start(@TempDir Path folder) throws Exception {
    onServer("CREATE DATABASE " + name);
    Path log = folder.resolve("log");
    var launch =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-jar",
            "target/linnet-example.jar",
            "--server.port=0");
    if (!SERVER.isEmpty())
      launch
          .environment()
          .put("SPRING_DATASOURCE_URL", SERVER.replaceFirst("(//[^/?]+)(/[^?]*)?", "$1/" + name));
    service = launch.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    for (int tenths = 0; port == null; tenths++) {
      assertThat(service.waitFor(100, TimeUnit.MILLISECONDS) || tenths > 1200)
          .as(Files.readString(log))
          .isFalse();
      port =
          Pattern.compile("started on port (\\d+) ")
              .matcher(Files.readString(log))
              .results()
              .map(found -> found.group(1))
              .findFirst()
              .orElse(null);
    }
  }

  @AfterEach
  void stop() throws Exception {
    if (service != null) service.destroyForcibly().waitFor();
    onServer("DROP DATABASE " + name + " WITH (FORCE)");
  }

  @Test
  void readsRecordsAndUpdatesByVersion() throws Exception {
    assertThat(send("GET", "/customers?city=London", ""))
        .startsWith("200 [{\"company\":")
        .contains("\"orders\":");
    assertThat(send("GET", "/products/1", "")).startsWith("200").contains("\"version\":1");
    assertThat(send("PUT", "/products/1", "{\"name\":\"Mine\",\"price\":2.5,\"version\":1}"))
        .startsWith("200")
        .contains("\"version\":2");
    assertThat(send("PUT", "/products/1", "{\"name\":\"Late\",\"price\":3,\"version\":1}"))
        .startsWith("409");
    assertThat(send("PUT", "/products/1", "{\"price\":3,\"version\":2}")).startsWith("400");
    assertThat(send("GET", "/products/1", "")).contains("\"Mine\"", "2.5", "\"version\":2");
    assertThat(send("PUT", "/products/999", "{\"name\":\"None\",\"version\":1}")).startsWith("404");
    assertThat(send("GET", "/products/999", "")).startsWith("404");
  }

  private String send(String method, String path, String body) throws Exception {
    var request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
            .header("Content-Type", "application/json")
            .method(method, HttpRequest.BodyPublishers.ofString(body));
    HttpResponse<String> response =
        client.send(request.build(), HttpResponse.BodyHandlers.ofString());
    return response.statusCode() + " " + response.body();
  }

  private static void onServer(String sql) throws SQLException {
    if (SERVER.isEmpty()) return;
    try (Connection connection = DriverManager.getConnection(SERVER);
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }
}
