package dev.keyset;

import dev.keyset.internal.method.SortName;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Which numbered page to fetch. Immutable. Requests that mean the same are equal. */
public final class OffsetRequest {
  private final int page;
  private final int size;
  private final @Nullable SortName sort;
  private final boolean reversed;
  private final boolean total;
  private final long totalCap;

  private OffsetRequest(
      int page, int size, @Nullable SortName sort, boolean reversed, boolean total, long totalCap) {
    if (page < 1) {
      throw new InvalidPageRequestException(
          "Pages are counted from 1, but the page is " + page + ".");
    }
    this.page = page;
    this.size = size;
    this.sort = sort;
    this.reversed = reversed;
    this.total = total;
    this.totalCap = totalCap;
  }

  /** As {@link #of(int, int)}, in the query's default size. */
  public static OffsetRequest of(int page) {
    return new OffsetRequest(page, KeysetRequest.UNSET, null, false, true, KeysetRequest.UNSET);
  }

  /**
   * A page, counted from 1, with the total. A size above the query's maximum is clamped.
   *
   * @throws InvalidPageRequestException if the page or the size is below 1
   */
  public static OffsetRequest of(int page, int size) {
    return new OffsetRequest(
        page, KeysetRequest.checked(size), null, false, true, KeysetRequest.UNSET);
  }

  /** Returns a copy that runs no count. */
  public OffsetRequest withoutTotal() {
    return new OffsetRequest(page, size, sort, reversed, false, KeysetRequest.UNSET);
  }

  /**
   * Returns a copy that counts no further than {@code cap}. {@link OffsetPage#totalIsExact} says
   * whether that was all of the rows.
   *
   * @throws InvalidPageRequestException if the cap is below 1
   */
  public OffsetRequest withTotalUpTo(long cap) {
    return new OffsetRequest(page, size, sort, reversed, true, KeysetRequest.checkedCap(cap));
  }

  /** Returns a copy that uses a {@link NamedSort}. Null or blank means the default sort. */
  public OffsetRequest sortedBy(@Nullable String name) {
    return new OffsetRequest(page, size, SortName.of(name), reversed, total, totalCap);
  }

  /** As {@link KeysetRequest#sortedAs}. */
  public OffsetRequest sortedAs(@Nullable String signedName) {
    SortName signed = SortName.signed(signedName);
    boolean minus = signed != null && signed.descending();
    return new OffsetRequest(page, size, signed, reversed != minus, total, totalCap);
  }

  /** Returns a copy with the order turned round; a second call turns it back. */
  public OffsetRequest reversed() {
    return new OffsetRequest(page, size, sort, !reversed, total, totalCap);
  }

  /** Returns the page's number, counted from 1. */
  public int page() {
    return page;
  }

  /** Returns the size that was asked for; empty for the query's default. */
  public OptionalInt size() {
    return size == KeysetRequest.UNSET ? OptionalInt.empty() : OptionalInt.of(size);
  }

  /** Returns the name of the sort that was asked for. */
  public Optional<String> sort() {
    return Optional.ofNullable(sort).map(SortName::name);
  }

  /** Returns the name of the sort, with the direction that it had in {@link #sortedAs}. */
  public Optional<String> sortAsWritten() {
    return Optional.ofNullable(sort).map(SortName::written);
  }

  /** Returns whether the request is {@link #reversed}. */
  public boolean isReversed() {
    return reversed;
  }

  /** Returns false if the request is {@link #withoutTotal}. */
  public boolean wantsTotal() {
    return total;
  }

  /** Returns the cap of {@link #withTotalUpTo}. */
  public OptionalLong totalCap() {
    return totalCap == KeysetRequest.UNSET ? OptionalLong.empty() : OptionalLong.of(totalCap);
  }

  private List<@Nullable Object> identity() {
    return Arrays.<@Nullable Object>asList(
        page, size, KeysetRequest.identityOf(sort), reversed, total, totalCap);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OffsetRequest that && identity().equals(that.identity());
  }

  @Override
  public int hashCode() {
    return identity().hashCode();
  }

  @Override
  public String toString() {
    return "OffsetRequest[page "
        + page
        + (total ? "" : ", without total")
        + KeysetRequest.describe(size, totalCap, reversed, sort);
  }
}
