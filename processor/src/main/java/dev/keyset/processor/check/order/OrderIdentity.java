package dev.keyset.processor.check.order;

import dev.keyset.processor.check.Order;
import dev.keyset.processor.lexer.Token;
import dev.keyset.processor.sql.Block;
import dev.keyset.processor.sql.Sql;
import java.util.Locale;

/**
 * The text that stands for a key in the fingerprint of cursors. Stored cursors depend on it, so it
 * never changes for the same key. It leaves out aliases, qualifiers and whatever a schema adds.
 */
public final class OrderIdentity {

  private OrderIdentity() {}

  public static String of(Order.Key key, Block block) {
    Sql collation = key.spec().collation();
    return normalized(key.output().expression(block))
        + (collation.isEmpty() ? "" : "collate" + normalized(collation));
  }

  private static String normalized(Sql expression) {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < expression.size(); at++) {
      Token token = expression.get(at);
      if (token.isIdentifier() && expression.get(at + 1).is(".")) {
        at++;
      } else {
        text.append(
            token.kind() == Token.Kind.STRING
                ? token.text()
                : token.unquoted().toLowerCase(Locale.ROOT));
      }
    }
    return text.toString();
  }
}
