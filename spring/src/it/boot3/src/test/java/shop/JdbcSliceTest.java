package shop;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyset.InvalidCursorException;
import dev.keyset.KeysetRequest;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.autoconfigure.jdbc.JdbcTest;
import org.springframework.context.annotation.Import;

@JdbcTest
@Import(OrdersImpl.class)
class JdbcSliceTest {
  @Autowired Orders orders;
  @Autowired DataSource dataSource;

  @Test
  void aPlainCursorIsRefused() {
    KeysetRequest plain = ShopTest.next(new OrdersImpl(dataSource));

    assertThatThrownBy(() -> orders.page(plain)).isInstanceOf(InvalidCursorException.class);
  }
}
