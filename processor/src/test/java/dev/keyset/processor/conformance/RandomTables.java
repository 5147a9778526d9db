package dev.keyset.processor.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;

/** Two tables with the same random key types, full of ties and NULLs. Their ids do not overlap. */
final class RandomTables {
  static final List<String> KEYS = List.of("k1", "k2", "k3");

  private static final List<String> INDEXES =
      List.of(
          "k1, k3, id",
          "k2, k3, id",
          "k1 DESC, k2, id",
          "w, id",
          "w, k1, id",
          "w, k2 DESC, id DESC");

  private record Type(String name, boolean exactAsObject, List<String> literals) {}

  private static final List<Type> TYPES =
      List.of(
          new Type("INT", true, List.of("-1", "0", "7")),
          new Type(
              "BIGINT", true, List.of("9007199254740992", "9007199254740993", "9007199254740994")),
          new Type("DECIMAL(8, 3)", true, List.of("0.1", "0.101", "-5")),
          new Type("DOUBLE PRECISION", true, List.of("0.1", "0.30000000000000004", "1e10")),
          new Type("REAL", false, List.of("0.1", "0.25", "-3.3")),
          new Type("VARCHAR(20)", true, List.of("''", "'a,b|c'", "'it''s é 😀'", "'+/='")),
          new Type("BOOLEAN", true, List.of("TRUE", "FALSE")),
          new Type("DATE", true, List.of("'1999-12-31'", "'2000-01-01'", "'2000-02-29'")),
          new Type(
              "TIMESTAMP(6)",
              false,
              List.of(
                  "'2026-01-29 02:30:00.000001'",
                  "'2026-01-29 02:30:00.000002'",
                  "'2026-01-29 03:30:00'")),
          new Type("TIME", false, List.of("'00:00:00'", "'12:30:01'", "'23:59:59'")),
          new Type("CHAR(4)", false, List.of("'a'", "'a b'", "'abcd'")),
          new Type(
              "UUID",
              false,
              List.of(
                  "'00000000-0000-4000-8000-00000000000f'",
                  "'7fffffff-0000-4000-8000-000000000001'",
                  "'80000000-0000-4000-8000-000000000000'")));

  private final List<Type> types;
  private final List<String> inserts = new ArrayList<>();
  private final List<String> indexes = new ArrayList<>();
  private final String prefix;

  RandomTables(Random random, String prefix) {
    this.prefix = prefix;
    types = KEYS.stream().map(key -> TYPES.get(random.nextInt(TYPES.size()))).toList();
    for (int table = 0; table < 2; table++) {

      double nulls = random.nextDouble() * 0.5;
      for (int row = 4 + random.nextInt(14); row > 0; row--) {
        StringJoiner values =
            new StringJoiner(", ", "(", ")")
                .add(String.valueOf(2 * row + table))
                .add(String.valueOf(random.nextInt(6)));
        types.forEach(
            type ->
                values.add(
                    random.nextDouble() < nulls
                        ? "NULL"
                        : type.literals().get(random.nextInt(type.literals().size()))));
        inserts.add("INSERT INTO " + name(table) + " VALUES " + values);
      }

      indexes.add(
          "CREATE INDEX "
              + name(table)
              + "_keys ON "
              + name(table)
              + " ("
              + INDEXES.get(random.nextInt(INDEXES.size()))
              + ")");
    }
  }

  String name(int table) {
    return prefix + (table == 0 ? "_a" : "_b");
  }

  /** Whether {@code getObject} gives a column exactly, as a PageQuery over maps needs. */
  boolean exactAsObject(String column) {
    return !KEYS.contains(column) || types.get(KEYS.indexOf(column)).exactAsObject();
  }

  /** The statements that create and fill both tables, with each type's name passed through. */
  List<String> script(UnaryOperator<String> typeName) {
    List<String> script = new ArrayList<>();
    for (int table = 0; table < 2; table++) {
      StringJoiner columns =
          new StringJoiner(
              ", ", "CREATE TABLE " + name(table) + " (id INT PRIMARY KEY, w INT NOT NULL, ", ")");
      for (int i = 0; i < KEYS.size(); i++) {
        columns.add(KEYS.get(i) + " " + typeName.apply(types.get(i).name()));
      }
      script.addAll(List.of(columns.toString(), indexes.get(table)));
    }
    script.addAll(inserts);
    return script;
  }

  @Override
  public String toString() {
    return String.join(";\n", script(UnaryOperator.identity())) + ";\n";
  }
}
