package dev.keyset.processor.check.dao;

import dev.keyset.processor.check.CheckedMethod;
import dev.keyset.processor.check.CheckedQuery;
import dev.keyset.processor.check.Order;
import dev.keyset.processor.check.schema.Verdict;
import dev.keyset.processor.check.schema.Verdicts;
import dev.keyset.processor.diagnostics.Code;
import dev.keyset.processor.diagnostics.Finding;
import dev.keyset.processor.diagnostics.Findings;
import dev.keyset.processor.dialect.SqlDialect;
import dev.keyset.processor.model.Dao;
import dev.keyset.processor.model.DaoMethod;
import dev.keyset.processor.schema.Schema;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Checks each method of one DAO in each of its dialects. */
public final class DaoCheck {
  private final Dao dao;
  private final Findings findings;
  private final Verdicts verdicts;
  private final SqlReader reader = new SqlReader();

  private DaoCheck(Dao dao, @Nullable Schema schema, Findings findings) {
    verdicts = new Verdicts(schema, dao.settings());
    this.dao = dao;
    this.findings = findings;
  }

  /** Returns the methods that passed, and reports on the others. */
  public static List<CheckedMethod> check(Dao dao, @Nullable Schema schema, Findings findings) {
    DaoCheck check = new DaoCheck(dao, schema, findings);
    return dao.methods().stream().flatMap(method -> check.check(method).stream()).toList();
  }

  /**
   * SQL that is written for one database may not even scan in another. Unless the user named the
   * dialects, that is no error: the method merely has no statements for the other.
   */
  private Optional<CheckedMethod> check(DaoMethod declared) {
    DaoMethod method =
        SortableColumns.expand(declared, dao.settings().dialects(), verdicts, reader, findings);
    List<CheckedQuery> passed = new ArrayList<>();
    Map<SqlDialect, Findings> failed = new LinkedHashMap<>();
    Findings likeliest = new Findings();
    Map<SqlDialect, Verdict> bySchema = verdicts.open(method);
    SqlDialect likeliestDialect = dao.settings().dialects().get(0);
    int farthest = -1;
    for (SqlDialect dialect : dao.settings().dialects()) {
      Findings own = new Findings(method.suppressed());
      CheckedQuery query =
          QueryCheck.check(method, dialect, dao.settings(), reader, bySchema.get(dialect), own);
      if (query != null && !passed.isEmpty() && !agree(passed.get(0), query)) {
        own.report(
            Code.AMBIGUOUS_COLUMN,
            method.query().sql().site(),
            "The dialects read different columns or parameters in this SQL. Name your database in the dialects setting.");
      }
      if (query == null || own.hasErrors()) {
        failed.put(dialect, own);
        // The dialect that read the most is likely the one that the SQL was written for.
        int reached = parsed(own) ? Integer.MAX_VALUE : reader.lastFaultOffset();
        if (reached > farthest) {
          farthest = reached;
          likeliest = own;
          likeliestDialect = dialect;
        }
      } else {
        passed.add(query);
        findings.addAll(own);
      }
    }
    bySchema
        .keySet()
        .retainAll(
            passed.isEmpty()
                ? List.of(likeliestDialect)
                : passed.stream().map(CheckedQuery::dialect).toList());
    findings.addAll(verdicts.merge(method, bySchema));
    if (passed.isEmpty()) {
      findings.addAll(likeliest);
      return Optional.empty();
    }
    Map<SqlDialect, String> unsupported = new LinkedHashMap<>();
    failed.forEach(
        (dialect, own) -> {
          Finding first = own.list().stream().filter(Finding::isError).findFirst().orElseThrow();
          unsupported.put(dialect, first.text().lines().findFirst().orElseThrow());
          if (dao.settings().dialectsChosen()) {
            findings.add(
                new Finding(
                    first.code(),
                    first.site(),
                    "In the " + dialect.name() + " dialect: " + first.message()));
          }
        });
    boolean spelled = bySchema.values().stream().anyMatch(own -> !own.spelledColumns().isEmpty());
    return Optional.of(new CheckedMethod(method, passed, unsupported, spelled));
  }

  private static boolean parsed(Findings findings) {
    return findings.list().stream().noneMatch(finding -> finding.code() == Code.SYNTAX);
  }

  /** One mapper and one list of arguments serve all dialects. */
  private static boolean agree(CheckedQuery a, CheckedQuery b) {
    return a.bindings().values().equals(b.bindings().values())
        && a.bindings().cursorBound().equals(b.bindings().cursorBound())
        && Objects.equals(a.row(), b.row())
        && keyColumns(a).equals(keyColumns(b));
  }

  private static List<Integer> keyColumns(CheckedQuery query) {
    return query.orders().stream()
        .flatMap(order -> order.keys().stream())
        .map(Order.Key::column)
        .toList();
  }
}
