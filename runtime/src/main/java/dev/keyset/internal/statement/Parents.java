package dev.keyset.internal.statement;

import dev.keyset.internal.cursor.KeyValues;
import dev.keyset.internal.jdbc.BoundSql;
import dev.keyset.internal.jdbc.ChildRows;
import dev.keyset.internal.vendor.Link;
import dev.keyset.internal.vendor.Vendor;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The parents of one child statement, and how that statement asks for their children. */
public final class Parents {
  /** How a statement's rows say whose they are. */
  public enum Form {
    /**
     * By their link. Whole numbers and UUIDs are equal in Java exactly when the database says so.
     */
    LIST,
    /** By the number of their branch. */
    BRANCHES,
    /** The same, and their links come before that. */
    BRANCHES_WITH_LINKS,
    /** A class of release 0.2 has only the list, so for other types it runs for one parent. */
    LIST_OF_ONE
  }

  /** Each has the parents that share all their values. */
  private final List<List<ChildRows<?>>> groups;

  private final Vendor vendor;
  private final boolean linksMayAgree;

  /** What to write for a text in place of its link's own placeholder, if anything. */
  private final @Nullable String textPlaceholder;

  private final Repeats loop;
  private Form form = Form.LIST_OF_ONE;

  public Parents(
      List<List<ChildRows<?>>> groups,
      Vendor vendor,
      boolean linksMayAgree,
      @Nullable String textPlaceholder) {
    this.groups = groups;
    this.vendor = vendor;
    this.linksMayAgree = linksMayAgree;
    this.textPlaceholder = textPlaceholder;
    loop = new Repeats(groups.size());
  }

  /** Puts the parents together that have the very same values. */
  public static List<List<ChildRows<?>>> grouped(List<ChildRows<?>> parents) {
    Map<List<?>, List<ChildRows<?>>> groups = new LinkedHashMap<>(2 * parents.size());
    for (ChildRows<?> parent : parents) {
      groups.computeIfAbsent(parent.values(), first -> new ArrayList<>(1)).add(parent);
    }
    return List.copyOf(groups.values());
  }

  /** What stands for a whole number or a UUID in Java; null for any other value. */
  public static @Nullable Object exactIdentity(@Nullable Object value) {
    if (value instanceof BigDecimal number && number.scale() == 0) {
      return number.unscaledValue().bitLength() < Long.SIZE
          ? (Object) number.longValue()
          : KeyValues.identity(number);
    }
    return (value instanceof Long || value instanceof UUID) ? value : null;
  }

  int count() {
    return groups.size();
  }

  public Form form() {
    return form;
  }

  public List<Link> links() {
    return groups.get(0).get(0).links();
  }

  /** Chooses the list if it is known to be exact, and returns whether it is. */
  public boolean matchInJava() {
    boolean exact = linksMayAgree && links().size() == 1;
    for (int i = 0; exact && i < groups.size(); i++) {
      Object value = groups.get(i).get(0).values().get(0);
      exact = value == null || exactIdentity(value) != null;
    }
    form = exact ? Form.LIST : form;
    return exact;
  }

  boolean assumeLinksAgree() {
    form = linksMayAgree ? Form.BRANCHES_WITH_LINKS : form;
    return linksMayAgree;
  }

  boolean next(BoundSql statement, int group) {
    form = form == Form.BRANCHES_WITH_LINKS ? form : Form.BRANCHES;
    return loop.next(statement, " UNION ALL ", group);
  }

  /** That of the current parent, counted from 0. */
  int number() {
    return loop.index();
  }

  @Nullable Object value(int link) {
    return groups.get(number()).get(0).values().get(link - 1);
  }

  void bindCurrent(BoundSql statement, int place, int link) {
    bind(statement, place, link, value(link));
  }

  void bindAll(BoundSql statement, int place, int link) {
    if (form == Form.LIST_OF_ONE) {
      bind(statement, place, link, groups.get(0).get(0).values().get(link - 1));
      return;
    }
    statement.replace(place, 1, "?" + ", ?".repeat(groups.size() - 1));
    for (List<ChildRows<?>> group : groups) {
      statement.bindKey(bindable(group.get(0).values().get(link - 1)), null);
    }
  }

  private void bind(BoundSql statement, int place, int link, @Nullable Object value) {
    statement.replace(
        place,
        1,
        (textPlaceholder != null && value instanceof String)
            ? textPlaceholder
            : vendor.placeholder(links().get(link - 1), value));
    statement.bindKey(bindable(value), null);
  }

  private @Nullable Object bindable(@Nullable Object value) {
    return value == null ? null : vendor.linkValue(value);
  }
}
