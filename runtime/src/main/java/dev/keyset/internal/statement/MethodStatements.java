package dev.keyset.internal.statement;

import dev.keyset.Dialect;
import dev.keyset.internal.compose.SeekComposer;
import dev.keyset.spi.ComposedStatements;
import dev.keyset.spi.Statements;

/**
 * The statements of one call in its dialect. Those that depend on the order are either written out
 * in the generated class, or composed. The classes of earlier releases have them all written out.
 *
 * @param method its name, for messages
 */
public record MethodStatements(String method, Statements written, Dialect dialect) {

  /** False for the classes of earlier releases, which cannot stop at a second position. */
  public boolean isComposed() {
    return written instanceof ComposedStatements;
  }

  /** {@code single} says that the user runs it, so that it must be one statement. */
  public void page(StatementBuilder seek, boolean single) {
    SeekKeys keys = seek.keys();
    if (written instanceof ComposedStatements composed
        && !(keys.areEveryday() && seek.takesUsualText())) {
      composed.composePage(seek, composer(seek, single));
    } else if (keys.values() == null && keys.descends()) {
      written.last(seek);
    } else if (keys.values() == null) {
      written.first(seek);
    } else if (keys.descends()) {
      written.previous(seek);
    } else {
      written.next(seek);
    }
    seek.checkFetched(method);
  }

  public void numbered(StatementBuilder seek) {
    SeekKeys keys = seek.keys();
    if (written instanceof ComposedStatements composed
        && (keys.descends() || !keys.areEveryday() || !seek.takesUsualText())) {
      composed.composeNumbered(seek, composer(seek, true));
    } else if (keys.descends()) {
      written.offsetReversed(seek);
    } else {
      written.offset(seek);
    }
    seek.checkFetched(method);
  }

  /** Counts all rows or, if the builder has a sort, what the numbered pages of that count. */
  public void count(StatementBuilder seek) {
    if (written instanceof ComposedStatements composed && !seek.sortName().isEmpty()) {
      if (seek.hasLimit()) {
        composed.composeCountUpTo(seek, composer(seek, true));
      } else {
        composed.composeCount(seek, composer(seek, true));
      }
    } else if (seek.hasLimit()) {
      written.countUpTo(seek);
    } else {
      written.count(seek);
    }
    seek.checkFetched(method);
  }

  public void countBeyond(StatementBuilder seek) {
    if (written instanceof ComposedStatements composed) {
      composed.composeCountBeyond(seek, composer(seek, true));
    } else if (seek.keys().descends()) {
      written.countPrevious(seek);
    } else {
      written.countNext(seek);
    }
    seek.checkFetched(method);
  }

  public void compare(StatementBuilder seek) {
    if (written instanceof ComposedStatements composed) {
      composed.composeComparison(seek, composer(seek, true));
    } else {
      written.compare(seek);
    }
    seek.checkFetched(method);
  }

  /** Only a union has these. */
  public void branches(StatementBuilder seek) {
    if (written instanceof ComposedStatements composed) {
      composed.composeBranches(seek, composer(seek, true));
    } else {
      written.branches(seek);
    }
  }

  private SeekComposer composer(StatementBuilder seek, boolean single) {
    SeekKeys keys = seek.keys();
    return new SeekComposer(
        new ComposerOutput(seek),
        keys.sort().in(dialect, keys.lastKeyMayBeNull()),
        keys.descends(),
        keys.values() != null,
        single);
  }
}
