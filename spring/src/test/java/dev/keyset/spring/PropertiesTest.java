package dev.keyset.spring;

import static dev.keyset.spring.RunningShop.KEY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyset.CursorCodec;
import dev.keyset.InvalidCursorException;
import dev.keyset.KeysetConfig;
import dev.keyset.KeysetListener;
import dev.keyset.KeysetRequest;
import dev.keyset.spring.shop.Item;
import dev.keyset.spring.shop.Items;
import dev.keyset.spring.shop.ItemsImpl;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import javax.sql.DataSource;
import org.aopalliance.intercept.MethodInterceptor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.boot.diagnostics.FailureAnalyzer;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.support.SpringFactoriesLoader;
import tools.jackson.databind.JsonNode;

class PropertiesTest {
  private static final String OLDER = Base64.getEncoder().encodeToString(new byte[32]);

  @ParameterizedTest
  @ValueSource(strings = {"signing-keys", "encryption-keys"})
  void theFirstKeyIssuesCursorsAndAllKeysOpenThem(String property) {
    Contexts.withDatabase()
        .withPropertyValues("keyset.cursor." + property + "=" + KEY + ", " + OLDER)
        .run(
            context -> {
              Items items = context.getBean(Items.class);
              KeysetConfig plain = KeysetConfig.of(context.getBean(DataSource.class));
              Items newest = new ItemsImpl(plain.withCodec(codec(property, KEY)));
              Items older = new ItemsImpl(plain.withCodec(codec(property, OLDER)));

              assertThat(second(items, newest)).isEqualTo(2);
              assertThat(second(older, items)).isEqualTo(2);
              assertThatThrownBy(() -> second(new ItemsImpl(plain), items))
                  .isInstanceOf(InvalidCursorException.class);
            });
  }

  @Test
  void anExpiryRefusesCursorsWithoutAStamp() {
    Contexts.withDatabase()
        .withPropertyValues("keyset.cursor.expiry=1h")
        .run(
            context -> {
              Items items = context.getBean(Items.class);
              Items unstamped = new ItemsImpl(context.getBean(DataSource.class));

              assertThat(second(items, items)).isEqualTo(2);
              assertThatThrownBy(() -> second(unstamped, items)).hasMessageContaining("expired");
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "signing-keys=hunter2!|signing-keys[0] is no key. It is not Base64",
        "signing-keys="
            + KEY
            + ",hunter22|signing-keys[1] is no key. A signing key needs at least 32",
        "encryption-keys=hunter22|needs 16, 24 or 32",
        "signing-keys=|It is empty",
        "signing-keys=${UNSET_KEY}|not set",
        "signing-key=hunter22|Unknown properties [keyset.cursor.signing-key]",
        "signing-keys[1]=hunter22|keyset.cursor.signing-keys",
        "signing-keys=hunter22;encryption-keys=hunter22|not both",
        "expiry=0|keyset.cursor.expiry"
      })
  void aBadKeyStopsEvenALazyStartAndIsNotPrinted(String settings, String advice) {
    Contexts.lazy(Contexts.withDatabase())
        .withPropertyValues(
            ("keyset.cursor." + settings).replace(";", ";keyset.cursor.").split(";", -1))
        .run(
            context -> {
              StringWriter trace = new StringWriter();
              context.getStartupFailure().printStackTrace(new PrintWriter(trace));
              assertThat(trace.toString()).contains(advice).doesNotContain("hunter", KEY);
              // Boot's report of a failed binding quotes the value.
              assertThat(trace.toString()).doesNotContain("BindException");
              assertThat(analysis(context.getStartupFailure())).contains(advice);
            });
  }

  @Test
  void theTimeoutAndTheDialectReachEveryListenersStatements() {
    List<String> heard = new ArrayList<>();
    List<Object> timeouts = new ArrayList<>();
    KeysetListener listener = (sql, rows, time) -> heard.add(sql);
    Contexts.withoutDatabase()
        .withBean(DataSource.class, () -> (DataSource) spying(Contexts.database(), timeouts))
        .withBean("one", KeysetListener.class, () -> listener)
        .withBean("two", KeysetListener.class, () -> (sql, rows, time) -> heard.add(sql))
        .withPropertyValues(
            "keyset.timeout=7", "keyset.dialect=postgresql", "keyset.boundary-check=false")
        .run(context -> context.getBean(Items.class).page(Items.ALL, KeysetRequest.first(1)));

    assertThat(heard).hasSize(2).allMatch(sql -> sql.contains("LIMIT"));
    assertThat(timeouts).contains(7);
  }

  @ParameterizedTest
  @CsvSource({"keyset.timeout=0, 2", "keyset.boundary-check=false, 1"})
  void theBoundaryCheckIsOnUnlessTurnedOff(String setting, int statements) {
    List<String> heard = new ArrayList<>();
    Contexts.withoutDatabase()
        .withBean(
            DataSource.class, () -> (DataSource) spying(Contexts.database(), new ArrayList<>()))
        .withBean(KeysetListener.class, () -> (sql, rows, time) -> heard.add(sql))
        .withPropertyValues(setting)
        .run(
            context ->
                context
                    .getBean(Items.class)
                    .page(Items.ALL, KeysetRequest.first(1).sortedBy("name")));

    assertThat(heard).hasSize(statements);
  }

  @Test
  void idesLearnEveryPropertyWithItsMeaning() throws IOException {
    JsonNode properties;
    try (var own =
        new ClassPathResource("META-INF/spring-configuration-metadata.json").getInputStream()) {
      properties = RunningShop.JSON.readTree(own).get("properties");
    }

    assertThat(properties.findValuesAsString("name"))
        .contains("keyset.cursor.signing-keys", "keyset.timeout", "keyset.web.parameters.per-page");
    assertThat(properties).allMatch(property -> property.has("description"));
  }

  private static String analysis(Throwable failure) {
    return SpringFactoriesLoader.forDefaultResourceLocation()
        .load(
            FailureAnalyzer.class,
            SpringFactoriesLoader.FailureHandler.handleMessage((message, needsAContext) -> {}))
        .stream()
        .filter(BadCursorSetting.Analyzer.class::isInstance)
        .map(analyzer -> analyzer.analyze(failure).getDescription())
        .findFirst()
        .orElseThrow();
  }

  /** The id on the page that one DAO reads with the other's cursor. */
  private static long second(Items issuer, Items reader) {
    String cursor = issuer.page(Items.ALL, KeysetRequest.first(1)).nextCursor();
    Item item = reader.page(Items.ALL, KeysetRequest.of(cursor, 1)).items().get(0);
    return item.id();
  }

  private static CursorCodec codec(String property, String key) {
    byte[] bytes = Base64.getDecoder().decode(key);
    return property.startsWith("signing")
        ? CursorCodec.signed(bytes)
        : CursorCodec.encrypted(bytes);
  }

  static Object spying(Object target, List<Object> timeouts) {
    ProxyFactory proxy = new ProxyFactory(target);
    proxy.addAdvice(
        (MethodInterceptor)
            call -> {
              if (call.getMethod().getName().equals("setQueryTimeout")) {
                timeouts.add(call.getArguments()[0]);
              }
              if (call.getMethod().getName().equals("getDatabaseProductName")) {
                return "A database whose keys Keyset cannot vouch for";
              }
              Object result = call.proceed();
              boolean leadsOn =
                  result instanceof Connection
                      || result instanceof Statement
                      || result instanceof DatabaseMetaData;
              return leadsOn ? spying(result, timeouts) : result;
            });
    return proxy.getProxy();
  }
}
