package dev.keyset.processor.behaviour;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyset.Dialect;
import dev.keyset.KeysetConfig;
import dev.keyset.KeysetException;
import dev.keyset.KeysetRequest;
import dev.keyset.OffsetRequest;
import dev.keyset.processor.testing.Database;
import dev.keyset.processor.testing.Engine;
import dev.keyset.spi.Runner;
import dev.keyset.spi.Statements;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.function.Function;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** A class that writes no statement gives an error, and no count of 0 or empty page. */
class MissingStatementsTest {

  @Test
  void everyKindOfCallThrows() {
    Statements silent =
        (Statements)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Statements.class},
                (self, method, arguments) -> null);
    Function<Dialect, Statements> none = dialect -> silent;
    try (Database database = Engine.H2.open()) {
      Runner<Object> runner =
          KeysetConfig.of(database.dataSource())
              .runner(
                  query -> query.name("Dao.call").dialects(Dialect.H2).sort("", "id").key("id", 1));

      for (ThrowingCallable call :
          List.<ThrowingCallable>of(
              () -> runner.page(KeysetRequest.first(), none),
              () -> runner.stream(KeysetRequest.last(), none).forEach(row -> {}),
              () -> runner.offsetPage(OffsetRequest.of(1), none),
              () -> runner.pageQuery(KeysetRequest.first(), none),
              () -> runner.count(none),
              () -> runner.count(KeysetRequest.afterKey(1, 1), none),
              () -> runner.list(none),
              () -> runner.only(none),
              () -> runner.exists(none),
              () -> runner.test(none))) {
        assertThatThrownBy(call)
            .isExactlyInstanceOf(KeysetException.class)
            .hasMessageStartingWith("Dao.call has no statement");
      }
    }
  }
}
