package dev.keyset.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyset.ComponentModel;
import dev.keyset.KeysetDefaults;
import dev.keyset.KeysetPage;
import dev.keyset.KeysetQuery;
import dev.keyset.KeysetRequest;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.jdbc.core.JdbcTemplate;

/** A data source that the application gives as an argument is not swapped for the default one. */
class ConstructorArgumentsTest {
  @KeysetDefaults(componentModel = ComponentModel.NONE)
  @KeysetQuery(sql = "SELECT id FROM item", orderBy = "id")
  interface Ids {
    KeysetPage<Long> page(KeysetRequest request);
  }

  @RegisterExtension final Warnings warnings = new Warnings();

  private final RootBeanDefinition definition =
      new RootBeanDefinition(ConstructorArgumentsTest_IdsImpl.class);
  private final ApplicationContextRunner application =
      Contexts.starter()
          .withBean(DataSource.class, Contexts::database)
          .withPropertyValues(Cursors.SIGNING)
          .withInitializer(
              context ->
                  ((BeanDefinitionRegistry) context.getBeanFactory())
                      .registerBeanDefinition("ids", definition));

  @Test
  void inTheDefinition() {
    definition.getConstructorArgumentValues().addGenericArgumentValue(withOnlyItemThree());
    application.run(context -> assertRunsThereWithAWarning(context.getBean(Ids.class)));
  }

  @Test
  void forAPrototype() {
    definition.setScope(BeanDefinition.SCOPE_PROTOTYPE);
    application.run(
        context -> assertRunsThereWithAWarning(context.getBean(Ids.class, withOnlyItemThree())));
  }

  private void assertRunsThereWithAWarning(Ids ids) {
    assertThat(ids.page(KeysetRequest.first()).items()).containsExactly(3L);
    assertThat(warnings.logged()).singleElement().asString().contains("'ids'");
  }

  private static DataSource withOnlyItemThree() {
    DataSource database = Contexts.database();
    new JdbcTemplate(database).update("DELETE FROM item WHERE id <> 3");
    return database;
  }
}
