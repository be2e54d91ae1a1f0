package dev.navbake.internal.bake.tools.check;

import dev.navbake.Engine;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/** What a {@link Verifier} found. It does not depend on the order in which threads report. */
public final class Verdict {
  /** How many mismatches of each kind are kept; the rest are only counted. */
  private static final int MOST_KEPT = 10;

  /**
   * A query on which the reference disagrees with an engine or with the scenario.
   *
   * @param index the query's place in its list
   * @param engine null if it is the scenario's length that differs
   */
  public record Mismatch(int index, Query query, Engine engine, String problem) {}

  private final Map<Engine, Integer> wrongOfEngine = new EnumMap<>(Engine.class);
  private final NavigableSet<Mismatch> wrongAnswers =
      new TreeSet<>(Comparator.comparingInt(Mismatch::index).thenComparing(Mismatch::engine));
  private final NavigableSet<Mismatch> otherLengths =
      new TreeSet<>(Comparator.comparingInt(Mismatch::index));
  private int otherLengthCount;
  private int unreachable;

  Verdict(Set<Engine> engines) {
    engines.forEach(engine -> wrongOfEngine.put(engine, 0));
  }

  synchronized void addWrongAnswer(Mismatch mismatch) {
    wrongOfEngine.merge(mismatch.engine(), 1, Integer::sum);
    keep(mismatch, wrongAnswers);
  }

  synchronized void addOtherLength(Mismatch mismatch) {
    otherLengthCount++;
    keep(mismatch, otherLengths);
  }

  synchronized void addUnreachable() {
    unreachable++;
  }

  public synchronized boolean passed() {
    return wrongAnswers.isEmpty() && otherLengths.isEmpty();
  }

  /** How many queries an engine answered wrongly. */
  public synchronized int wrongCount(Engine engine) {
    return wrongOfEngine.get(engine);
  }

  /** The first wrong answers. */
  public synchronized List<Mismatch> wrongAnswers() {
    return List.copyOf(wrongAnswers);
  }

  /** The first queries whose length in the scenario is not the reference's. */
  public synchronized List<Mismatch> otherLengths() {
    return List.copyOf(otherLengths);
  }

  public synchronized int otherLengthCount() {
    return otherLengthCount;
  }

  /** How many queries have no path. */
  public synchronized int unreachable() {
    return unreachable;
  }

  private static void keep(Mismatch mismatch, NavigableSet<Mismatch> first) {
    first.add(mismatch);
    if (first.size() > MOST_KEPT) {
      first.pollLast();
    }
  }
}
