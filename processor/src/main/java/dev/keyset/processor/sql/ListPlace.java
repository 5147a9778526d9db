package dev.keyset.processor.sql;

/** What the SQL around a parameter makes of a list, outside {@code IN}. */
public enum ListPlace {
  /** An operand of an array operator, which wants exactly the other operand's type. */
  OPERAND,
  /** The same, but the other operand is a literal or a parameter, and shows no array type. */
  BESIDE_CONSTANT,
  /** Beside {@code ||}, whose other operand may be an array or one element. */
  CONCATENATED,
  /** Compared, as a whole, with another array. */
  COMPARED,
  /** Inside {@code ANY}, {@code ALL} or their like: each element is compared with a value. */
  QUANTIFIED,
  /** In a cast, or an argument of a function that takes an array. */
  ARRAY,
  /** An argument of a function that takes any number of values. */
  VALUES,
  /** An argument of any other function. */
  ARGUMENT,
  ELSEWHERE
}
