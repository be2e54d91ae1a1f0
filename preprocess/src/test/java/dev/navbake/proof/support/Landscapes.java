package dev.navbake.proof.support;

import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.Layout;
import dev.navbake.internal.bake.core.Surface;
import dev.navbake.internal.bake.core.Surface.Link;
import dev.navbake.internal.bake.core.Surface.Side;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ArbitrarySupplier;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;

/** Generates levels that are not plain for jqwik. A failing one shrinks by losing its edges. */
public final class Landscapes implements ArbitrarySupplier<Landscape> {
  @Override
  public Arbitrary<Landscape> get() {
    return Arbitraries.fromGenerator(random -> new Shrinking(any(random), random.nextLong()));
  }

  /** A level of up to about 40 cells a side. */
  public static Layout any(Random random) {
    int most = random.nextInt(4) == 0 ? 6 : 38;
    int breadth = random.nextInt(12) == 0 ? 1 : 2 + random.nextInt(most);
    int length = 2 + random.nextInt(most);
    return random.nextBoolean() ? any(length, breadth, random) : any(breadth, length, random);
  }

  /** A level of this size, which has at least two cells. */
  public static Layout any(int width, int height, Random random) {
    while (true) {
      Grid grid =
          switch (random.nextInt(6)) {
            case 0 -> Maps.rooms(width, height, 3 + random.nextInt(7), random);
            case 1 -> Maps.maze(width, height, 1 + random.nextInt(4), random);
            case 2, 3 -> Maps.field(width, height, random.nextInt(2 + width * height / 40), random);
            case 4 -> Maps.noise(width, height, random.nextInt(8), random);
            default -> Maps.noise(width, height, random.nextInt(40), random);
          };
      Surface surface = Surfaces.any(grid, random);
      if (!surface.isPlain()) {
        return Layout.of(grid, surface);
      }
    }
  }

  private record Shrinking(Layout layout, long seed) implements Shrinkable<Landscape> {
    @Override
    public Landscape value() {
      return new Landscape(layout, seed);
    }

    @Override
    public Stream<Shrinkable<Landscape>> shrink() {
      return Stream.of(8, 3, 1)
          .flatMap(this::lessAnEdge)
          .filter(smaller -> !smaller.surface().isPlain())
          .map(smaller -> new Shrinking(smaller, seed));
    }

    @Override
    public ShrinkingDistance distance() {
      return ShrinkingDistance.of((long) layout.grid().width() * layout.grid().height());
    }

    private Stream<Layout> lessAnEdge(int lines) {
      int width = layout.grid().width();
      int height = layout.grid().height();
      Stream<Layout> narrower =
          Stream.of(0, lines)
              .filter(left -> width > lines)
              .map(left -> crop(left, 0, width - lines, height));
      Stream<Layout> lower =
          Stream.of(0, lines)
              .filter(top -> height > lines)
              .map(top -> crop(0, top, width, height - lines));
      return Stream.concat(narrower, lower);
    }

    private Layout crop(int left, int top, int width, int height) {
      Grid grid = Grid.of(width, height, (x, y) -> layout.grid().isOpen(x + left, y + top));
      Surface old = layout.surface();
      Surface.Builder builder = Surface.builder(width, height).diagonal(old.diagonal());
      for (int cell = 0; cell < width * height; cell++) {
        int x = cell % width;
        int y = cell / width;
        builder.cost(x, y, old.cost(x + left, y + top));
        Stream.of(Side.values())
            .filter(side -> old.barsEntry(x + left, y + top, side))
            .forEach(side -> builder.barEntry(x, y, side));
      }
      old.links().stream()
          .map(
              link ->
                  new Link(
                      link.fromX() - left,
                      link.fromY() - top,
                      link.toX() - left,
                      link.toY() - top,
                      link.cost()))
          .filter(link -> grid.isOpen(link.fromX(), link.fromY()))
          .filter(link -> grid.isOpen(link.toX(), link.toY()))
          .forEach(builder::link);
      return Layout.of(grid, builder.build());
    }
  }
}
