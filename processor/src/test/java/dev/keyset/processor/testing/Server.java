package dev.keyset.processor.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URLDecoder;
import java.util.Arrays;
import java.util.Objects;
import org.junit.jupiter.api.Assumptions;

/**
 * A database server, with the parts of its address that command-line clients need.
 *
 * @param url a JDBC URL whose parameters name a user who may create databases
 */
public record Server(String url) {

  /** Whether the environment names any server. */
  static boolean isAnySet() {
    return System.getenv().keySet().stream().anyMatch(name -> name.matches("KEYSET_.*_URL"));
  }

  static Server fromEnvironment(String variable) {
    boolean required =
        Boolean.parseBoolean(System.getenv("KEYSET_REQUIRE_SERVERS"))
            || Boolean.getBoolean("keyset.requireServers");
    return of(variable, System.getenv(variable), required);
  }

  static Server of(String variable, String url, boolean required) {
    if (url != null && !url.isBlank()) {
      return new Server(url);
    }
    String message = variable + " is not set. Run: eval \"$(scripts/databases start)\"";
    if (required) {
      throw new AssertionError(message);
    }
    return Assumptions.abort(message);
  }

  public String host() {
    return uri().getHost();
  }

  public int port() {
    int standard = url.startsWith("jdbc:postgresql:") ? 5432 : 3306;
    return uri().getPort() < 0 ? standard : uri().getPort();
  }

  public String user() {
    return parameter("user");
  }

  /** Clients read it from {@code PGPASSWORD} and {@code MYSQL_PWD}. */
  public String password() {
    return parameter("password");
  }

  Database open(Product engine, String name) {
    String drop =
        "DROP DATABASE IF EXISTS "
            + name
            + (url.startsWith("jdbc:postgresql:") ? " WITH (FORCE)" : "");
    Database.executeAt(url, "CREATE DATABASE " + name);
    return new Database(engine, name, urlOf(name), () -> Database.executeAt(url, drop));
  }

  private String urlOf(String database) {
    URI uri = uri();
    String query = uri.getRawQuery() == null ? "" : "?" + uri.getRawQuery();
    return "jdbc:" + uri.getScheme() + "://" + uri.getRawAuthority() + "/" + database + query;
  }

  Server throughConnectorJ() {
    return new Server(
        url.replace("jdbc:mariadb:", "jdbc:mysql:")
            .replaceFirst("sslMode=disable\\b", "sslMode=DISABLED"));
  }

  private URI uri() {
    return URI.create(url.substring("jdbc:".length()));
  }

  private String parameter(String name) {
    return Arrays.stream(Objects.toString(uri().getRawQuery(), "").split("&"))
        .filter(pair -> pair.startsWith(name + "="))
        .map(pair -> URLDecoder.decode(pair.substring(name.length() + 1), UTF_8))
        .findFirst()
        .orElse("");
  }
}
