package dev.keyset.internal.runner;

import dev.keyset.KeysetPage;
import dev.keyset.OffsetPage;
import dev.keyset.PageQuery;
import dev.keyset.internal.page.NumberedContent;
import dev.keyset.internal.page.PageContent;
import org.jspecify.annotations.Nullable;

/** Wraps results in the types of the API, whose constructors are not public. */
public interface ApiTypes {
  <T extends @Nullable Object> KeysetPage<T> keysetPage(PageContent<T> content);

  <T extends @Nullable Object> OffsetPage<T> offsetPage(NumberedContent<T> content);

  <T extends @Nullable Object> PageQuery<T> pageQuery(PendingPage<T> page);
}
