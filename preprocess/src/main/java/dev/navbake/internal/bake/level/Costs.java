package dev.navbake.internal.bake.level;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.core.Surface;
import dev.navbake.internal.bake.level.io.Text;
import dev.navbake.internal.bake.level.option.Amount;
import dev.navbake.internal.bake.level.option.CostRule;
import dev.navbake.internal.bake.level.paint.AreaBrush;
import dev.navbake.internal.bake.level.paint.Brush;
import dev.navbake.internal.bake.level.paint.Cells;
import dev.navbake.internal.bake.level.rule.Rule;
import dev.navbake.internal.bake.level.rule.Thing;
import dev.navbake.internal.bake.level.shape.Spans;
import java.util.HashMap;
import java.util.Map;

/** Gives cells the costs that {@code --cost} and {@code --cost-property} name. */
final class Costs {
  private final String place;
  private final Canvas canvas;
  private final Exceptions exceptions;
  private final Surface.Builder surface;
  private final Cells priced;

  /** Those that tiles of the present layer have touched. */
  private final Cells ofThisLayer;

  Costs(String place, Canvas canvas, Exceptions exceptions, Surface.Builder surface) {
    this.place = place;
    this.canvas = canvas;
    this.exceptions = exceptions;
    this.surface = surface;
    priced = canvas.frame().blank();
    ofThisLayer = canvas.frame().blank();
  }

  /** The cells that have been given a cost. */
  Cells priced() {
    return priced;
  }

  /** Paints over the costs so far. */
  void add(CostRule option) throws InputException {
    Rule rule = option.parse();
    Map<Thing, Spans> inks = new HashMap<>();
    AreaBrush.Ink ink =
        thing -> {
          if (!inks.containsKey(thing)) {
            inks.put(thing, inkOf(thing, option, rule));
          }
          return inks.get(thing);
        };
    Brush brush =
        new AreaBrush(canvas.frame(), ink) {
          @Override
          public void beginLayer() {
            ofThisLayer.clear();
          }
        };
    canvas.paint(rule, brush, "has no cell");
  }

  /** What lies above wins. Of tiles that share a cell on one layer, the dearest does. */
  private Spans inkOf(Thing thing, CostRule option, Rule rule) throws InputException {
    int cost = option.isProperty() ? costOf(thing, rule.name()) : option.hundredths();
    // A bridge that is excepted from the water's cost still has its own.
    boolean isException = option.isProperty() && exceptions.takes(thing);
    return Spans.byCell(
        (x, y) -> {
          if (isException || !exceptions.spares(x, y, rule)) {
            boolean isShared = !thing.isObject() && ofThisLayer.has(x, y);
            surface.cost(x, y, isShared ? Math.max(cost, surface.cost(x, y)) : cost);
            ofThisLayer.pick(x, y);
            priced.pick(x, y);
          }
        });
  }

  private int costOf(Thing thing, String property) throws InputException {
    try {
      return Amount.CELL_COST.parts(
          thing.properties().get(property).text(),
          "the property " + Text.quote(property) + " of " + thing.describe());
    } catch (IllegalArgumentException e) {
      throw new InputException(place + ": " + e.getMessage(), e);
    }
  }
}
