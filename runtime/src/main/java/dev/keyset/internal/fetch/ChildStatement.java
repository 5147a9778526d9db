package dev.keyset.internal.fetch;

import dev.keyset.KeysetSqlException;
import dev.keyset.internal.jdbc.BoundSql;
import dev.keyset.internal.jdbc.ChildRows;
import dev.keyset.internal.jdbc.ResultRow;
import dev.keyset.internal.statement.Parents;
import dev.keyset.internal.statement.Parents.Form;
import dev.keyset.internal.statement.StatementBuilder;
import dev.keyset.internal.statement.StatementTarget;
import dev.keyset.internal.vendor.Link;
import dev.keyset.internal.vendor.Lookup;
import dev.keyset.internal.vendor.Vendor;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs one child query for many parents, and hands each the rows that it would get alone. */
final class ChildStatement implements StatementTarget, Lookup.Reader {
  /** For a database that states no limit on a list, and has one all the same. */
  private static final int USUAL_LIST = 1000;

  private final DaoCall<?> call;
  private final int query;
  private final List<List<ChildRows<?>>> groups;
  private final @Nullable String textPlaceholder;
  private final Parents parents;
  private boolean linksDisagree;

  private ChildStatement(
      DaoCall<?> call,
      int query,
      List<List<ChildRows<?>>> groups,
      @Nullable String textPlaceholder) {
    this.call = call;
    this.query = query;
    this.groups = groups;
    this.textPlaceholder = textPlaceholder;
    parents =
        new Parents(
            groups, call.vendor(), call.description().linksMayAgree(query), textPlaceholder);
  }

  static void run(DaoCall<?> call, int query, List<ChildRows<?>> parents) {
    new ChildStatement(call, query, Parents.grouped(parents), null).start();
  }

  private void start() {
    if (!call.statements().isComposed()) {
      // A class of release 0.2 does not ask.
      parents.matchInJava();
    }
    StatementBuilder builder = call.builder(this, null).withParents(parents);
    call.statements().written().children(builder, query);
    builder.checkFetched(call.description().method());
  }

  private void inParts(int size) {
    for (int from = 0; from < groups.size(); from += size) {
      new ChildStatement(
              call, query, groups.subList(from, Math.min(from + size, groups.size())), null)
          .start();
    }
  }

  @Override
  public int limit() {
    return UNLIMITED;
  }

  /** Only the finished statement shows its form, and how many values the arguments add. */
  @Override
  public void run(BoundSql finished) {
    int most = mostAtOnce();
    if (groups.size() > most) {
      inParts(most);
    } else if (!finished.fits(call.vendor()) && groups.size() > 1) {
      inParts((groups.size() + 1) / 2);
    } else {
      query(finished);
    }
  }

  private int mostAtOnce() {
    Vendor vendor = call.vendor();
    int listed = Math.min(vendor.maxListElements(), vendor.maxParameters());
    if (parents.form() == Form.LIST) {
      return listed < Integer.MAX_VALUE ? listed : USUAL_LIST;
    }
    return parents.form() == Form.LIST_OF_ONE ? 1 : vendor.mostBranches();
  }

  private void query(BoundSql finished) {
    for (List<ChildRows<?>> group : groups) {
      for (ChildRows<?> parent : group) {
        // An earlier try may have ended halfway.
        parent.fetched().clear();
      }
    }
    try {
      call.session().query(finished, this);
    } catch (KeysetSqlException failure) {
      // A latin1 column cannot be compared with Japanese text. Only such a parent gets a
      // conversion.
      String converted =
          failure.getCause() instanceof SQLException cause
              ? call.vendor().placeholderForForeignText(cause)
              : null;
      if (converted == null || textPlaceholder != null) {
        throw failure;
      } else if (groups.size() > 1) {
        inParts((groups.size() + 1) / 2);
      } else {
        new ChildStatement(call, query, groups, converted).start();
      }
    }
    if (linksDisagree) {
      call.description().linksDisagree(query);
      inParts(groups.size());
    }
  }

  @Override
  public int read(ResultSet result) throws SQLException {
    Form form = parents.form();
    ResultSetMetaData columns = result.getMetaData();
    int last = columns.getColumnCount();
    int links = form == Form.BRANCHES ? 0 : parents.links().size();
    int extra = links + ((form == Form.BRANCHES || form == Form.BRANCHES_WITH_LINKS) ? 1 : 0);
    Link own = null;
    for (int link = 0; link < links && form != Form.LIST_OF_ONE; link++) {
      own = call.vendor().link(columns, last - extra + 1 + link);
      linksDisagree |= !own.agreesWith(parents.links().get(link));
    }
    ResultRow row =
        new ResultRow(
            call.session(),
            call.description().childColumns(query),
            result,
            ResultRow.NO_KEYS,
            extra);
    Map<@Nullable Object, List<ChildRows<?>>> byValue = form == Form.LIST ? byValue() : Map.of();
    int read = 0;
    for (; !linksDisagree && result.next(); read++) {
      List<ChildRows<?>> group =
          (form == Form.LIST && own != null)
              ? byValue.get(Parents.exactIdentity(own.read(result, last)))
              : groups.get(form == Form.LIST_OF_ONE ? 0 : result.getInt(last));
      // In SQLite, only the values show their types.
      linksDisagree = group == null;
      for (int i = 0; group != null && i < group.size(); i++) {
        group.get(i).add(row);
      }
    }
    return read;
  }

  private Map<@Nullable Object, List<ChildRows<?>>> byValue() {
    Map<@Nullable Object, List<ChildRows<?>>> byValue = new HashMap<>(2 * groups.size());
    for (List<ChildRows<?>> group : groups) {
      Object identity = Parents.exactIdentity(group.get(0).values().get(0));
      if (identity != null) {
        byValue.put(identity, group);
      }
    }
    return byValue;
  }
}
