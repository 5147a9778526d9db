package dev.keyset.processor.check.schema;

import dev.keyset.processor.check.Bindings;
import dev.keyset.processor.check.Bindings.Binding;
import dev.keyset.processor.check.proof.ComparedColumns;
import dev.keyset.processor.check.proof.ComparedColumns.Compared;
import dev.keyset.processor.diagnostics.Code;
import dev.keyset.processor.model.Located;
import dev.keyset.processor.model.ValueType;
import dev.keyset.processor.sql.SqlFault;
import java.util.List;
import java.util.Optional;

/** Checks enums and converted values against the columns that they are compared with. */
record ParameterFit(Verdict verdict, Located<String> sql) {

  void check(Bindings bindings, List<Compared> comparisons) {
    for (Binding binding : bindings.values()) {
      for (Compared compared : comparisons) {
        if (compared.parameter().parameterName().equals(binding.name()) && !compared.cast()) {
          elementOf(binding.value(), compared.part()).ifPresent(value -> check(value, compared));
        }
      }
    }
  }

  /** The value itself, or else each of its elements, or one component of each. */
  private static Optional<ValueType> elementOf(ValueType value, int part) {
    if (value.core() instanceof ValueType.Many many) {
      return elementOf(many.element(), part);
    } else if (value instanceof ValueType.Tuple tuple) {
      return part == ComparedColumns.WHOLE
          ? Optional.empty()
          : tuple.parts().stream().skip(part).findFirst();
    }
    return Optional.of(value).filter(whole -> part == ComparedColumns.WHOLE);
  }

  private void check(ValueType value, Compared compared) {
    String parameter = compared.parameter().text();
    String excerpt = SqlFault.excerpt(sql.value(), compared.parameter().offset());
    if (value.core() instanceof ValueType.Plain plain
        && plain.isEnum()
        && compared.column().family().isNumber()) {
      verdict
          .findings()
          .report(
              Code.WRONG_PARAMETER_TYPE,
              sql.site(),
              ("%s is bound as the name of a constant of %s, but %s is a number, %s. Declare the"
                          + " parameter as a number, or add to the DAO: @KeysetConverter static int"
                          + " toColumn(%2$s value) { return value.ordinal(); }")
                      .formatted(
                          parameter, plain.declared(), compared.name(), compared.column().type())
                  + excerpt);
    }
    new ConverterFit(verdict, sql.site(), compared.name(), compared.column())
        .checkBound(parameter, value, excerpt);
  }
}
