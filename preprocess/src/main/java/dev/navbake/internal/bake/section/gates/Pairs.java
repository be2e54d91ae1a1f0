package dev.navbake.internal.bake.section.gates;

import dev.navbake.internal.format.Links;
import dev.navbake.internal.format.Terrain;
import java.math.BigInteger;

/**
 * Splits a cost into so many straight units and so many diagonal ones: two small numbers that give
 * it back exactly. A unit is a step's length times the greatest divisor of all weights.
 */
final class Pairs {
  final long straightUnit;
  final long diagonalUnit;

  /** The greatest divisor of both units, and so of every cost. */
  private final long common;

  /** So many diagonal units are a whole count of straight ones. */
  private final long period;

  private final long inverseOfDiagonal;

  Pairs(Nodes nodes) {
    Terrain terrain = nodes.terrain;
    long weight = terrain.leastWeight();
    for (int point : nodes.points) {
      weight = gcd(terrain.weight(point), weight);
    }
    Links links = terrain.linksOut;
    for (int link = 0; link < links.count; link++) {
      weight = gcd(links.weight(link), weight);
    }
    straightUnit = weight * terrain.straight;
    diagonalUnit = weight * terrain.diagonal;
    common = gcd(straightUnit, diagonalUnit);
    period = straightUnit / common;
    inverseOfDiagonal =
        BigInteger.valueOf(diagonalUnit / common)
            .modInverse(BigInteger.valueOf(period))
            .longValue();
  }

  /** How many bits a number needs that is not negative. */
  static int bitsOf(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(value);
  }

  /** The least count of diagonal units that leaves whole straight ones. */
  long diagonals(long cost) {
    return cost / common % period * inverseOfDiagonal % period;
  }

  long straights(long cost, long diagonals) {
    return (cost - diagonals * diagonalUnit) / straightUnit;
  }

  private static long gcd(long one, long other) {
    return other == 0 ? one : gcd(other, one % other);
  }
}
