package shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyset.*;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.context.TestConfiguration;
import org.springframework.context.annotation.Bean;

@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT)
class ShopTest {
  private static final List<String> HEARD = new ArrayList<>();

  @Autowired Orders orders;
  @Autowired DataSource dataSource;
  @Autowired MeterRegistry meters;

  @TestConfiguration
  static class Listening {
    @Bean
    KeysetListener listener() {
      return (sql, rows, time) -> HEARD.add(sql);
    }
  }

  @Test
  void cursorsAreSigned(@Value("${keyset.cursor.signing-keys}") String key) {
    CursorCodec codec = CursorCodec.signed(Base64.getDecoder().decode(key));
    Orders signed = new OrdersImpl(KeysetConfig.of(dataSource).withCodec(codec));

    assertThat(signed.page(next(orders)).items()).containsExactly(2L);
    assertThatThrownBy(() -> orders.page(next(new OrdersImpl(dataSource))))
        .isInstanceOf(InvalidCursorException.class);
  }

  @Test
  void theTimeoutTheListenerAndTheMetricsArrive() {
    assertThat(orders.timeout(KeysetRequest.first()).items()).containsExactly("7000");
    assertThat(HEARD).anyMatch(sql -> sql.contains("QUERY_TIMEOUT"));
    assertThat(meters.get("keyset.calls").tag("method", "Orders.timeout").timer().count()).isOne();
  }

  static KeysetRequest next(Orders orders) {
    return KeysetRequest.of(orders.page(KeysetRequest.first(1)).nextCursor(), 1);
  }
}
