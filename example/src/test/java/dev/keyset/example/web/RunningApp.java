package dev.keyset.example.web;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.JdbcTemplate;

/** The app on a free port, with 20,000 accounts. Tests share it, and only read. */
final class RunningApp {
  private static final HttpClient CLIENT = HttpClient.newHttpClient();

  // The URL is given so that a JDBC_URL in the environment cannot lead tests to a real database.
  private static final ConfigurableApplicationContext CONTEXT =
      SpringApplication.run(
          WebApp.class,
          "--server.port=0",
          "--sample.rows=20000",
          "--spring.datasource.url=jdbc:h2:mem:shared;DB_CLOSE_ON_EXIT=FALSE");

  private RunningApp() {}

  static String url(String path) {
    return "http://127.0.0.1:" + CONTEXT.getEnvironment().getProperty("local.server.port") + path;
  }

  static HttpResponse<String> get(String path) throws IOException, InterruptedException {
    return CLIENT.send(
        HttpRequest.newBuilder(URI.create(url(path))).build(),
        HttpResponse.BodyHandlers.ofString());
  }

  /** The oracle: the ids that a plain query finds, given what follows its FROM. */
  static List<Long> ids(String clauses) {
    return CONTEXT
        .getBean(JdbcTemplate.class)
        .queryForList("SELECT id FROM account " + clauses, Long.class);
  }
}
