package dev.navbake.internal.bake.level.paint;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.rule.Thing;
import dev.navbake.internal.bake.level.shape.Affine;
import dev.navbake.internal.bake.level.shape.Box;
import dev.navbake.internal.bake.level.shape.Outline;
import dev.navbake.internal.bake.level.shape.Spans;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Marks each cell whose inside a thing touches. */
public class AreaBrush implements Brush {
  /** Says where the cells of each thing go. They are within the map, and may come twice. */
  @FunctionalInterface
  public interface Ink {
    Spans of(Thing thing) throws InputException;
  }

  private record Span(int y, int fromX, int toX) {}

  /** An outline, and where in a cell its origin is, in parts of {@link #PHASES}. */
  private record Stamp(Outline outline, long phaseX, long phaseY) {}

  private static final double PHASES = 1e6;
  private static final int MOST_STENCILS = 1 << 12;

  private final Frame frame;
  private final Ink ink;

  /** A tile's shape covers the same cells relative to its own wherever it is. */
  private final Map<Stamp, List<Span>> stencils = new HashMap<>();

  public AreaBrush(Frame frame, Ink ink) {
    this.frame = frame;
    this.ink = ink;
  }

  /** A brush that adds to these cells. */
  public static AreaBrush onto(Frame frame, Cells cells) {
    Spans spans = cells::pick;
    return new AreaBrush(frame, thing -> spans);
  }

  @Override
  public boolean tile(Thing thing, Box box) throws InputException {
    Spans spans = ink.of(thing);
    boolean any = false;
    int end = Math.min(frame.height(), Outline.end(box.bottom()));
    for (int y = Math.max(0, Outline.first(box.top())); y < end; y++) {
      any |= add(spans, y, Outline.first(box.left()), Outline.end(box.right()));
    }
    return any;
  }

  @Override
  public boolean shape(Thing thing, Outline outline, Affine toCells) throws InputException {
    // An object is drawn once, and its origin may be far from the map.
    boolean isStamped = !thing.owner().isObject();
    int x = isStamped ? Outline.first(toCells.dx()) : 0;
    int y = isStamped ? Outline.first(toCells.dy()) : 0;
    List<Span> stencil =
        isStamped ? stencil(outline, toCells.thenMove(-x, -y)) : spansOf(outline.moved(toCells), 0);
    Spans spans = ink.of(thing);
    boolean any = false;
    for (Span span : stencil) {
      any |= add(spans, y + span.y(), x + span.fromX(), x + span.toX());
    }
    return any;
  }

  private List<Span> stencil(Outline outline, Affine toCell) {
    if (stencils.size() == MOST_STENCILS) {
      stencils.clear();
    }
    return stencils.computeIfAbsent(
        new Stamp(outline, Math.round(toCell.dx() * PHASES), Math.round(toCell.dy() * PHASES)),
        stamp -> spansOf(outline.moved(toCell), -frame.height()));
  }

  private List<Span> spansOf(Outline inCells, int top) {
    Set<Span> spans = new LinkedHashSet<>();
    inCells.cover(top, frame.height(), (y, fromX, toX) -> spans.add(new Span(y, fromX, toX)));
    return List.copyOf(spans);
  }

  private boolean add(Spans spans, int y, int fromX, int toX) {
    int from = Math.max(fromX, 0);
    int to = Math.min(toX, frame.width());
    boolean isOnTheMap = y >= 0 && y < frame.height() && from < to;
    if (isOnTheMap) {
      spans.add(y, from, to);
    }
    return isOnTheMap;
  }
}
