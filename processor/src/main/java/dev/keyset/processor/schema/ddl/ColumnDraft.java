package dev.keyset.processor.schema.ddl;

import dev.keyset.processor.schema.Column;
import dev.keyset.processor.schema.SourceEngine;
import dev.keyset.processor.schema.TypeFamily;
import dev.keyset.processor.schema.script.Name;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A column while statements still change it. A domain is kept as one too. */
final class ColumnDraft {

  Name name;
  String type = "";
  TypeFamily family = TypeFamily.OTHER;
  @Nullable TypeFamily elementFamily;

  /** Kept by reference, because {@code ALTER DOMAIN} reaches the columns of that type. */
  @Nullable ColumnDraft domain;

  /** The enum type or domain of its elements, if it is an array of one. */
  @Nullable ColumnDraft elementDomain;

  @Nullable String collation;
  @Nullable String notNullConstraint;
  boolean notNull;

  /** Whether only a primary key of a kind that SQLite lets hold NULL rules NULL out. */
  boolean notNullByKey;

  boolean invisible;

  /** Whether the bare word IDENTITY follows its type. */
  boolean identity;

  /** The members of its type, if that is an enum. */
  List<String> members = List.of();

  final List<Checks.Listing> listings = new ArrayList<>();

  /** Whether only a parent table declares the column, so that it goes when the parent's does. */
  boolean inherited;

  ColumnDraft(Name name) {
    this.name = name;
  }

  ColumnDraft copy() {
    ColumnDraft copy = new ColumnDraft(name);
    copy.takeTypeOf(this);
    copy.notNull = notNull;
    copy.notNullByKey = notNullByKey;
    copy.invisible = invisible;
    return copy;
  }

  void takeTypeOf(ColumnDraft other) {
    type = other.type;
    family = other.family;
    elementFamily = other.elementFamily;
    members = other.members;
    domain = other.domain;
    elementDomain = other.elementDomain;
    collation = other.collation;
  }

  void setNotNull(boolean value) {
    notNull = value;
    notNullByKey &= value;
  }

  Column build(@Nullable SourceEngine engine) {
    boolean declared = false;
    String effectiveCollation = null;
    List<String> values = List.of();
    for (ColumnDraft level = this; level != null; level = level.domain) {
      declared |= level.notNull;
      values = values.isEmpty() ? level.listedValues() : values;
      effectiveCollation = effectiveCollation == null ? level.collation : effectiveCollation;
    }
    boolean nullable = !declared && !(notNullByKey && engine != SourceEngine.SQLITE);
    boolean nullableInSqlite = engine == null ? !declared : nullable;
    return new Column(
        name.text(),
        name.quoting(),
        type,
        family,
        elementFamily,
        nullable,
        nullableInSqlite,
        effectiveCollation,
        invisible,
        values);
  }

  private List<String> listedValues() {
    if (elementDomain != null && listings.isEmpty()) {
      return elementDomain.build(null).values();
    }
    return members.isEmpty() && !listings.isEmpty()
        ? listings.get(listings.size() - 1).values()
        : members;
  }
}
