package dev.keyset.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyset.CursorCodec;
import dev.keyset.InvalidCursorException;
import dev.keyset.KeysetConfig;
import dev.keyset.KeysetRequest;
import dev.keyset.spring.shop.Items;
import dev.keyset.spring.shop.ItemsImpl;
import java.util.Base64;
import javax.sql.DataSource;

/** Tells a DAO's protection by the cursors that it issues and accepts. */
final class Cursors {
  static final String SIGNING = "keyset.cursor.signing-keys=" + RunningShop.KEY;
  static final CursorCodec SIGNED = CursorCodec.signed(Base64.getDecoder().decode(RunningShop.KEY));

  private static final DataSource DATABASE = Contexts.database();

  private Cursors() {}

  static void assertSigned(Items items) {
    assertUses(SIGNED, items);
    assertRefusesPlain(items);
  }

  static void assertRefusesPlain(Items items) {
    assertThatThrownBy(() -> secondId(with(CursorCodec.plain()), items))
        .isInstanceOf(InvalidCursorException.class);
  }

  static void assertUses(CursorCodec codec, Items items) {
    assertThat(secondId(items, with(codec))).isEqualTo(2);
    assertThat(secondId(with(codec), items)).isEqualTo(2);
  }

  private static Items with(CursorCodec codec) {
    return new ItemsImpl(KeysetConfig.of(DATABASE).withCodec(codec));
  }

  private static long secondId(Items issuer, Items reader) {
    String cursor = issuer.page(Items.ALL, KeysetRequest.first(1)).nextCursor();
    return reader.page(Items.ALL, KeysetRequest.of(cursor, 1)).items().get(0).id();
  }
}
