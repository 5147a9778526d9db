/** Keyset pagination for hand-written SQL: annotations, requests, pages and cursors. */
module dev.keyset {
  requires transitive java.sql;
  // Not transitive, or users would need JSpecify to compile.
  requires static org.jspecify;

  exports dev.keyset;
  exports dev.keyset.spi;
  exports dev.keyset.spi.compose;
  exports dev.keyset.web;
}
