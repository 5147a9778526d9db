package dev.keyset.internal.fetch;

import dev.keyset.UnstableOrderException;
import dev.keyset.internal.method.Sort;
import dev.keyset.internal.statement.SeekKeys;
import dev.keyset.internal.statement.StatementBuilder;
import dev.keyset.internal.vendor.KeyType;
import dev.keyset.internal.vendor.Lookup;
import dev.keyset.spi.ComposedStatements;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Each branch of a union is sorted and cut on its own, so all must sort as the union does. */
final class BranchCheck {
  private BranchCheck() {}

  /** Asks for the types of the branches' keys, once for each column. */
  static void check(DaoCall<?> call, Sort sort) {
    boolean agree = true;
    for (int i = 0; i < sort.keyCount() && call.description().mayCutBranches(); i++) {
      agree &= sort.key(i).facts(call.vendor()).branchesAgree();
    }
    if (agree) {
      return;
    }
    List<Set<KeyType>> types = new ArrayList<>();
    List<Set<String>> collations = new ArrayList<>();
    for (int i = 0; i < sort.keyCount(); i++) {
      types.add(EnumSet.noneOf(KeyType.class));
      collations.add(new HashSet<>());
    }
    StatementBuilder probes =
        call.sideQuery(
            SeekKeys.of(sort, call.vendor(), null, false, false),
            0,
            new Probe(call, sort, types, collations));
    call.statements().branches(probes);
    // Under another order the branches may be cut, and then share these columns.
    boolean settled =
        probes.hasFetched() || !(call.statements().written() instanceof ComposedStatements);
    for (int i = 0; settled && i < sort.keyCount(); i++) {
      sort.key(i).learn(call.vendor(), sort.key(i).facts(call.vendor()).withBranchesAgreeing());
    }
  }

  /**
   * Adds what one branch shows to the types and collations of each key. Only the statement for the
   * collations has a row.
   */
  private record Probe(
      DaoCall<?> call, Sort sort, List<Set<KeyType>> types, List<Set<String>> collations)
      implements Lookup.Reader {
    @Override
    public int read(ResultSet result) throws SQLException {
      if (result.next()) {
        compareCollations(result);
        return 1;
      }
      ResultSetMetaData columns = result.getMetaData();
      for (int i = 0; i < types.size(); i++) {
        int column = 2 * i + 1;
        Set<KeyType> seen = types.get(i);
        if (columns.getColumnType(column) != Types.NULL) {
          seen.addAll(call.vendor().branchTypes(columns, column, call.session()));
        }
        if (seen.size() > 1 && !call.vendor().unitesInOrder(seen)) {
          throw new UnstableOrderException(
              call.description().method()
                  + ": the branches of the union do not sort "
                  + sort.key(i).name()
                  + " as the union does, because it is an ENUM or its types differ. CAST it to"
                  + " the same type in every branch.");
        }
      }
      return 0;
    }

    private void compareCollations(ResultSet row) throws SQLException {
      for (int i = 0; i < collations.size(); i++) {
        String collation = row.getString(i + 1);
        if (collation != null
            && types.get(i).contains(KeyType.TEXT)
            && collations.get(i).add(collation)
            && collations.get(i).size() > 1) {
          throw new UnstableOrderException(
              call.description().method()
                  + ": the branches of the union do not sort "
                  + sort.key(i).name()
                  + " as the union does, because its collations differ. Give it the same COLLATE in"
                  + " every branch.");
        }
      }
    }
  }
}
