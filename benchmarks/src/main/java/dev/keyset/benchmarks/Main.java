package dev.keyset.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the suites that the arguments name. {@code benchmarks/run} describes them. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) throws Exception {
    List<String> names = new ArrayList<>(List.of(arguments));
    boolean quick = names.remove("--quick");
    boolean publish = !quick && names.remove("--publish");
    Map<String, Suite> suites = new LinkedHashMap<>();
    // Those that start JVMs come first, while this one is small and idle.
    suites.put("start", new StartSuite(quick));
    suites.put("processor", new ProcessorSuite(quick));
    suites.put("build", new BuildSuite(quick));
    suites.put("peers", new PeersSuite(quick));
    suites.put("overhead", new OverheadSuite(quick));
    suites.put("children", new ChildrenSuite(quick));
    suites.put("parents", new ManyParentsSuite(quick));
    suites.put("deferred", new DeferredKeySuite(quick));
    suites.put("feeds", new FeedsSuite(quick));
    suites.put("flat", new FlatCostSuite(quick));
    if (!suites.keySet().containsAll(names)) {
      System.err.println("Usage: benchmarks/run [--quick | --publish] " + suites.keySet());
      System.exit(2);
    }
    Report report = new Report(Path.of(publish ? "docs" : "benchmarks/target/report"));
    for (Map.Entry<String, Suite> suite : suites.entrySet()) {
      if (names.isEmpty() || names.contains(suite.getKey())) {
        System.out.println("Running " + suite.getKey());
        suite.getValue().run(report);
      }
    }
    report.section("machine", Machine.describe());
  }
}
