package dev.keyset.internal.paging;

import dev.keyset.Placeholder;
import dev.keyset.internal.jdbc.BoundSql;
import dev.keyset.internal.vendor.Vendor;
import dev.keyset.spi.Seek;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a statement down in place of running it, with the places of its question marks. */
final class Transcript extends SeekBuilder {
  /** A placeholder, or an operator that JDBC spells with two question marks. */
  private record Mark(int index, boolean isOperator) {}

  private final Move move;
  private final Vendor vendor;
  private final List<Mark> marks = new ArrayList<>();
  private String text = "";
  private List<@Nullable Object> values = List.of();
  private List<Class<?>> types = List.of();

  Transcript(Move move, Vendor vendor) {
    super(move.sort(), move.keys(), move.inclusive());
    this.move = move;
    this.vendor = vendor;
  }

  @Override
  Vendor vendor() {
    return vendor;
  }

  @Override
  int limit() {
    return move.size() + 1;
  }

  @Override
  boolean canMerge(MergedValues merged, long bindsEach) {
    return merged.canMerge(bindsEach, vendor);
  }

  @Override
  public Seek placeholderAt(int place) {
    marks.add(new Mark(statement().indexOf(place), false));
    return this;
  }

  @Override
  public Seek operatorAt(int place) {
    marks.add(new Mark(statement().indexOf(place), true));
    return this;
  }

  @Override
  void run(BoundSql finished) {
    finished.checkValues(move.route().plan().method(), vendor);
    text = finished.prepared(finished.text(), vendor);
    values = Collections.unmodifiableList(finished.portableValues(vendor));
    types = List.copyOf(finished.portableTypes(vendor));
  }

  List<@Nullable Object> values() {
    return values;
  }

  List<Class<?>> types() {
    return types;
  }

  String text(Placeholder placeholder) {
    if (placeholder == Placeholder.QUESTION) {
      return text;
    }
    StringBuilder spelled = new StringBuilder();
    int copied = 0;
    int number = 0;
    for (Mark mark : marks) {
      spelled.append(text, copied, mark.index());
      copied = mark.index() + 1;
      if (!mark.isOperator()) {
        spelled.append(placeholder == Placeholder.DOLLAR ? "$" : "@p").append(++number);
      }
    }
    return spelled.append(text, copied, text.length()).toString();
  }
}
