package dev.keyset.internal.legacy;

import dev.keyset.Dialect;
import dev.keyset.KeysetException;
import dev.keyset.spi.Seek;
import dev.keyset.spi.Statements;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The templates of one dialect, with the arguments of one call. */
record TemplateStatements(Templates templates, Dialect dialect, List<@Nullable Object> arguments)
    implements Statements {
  @Override
  public void first(Seek seek) {
    run(Templates.Role.FIRST, seek);
  }

  @Override
  public void next(Seek seek) {
    run(Templates.Role.NEXT, seek);
  }

  @Override
  public void previous(Seek seek) {
    run(Templates.Role.PREVIOUS, seek);
  }

  @Override
  public void last(Seek seek) {
    run(Templates.Role.LAST, seek);
  }

  @Override
  public void offset(Seek seek) {
    run(Templates.Role.OFFSET, seek);
  }

  @Override
  public void offsetReversed(Seek seek) {
    run(Templates.Role.OFFSET_REVERSED, seek);
  }

  @Override
  public void count(Seek seek) {
    run(Templates.Role.COUNT, seek);
  }

  /** Only a union has these. */
  @Override
  public void branches(Seek seek) {
    if (templates.find(Templates.Role.BRANCHES, seek.sortName(), dialect) != null) {
      run(Templates.Role.BRANCHES, seek);
    }
  }

  private void run(Templates.Role role, Seek seek) {
    // One count serves all sorts.
    Template template =
        templates.find(role, role == Templates.Role.COUNT ? "" : seek.sortName(), dialect);
    if (template == null) {
      throw new KeysetException(
          templates.method() + " has no statement for " + role + ". Compile its DAO again.");
    }
    new Interpreter(seek, arguments).run(template.slots());
  }
}
