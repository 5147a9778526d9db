package dev.keyset.spring;

import static dev.keyset.spring.Cursors.SIGNING;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyset.CursorCodec;
import dev.keyset.spring.shop.Items;
import dev.keyset.spring.shop.ItemsImpl;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.webmvc.test.autoconfigure.AutoConfigureWebMvc;

/** A web slice leaves out the starter's settings, which matters once it imports a real DAO. */
class WebSliceTest {
  @AutoConfigureWebMvc
  static class Slice {}

  @ImportAutoConfiguration(KeysetAutoConfiguration.class)
  static class Settings {}

  private final ApplicationContextRunner slice =
      new ApplicationContextRunner().withUserConfiguration(Slice.class);
  private final ApplicationContextRunner withDao =
      slice.withBean(DataSource.class, Contexts::database).withUserConfiguration(ItemsImpl.class);

  @Test
  void withoutADaoItNeedsNoKey() {
    slice
        .withPropertyValues("keyset.cursor.signing-keys=${UNSET_KEY}")
        .run(context -> assertThat(context).hasNotFailed());
  }

  @Test
  void withoutKeysADaoRunsOnTheDataSource() {
    withDao.run(context -> Cursors.assertUses(CursorCodec.plain(), context.getBean(Items.class)));
  }

  @Test
  void aDaoThatWouldMissTheKeysStopsTheStartAndTheFixWorks() {
    withDao
        .withPropertyValues(SIGNING)
        .run(
            context ->
                assertThat(context)
                    .getFailure()
                    .hasMessageContaining("@ImportAutoConfiguration(KeysetAutoConfiguration"))
        .withUserConfiguration(Settings.class)
        .run(context -> Cursors.assertSigned(context.getBean(Items.class)));
  }
}
