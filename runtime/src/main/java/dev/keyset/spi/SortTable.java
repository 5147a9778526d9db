package dev.keyset.spi;

import dev.keyset.Dialect;
import dev.keyset.NullSort;

/**
 * Receives the columns that can be a method's keys, and then its sorts. Columns are numbered from 1
 * as they are added, and a sort gives a descending one as its negative. Each call returns this
 * object, and one that adds nothing describes the latest column or sort.
 */
public interface SortTable {

  /**
   * Adds a column that is never NULL.
   *
   * @param name as the user wrote it
   * @param position where a {@link Row} has it
   * @param identity what stands for it in the fingerprint of a cursor, so it must never change
   */
  SortTable notNull(String name, int position, String identity);

  /** Adds a last key that is taken to be never NULL, though no schema says so. */
  SortTable presumedNotNull(String name, int position, String identity);

  /** Adds a last key of which the database says whether it may be NULL. */
  SortTable undecided(String name, int position, String identity);

  /** Adds a column that may be NULL. */
  SortTable nullable(String name, int position, String identity);

  /** Says that in one dialect the schema knows better whether the column may be NULL. */
  SortTable nullableOn(Dialect dialect, boolean nullable);

  /** Says where the user put the column's NULLs when it ascends. */
  SortTable nullsFirst(boolean first);

  /** Says that the column has a COLLATE. */
  SortTable collated();

  /**
   * Says that Keyset selects the column, for the sorts that need it.
   *
   * @param label the number in its label
   * @param firstPosition where a row has the first such column; 0 if they are found by label
   */
  SortTable hidden(int label, int firstPosition);

  /**
   * Says that in a dialect the column is an ENUM of these members, given as SQL literals.
   *
   * @param byName whether cursors hold a member's name, and not its position
   */
  SortTable enumOn(Dialect dialect, boolean byName, String... members);

  /** Adds the default sort. {@code labels} names it for clients, as in "city,-id", or is empty. */
  SortTable orderBy(String labels, int... columns);

  /** Adds a named sort. */
  SortTable sort(String name, int... columns);

  /** Adds the sort of a sortable column, which is its first key. */
  SortTable sortable(String name, int... columns);

  /** Adds the descending sort of the latest sortable column, if that is not just its reverse. */
  SortTable descending(int... columns);

  /** Adds a combination of sortable columns, such as "city,-name", for which there is an index. */
  SortTable indexed(String name, int... columns);

  /** Lets a request combine this many sortable columns. What follows describes all combinations. */
  SortTable combinations(int mostColumns);

  /**
   * Says that the sort's limit applies inside a CTE whose rows the outer query may drop or repeat.
   *
   * @param keysOutside how many keys at its end do not come from that CTE
   * @param columns for combinations, the columns of those that this holds for
   */
  SortTable limitedInCte(int keysOutside, int... columns);

  /** Says that the sort has this shape. */
  SortTable hazard(Hazard hazard);

  /**
   * Says what the schema shows about the sort's index in one dialect.
   *
   * @param nulls for each key "plain", "first" or "last", with commas between; empty if not known
   * @param leads further columns, which a filter holds to one value and ORDER BY must start with
   */
  SortTable indexOn(Dialect dialect, String nulls, int... leads);

  /** The same for the index of a {@code mergeOn}. */
  SortTable mergeIndexOn(Dialect dialect, String nulls, int... leads);

  /** Sets how an explicit placement of NULLs is spelled, if not by {@link NullSort#AUTO}. */
  SortTable nullSort(NullSort spelling);

  /** Says that the query has a union, whose branches must be seen to sort each key alike. */
  SortTable checksBranches();
}
