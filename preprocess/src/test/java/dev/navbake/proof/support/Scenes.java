package dev.navbake.proof.support;

import dev.navbake.internal.bake.core.Grid;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ArbitrarySupplier;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;

/** Generates maps for jqwik. A failing one shrinks by losing rows, columns and walls. */
public final class Scenes implements ArbitrarySupplier<Scene> {
  @Override
  public Arbitrary<Scene> get() {
    return Arbitraries.fromGenerator(random -> new Shrinking(anyMap(random), random.nextLong()));
  }

  private static Grid anyMap(Random random) {
    int shape = random.nextInt(10);
    // A scan takes 55 cells at a time, and a word holds 64.
    int length = shape < 3 ? 53 + random.nextInt(16) : 2 + random.nextInt(shape < 5 ? 8 : 38);
    int breadth = shape == 9 ? 1 : 2 + random.nextInt(shape < 5 ? 10 : 38);
    boolean wide = random.nextBoolean();
    int width = wide ? length : breadth;
    int height = wide ? breadth : length;
    return switch (random.nextInt(5)) {
      case 0 -> Maps.rooms(width, height, 2 + random.nextInt(7), random);
      case 1 -> Maps.maze(width, height, 1 + random.nextInt(3), random);
      case 2 -> Maps.field(width, height, random.nextInt(2 + width * height / 40), random);
      default -> Maps.noise(width, height, 2 + random.nextInt(45), random);
    };
  }

  private record Shrinking(Grid grid, long seed) implements Shrinkable<Scene> {
    @Override
    public Scene value() {
      return new Scene(grid, seed);
    }

    @Override
    public Stream<Shrinkable<Scene>> shrink() {
      Stream<Grid> cut =
          Stream.of(16, 4, 1).flatMap(count -> Stream.concat(lessRows(count), lessColumns(count)));
      return Stream.concat(cut, lessOneWall()).map(smaller -> new Shrinking(smaller, seed));
    }

    @Override
    public ShrinkingDistance distance() {
      int cells = grid.width() * grid.height();
      return ShrinkingDistance.of(cells, cells - grid.openCount());
    }

    private Stream<Grid> lessRows(int count) {
      return cuts(grid.height(), count)
          .map(
              first ->
                  Grid.of(
                      grid.width(),
                      grid.height() - count,
                      (x, y) -> grid.isOpen(x, y < first ? y : y + count)));
    }

    private Stream<Grid> lessColumns(int count) {
      return cuts(grid.width(), count)
          .map(
              first ->
                  Grid.of(
                      grid.width() - count,
                      grid.height(),
                      (x, y) -> grid.isOpen(x < first ? x : x + count, y)));
    }

    private static Stream<Integer> cuts(int lines, int count) {
      return lines > count ? IntStream.rangeClosed(0, lines - count).boxed() : Stream.empty();
    }

    private Stream<Grid> lessOneWall() {
      int width = grid.width();
      return IntStream.range(0, width * grid.height())
          .filter(cell -> !grid.isOpen(cell % width, cell / width))
          .mapToObj(
              cell ->
                  Grid.of(
                      width, grid.height(), (x, y) -> grid.isOpen(x, y) || y * width + x == cell));
    }
  }
}
