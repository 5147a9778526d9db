package dev.keyset.internal.method;

import dev.keyset.Dialect;
import dev.keyset.KeysetException;
import dev.keyset.internal.jdbc.Database;
import dev.keyset.internal.jdbc.Session;
import dev.keyset.internal.vendor.Vendor;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The dialects that a method has statements for, and the choice among them. */
public final class Dialects {
  private final Set<Dialect> generated = EnumSet.noneOf(Dialect.class);
  private final Map<Dialect, String> refusals = new EnumMap<>(Dialect.class);

  public void add(Dialect... dialects) {
    Collections.addAll(generated, dialects);
  }

  void refuse(String reason, Dialect... dialects) {
    for (Dialect dialect : dialects) {
      refusals.put(dialect, reason);
    }
  }

  /** The dialect to run, if that is known without asking the database. */
  public @Nullable Dialect known(String method, Database database) {
    Dialect configured = database.settings().dialect();
    if (configured != null) {
      return choose(method, configured, null);
    }
    return generated.size() == 1 && refusals.isEmpty() ? generated.iterator().next() : null;
  }

  public Dialect of(Session session) {
    return choose(session.method(), session.settings().dialect(), session.vendor());
  }

  private Dialect choose(String method, @Nullable Dialect configured, @Nullable Vendor vendor) {
    if (configured != null) {
      if (generated.contains(configured)) {
        return configured;
      }
      throw missing(method, configured, "the configured dialect is " + configured);
    }
    Dialect family = Objects.requireNonNull(vendor).family();
    if (generated.contains(vendor.preferredDialect())) {
      return vendor.preferredDialect();
    } else if (vendor.speaksStandard()
        && generated.contains(Dialect.STANDARD)
        && !refusals.containsKey(family)) {
      return Dialect.STANDARD;
    } else if (generated.contains(family)) {
      return family;
    }
    throw missing(method, family, "the database is " + vendor.name());
  }

  private KeysetException missing(String method, Dialect dialect, String because) {
    return new KeysetException(
        method
            + " has statements for "
            + generated
            + ", but "
            + because
            + ". "
            + refusals.getOrDefault(
                dialect,
                "Add "
                    + dialect
                    + " to the dialects setting, or pick one with KeysetConfig.withDialect."));
  }
}
