package dev.keyset.spi;

import dev.keyset.Dialect;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Receives what the processor worked out about a method. Each call returns this object, and keys
 * belong to the latest {@link #sort}.
 */
public interface Description {
  /** Names the method, as in {@code Accounts.page}. */
  Description name(String name);

  /** Sets the default and the largest page size. */
  Description sizes(int defaultSize, int maxSize);

  /** Says that totals count the values of a column, and so may differ from the number of rows. */
  default Description countsColumn() {
    return this;
  }

  /**
   * Says that a schema spells the enums that are read, for arguments too. Comes before the columns.
   */
  default Description spellsEnums() {
    return this;
  }

  /** Adds dialects that the method has statements for. */
  Description dialects(Dialect... dialects);

  /** Explains why these dialects have no statements. */
  Description unsupported(String reason, Dialect... dialects);

  /**
   * For a select list with a star: column <i>n</i>, in {@link Row} and {@link #key}, is the one
   * with the <i>n</i>th of these labels.
   */
  Description findColumns(String... labels);

  /** Gives the keys of {@link Row#toMap}, one a column. Without it the driver's labels serve. */
  Description mapKeys(String... labels);

  /** Gives the function that applies the DAO's converters to the key values of a request. */
  Description convertKeys(UnaryOperator<@Nullable Object> converter);

  /**
   * Adds a child query. Later calls of {@link #findColumns} and {@link #mapKeys} describe its rows.
   */
  Description child();

  /**
   * Returns what receives the keys and sorts. The methods below serve the classes of release 0.2.
   */
  default SortTable sorts() {
    throw new UnsupportedOperationException(
        "This Description has only the methods of release 0.2.");
  }

  /**
   * Starts a sort. The default sort has the empty name. Cursors hold a fingerprint of {@code
   * order}, so that text must stay the same as long as the order does.
   */
  Description sort(String name, String order);

  /** Adds a key that is never NULL, found in a column counted from 1. */
  Description key(String name, int column);

  /** Adds a last key that is taken to be never NULL, though no schema says so. */
  Description presumedKey(String name, int column);

  /** Adds a last key with two sets of statements. The database says whether it may be NULL. */
  Description undecidedKey(String name, int column);

  /** Adds a key that may be NULL, found in a column counted from 1. */
  Description nullableKey(String name, int column);

  /**
   * Says that the limit applies inside a CTE whose rows the outer query may drop or repeat, and how
   * many leading keys come from that CTE.
   */
  Description limitedInCte(int keys);

  /** Says that the latest sort has this shape. */
  Description hazard(Hazard hazard);
}
