package dev.navbake.internal.bake.level;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.core.Surface.Link;
import dev.navbake.internal.bake.level.io.Text;
import dev.navbake.internal.bake.level.paint.Brush;
import dev.navbake.internal.bake.level.paint.Frame;
import dev.navbake.internal.bake.level.rule.Rule;
import dev.navbake.internal.bake.level.rule.Thing;
import dev.navbake.internal.bake.level.shape.Affine;
import dev.navbake.internal.bake.level.shape.Box;
import dev.navbake.internal.bake.level.shape.Outline;
import dev.navbake.internal.grid.Limits;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** Finds the links of {@code --links}: from the centre of an object to that of another. */
final class ObjectLinks implements Brush {
  /** Each object's box, in cells. */
  private final Map<Thing, Box> boxes = new LinkedHashMap<>();

  private final Map<Object, Thing> byKey = new HashMap<>();

  private ObjectLinks() {}

  static void add(Canvas canvas, String field, Links links) throws InputException {
    ObjectLinks objects = new ObjectLinks();
    canvas.paint(Rule.linkEnds(field), objects, "has no cell");
    boolean isOnObjects = false;
    for (Thing object : objects.boxes.keySet()) {
      isOnObjects |= object.properties().containsKey(field);
      for (Thing.Target target : object.targets(field)) {
        objects.add(object, target, canvas, links);
      }
    }
    // A level may well have no stairs, so only a field in the wrong place is worth a word.
    if (!isOnObjects && canvas.finds(Rule.having(field))) {
      canvas.warn(
          Rule.linkEnds(field).describe()
              + " makes no link, as only tiles have that property; put it on an object, or use --link X,Y:X,Y");
    }
  }

  @Override
  public boolean tile(Thing thing, Box box) {
    boxes.put(thing, box);
    byKey.put(thing.key(), thing);
    return true;
  }

  @Override
  public boolean shape(Thing thing, Outline outline, Affine toCells) {
    return tile(thing, outline.moved(toCells).bounds());
  }

  private void add(Thing object, Thing.Target target, Canvas canvas, Links links)
      throws InputException {
    String name = "the link from " + object.describe();
    Box from = boxes.get(object);
    if (target instanceof Thing.ToPlace place) {
      Frame frame = canvas.frame();
      links.add(
          link(from, from.moved(place.x() / frame.cellWidth(), place.y() / frame.cellHeight())),
          name);
    } else if (target instanceof Thing.ToObject reference) {
      Thing other = byKey.get(reference.key());
      if (other != null) {
        links.add(link(from, boxes.get(other)), name + " to " + other.describe());
      } else if (reference.isElsewhere()) {
        canvas.warn(
            name + " leads to another grid and was left out; --world joins the levels of a world");
      } else {
        throw links.error(
            name
                + " leads to "
                + Text.quote(reference.key().toString())
                + ", which is no one object of the level; choose its target again in the editor");
      }
    }
  }

  private static Link link(Box from, Box to) {
    return new Link(
        Outline.first(from.centreX()),
        Outline.first(from.centreY()),
        Outline.first(to.centreX()),
        Outline.first(to.centreY()),
        Limits.UNIT_COST);
  }
}
