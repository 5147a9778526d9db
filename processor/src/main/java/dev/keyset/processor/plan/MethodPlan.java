package dev.keyset.processor.plan;

import dev.keyset.processor.check.Bindings;
import dev.keyset.processor.check.RowMapping;
import dev.keyset.processor.dialect.SqlDialect;
import dev.keyset.processor.model.DaoMethod;
import dev.keyset.processor.statement.Fragment;
import dev.keyset.processor.statement.Role;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * All that generated code says about one method.
 *
 * @param row null for a count
 * @param sorts null if no request can choose an order
 * @param statements for each dialect that has any
 * @param unsupported why each remaining dialect has none
 * @param readsSpelledEnums see {@code Description.spellsEnums}
 */
public record MethodPlan(
    DaoMethod method,
    Bindings bindings,
    @Nullable RowMapping row,
    @Nullable SortTablePlan sorts,
    Map<SqlDialect, DialectPlan> statements,
    Map<SqlDialect, String> unsupported,
    boolean readsSpelledEnums) {

  /**
   * The statements of one dialect.
   *
   * @param children that of each child query
   */
  public record DialectPlan(Map<Role, Fragment> roles, List<Fragment> children) {

    /** The statements of both, unless they disagree on one. */
    public Optional<DialectPlan> unitedWith(DialectPlan other) {
      Map<Role, Fragment> both = new EnumMap<>(Role.class);
      both.putAll(roles);
      both.putAll(other.roles);
      // Numbered pages without counts of their own mean the usual count.
      boolean countsDiffer =
          roles.containsKey(Role.OFFSET)
              && other.roles.containsKey(Role.OFFSET)
              && roles.containsKey(Role.COMPOSE_COUNT)
                  != other.roles.containsKey(Role.COMPOSE_COUNT);
      return children.equals(other.children)
              && !countsDiffer
              && both.entrySet().containsAll(roles.entrySet())
          ? Optional.of(new DialectPlan(both, children))
          : Optional.empty();
    }
  }
}
