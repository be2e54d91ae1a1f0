package dev.navbake.internal.bake.tools.check;

import java.util.List;
import java.util.Optional;

/** Judges an answer of {@code find} on any {@link Ground}, by walking it. */
public final class CostChecker {
  /** Off plain maps, this share of a cost is how far it may be from the truth. */
  public static final double TOLERANCE = 1e-7;

  /** On plain maps only the rounding of a double is forgiven. */
  private static final double ROUNDING = 1e-15;

  private final Ground ground;
  private final PathChecker shape;
  private final boolean isExact;

  public CostChecker(Ground ground) {
    this(ground, ground.isPlain());
  }

  CostChecker(Ground ground, boolean isExact) {
    this.isExact = isExact;
    this.ground = ground;
    shape = new PathChecker(ground.places(), ground.movement());
  }

  /**
   * Says what is wrong with an answer, or nothing if it is right.
   *
   * @param cheapest what {@link CostDijkstra#priceTo} says of the query
   */
  public Optional<String> fault(Query query, Answer answer, Optional<Price> cheapest) {
    Optional<String> outcome = shape.outcomeFault(query, answer, cheapest.isPresent());
    if (outcome.isPresent() || cheapest.isEmpty()) {
      return outcome;
    }
    return walkFault(answer).or(() -> priceFault(answer, cheapest.get()));
  }

  /** Says why an answer is not real links with the turns of legal walks between them. */
  public Optional<String> walkFault(Answer answer) {
    List<Cell> points = answer.points();
    int first = 0;
    for (int index = 0; index < points.size(); index++) {
      boolean isLast = index == points.size() - 1;
      if (!isLast && !answer.links().contains(index)) {
        continue;
      }
      Optional<String> fault = shape.walkFault(points.subList(first, index + 1), ground::allows);
      if (fault.isPresent()) {
        return fault;
      }
      first = index + 1;
      if (!isLast && ground.linkPrice(points.get(index), points.get(first)).isEmpty()) {
        return Optional.of("no link leads from " + points.get(index) + " to " + points.get(first));
      }
    }
    return Optional.empty();
  }

  /** What it costs to follow an answer that has no {@link #walkFault}. */
  public Price priceOf(Answer answer) {
    Price price = Price.FREE;
    for (int index = 1; index < answer.points().size(); index++) {
      Cell from = answer.points().get(index - 1);
      Cell to = answer.points().get(index);
      boolean isLink = answer.links().contains(index - 1);
      price = price.plus(isLink ? ground.linkPrice(from, to).orElseThrow() : linePrice(from, to));
    }
    return price;
  }

  /** Whether a cost that a query gave is near enough to the true one. Both may be infinite. */
  public boolean agrees(double given, double truth) {
    double slack = Double.isInfinite(truth) ? 0 : truth * (isExact ? ROUNDING : TOLERANCE);
    return given == truth || Math.abs(given - truth) <= slack;
  }

  private Price linePrice(Cell from, Cell to) {
    int dx = Integer.signum(to.x() - from.x());
    int dy = Integer.signum(to.y() - from.y());
    Price price = Price.FREE;
    for (int x = from.x(), y = from.y(); x != to.x() || y != to.y(); x += dx, y += dy) {
      price = price.plus(ground.stepPrice(x, y, dx, dy));
    }
    return price;
  }

  private Optional<String> priceFault(Answer answer, Price cheapest) {
    Price walked = priceOf(answer);
    double cost = ground.value(walked);
    double least = ground.value(cheapest);
    if (isExact ? !walked.equals(cheapest) : !agrees(cost, least)) {
      return Optional.of("the path costs " + cost + ", but a cheapest one costs " + least);
    }
    return agrees(answer.cost(), cost)
        ? Optional.empty()
        : Optional.of("cost() is " + answer.cost() + ", but the path costs " + cost);
  }
}
