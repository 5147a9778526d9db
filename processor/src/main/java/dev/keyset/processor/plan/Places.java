package dev.keyset.processor.plan;

import dev.keyset.processor.check.Order;
import dev.keyset.processor.statement.Condition;
import dev.keyset.processor.statement.Fragment;
import dev.keyset.processor.statement.Gap;
import dev.keyset.processor.statement.KeyTexts;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Collects the code of one role for all orders. Orders whose seeks go to the same place have the
 * same code but for their keys, and so come to share it.
 */
final class Places {

  /** Beyond this many places, the combinations across them get only the outermost. */
  private static final int MOST_MIXED = 4;

  /** The code of each place. */
  private final List<Fragment> code = new ArrayList<>();

  private final Map<String, Integer> bySort = new LinkedHashMap<>();
  private final Map<List<Integer>, Integer> byColumns = new LinkedHashMap<>();

  void addSort(String name, Fragment own) {
    bySort.put(name, placeOf(own));
  }

  /** The first that is added and has all columns of a combination serves it. */
  void addCombinations(List<Integer> columns, Fragment own) {
    byColumns.putIfAbsent(columns.stream().distinct().sorted().toList(), placeOf(own));
  }

  /**
   * The sets of sortable columns whose combinations are planned together, smallest first. The last
   * has them all. So a combination gets the outermost place that any of its columns needs.
   */
  List<List<Order>> mixes(List<Order> sortable) {
    List<List<Order>> alike =
        List.copyOf(
            sortable.stream()
                .collect(
                    Collectors.groupingBy(
                        order -> bySort.get(order.name()), LinkedHashMap::new, Collectors.toList()))
                .values());
    List<List<Order>> mixes = new ArrayList<>(alike);
    for (int chosen = 1; alike.size() <= MOST_MIXED && chosen < 1 << alike.size(); chosen++) {
      int bits = chosen;
      mixes.add(
          IntStream.range(0, alike.size())
              .filter(i -> (bits >> i & 1) == 1)
              .mapToObj(alike::get)
              .flatMap(List::stream)
              .toList());
    }
    mixes.add(sortable.stream().filter(order -> order.cte() != null).toList());
    mixes.add(sortable);
    return mixes.stream()
        .filter(mix -> mix.size() > 1)
        .map(mix -> sortable.stream().filter(mix::contains).toList())
        .distinct()
        .sorted(Comparator.comparingInt(List::size))
        .toList();
  }

  private int placeOf(Fragment own) {
    for (int place = 0; place < code.size(); place++) {
      Optional<Fragment> both = united(code.get(place), own);
      if (both.isPresent()) {
        code.set(place, both.get());
        return place;
      }
    }
    code.add(own);
    return code.size() - 1;
  }

  private static Optional<Fragment> united(Fragment some, Fragment other) {
    Deque<KeyTexts> ofSome = new ArrayDeque<>();
    Deque<KeyTexts> ofOther = new ArrayDeque<>();
    if (!withoutKeys(some, ofSome).equals(withoutKeys(other, ofOther))) {
      return Optional.empty();
    }
    Deque<KeyTexts> both = new ArrayDeque<>();
    for (KeyTexts texts : ofSome) {
      texts.unitedWith(ofOther.remove()).ifPresent(both::add);
    }
    return both.size() < ofSome.size()
        ? Optional.empty()
        : Optional.of(some.replace(part -> part.withKeyTexts(texts -> both.remove())));
  }

  private static Fragment withoutKeys(Fragment code, Deque<KeyTexts> taken) {
    return code.replace(
        part ->
            part.withKeyTexts(
                texts -> {
                  taken.add(texts);
                  return KeyTexts.NONE;
                }));
  }

  /** The code that picks among the places. */
  Fragment choice() {
    List<Map.Entry<List<Integer>, Integer>> combinations = new ArrayList<>(byColumns.entrySet());
    int usual = combinations.isEmpty() ? 0 : combinations.get(combinations.size() - 1).getValue();
    Fragment choice = finished(usual);
    boolean differs = false;
    for (int i = combinations.size() - 1; i >= 0; i--) {
      differs |= combinations.get(i).getValue() != usual;
      if (differs) {
        choice =
            Fragment.choice(
                new Condition.CombinesOnly(combinations.get(i).getKey()),
                finished(combinations.get(i).getValue()),
                choice);
      }
    }
    for (int place = code.size() - 1; place >= 0; place--) {
      int own = place;
      List<String> names =
          bySort.keySet().stream().filter(name -> Objects.equals(bySort.get(name), own)).toList();
      if (place != usual && !names.isEmpty()) {
        choice = Fragment.choice(new Condition.IsSort(names), finished(place), choice);
      }
    }
    return choice;
  }

  /** What all first keys say alike needs no gap. */
  private Fragment finished(int place) {
    return code.get(place)
        .expand(
            part -> {
              if (!(part instanceof Gap gap) || gap.kind() != Gap.Kind.FIRST_KEY) {
                return null;
              }
              Set<Fragment> said = Set.copyOf(gap.texts().get(0).byColumn().values());
              return said.size() == 1 ? said.iterator().next() : null;
            });
  }
}
