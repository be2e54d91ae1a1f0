package dev.navbake.internal.bake.level.tiled;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.shape.Affine;
import dev.navbake.internal.bake.level.shape.Outline;
import dev.navbake.internal.bake.level.tree.Node;
import java.util.ArrayList;
import java.util.List;

/**
 * An object's own values laid over its template's, and the shape that they give.
 *
 * @param template the object itself if it has no template
 */
record Figure(Node own, Node template) {
  private static final List<String> SHAPES =
      List.of("ellipse", "capsule", "point", "text", "polygon", "polyline");

  String text(String key) {
    return own.text(key, template.text(key, ""));
  }

  double number(String key) throws InputException {
    return own.number(key, template.number(key, 0));
  }

  /** Turns what is drawn about the object's origin, and moves it to the object's place. */
  Affine placement(Projection projection) throws InputException {
    Affine project = projection.objectToScreen();
    double x = own.number("x", 0);
    double y = own.number("y", 0);
    return Affine.IDENTITY
        .thenRotate(number("rotation"))
        .thenMove(project.x(x, y), project.y(x, y));
  }

  /** The shape of an object that is no tile. */
  Outline onScreen(Projection projection) throws InputException {
    return outline().moved(projection.objectToScreen().then(placement(projection)));
  }

  private Outline outline() throws InputException {
    Node shaped = shapeOf(own).isEmpty() ? template : own;
    String shape = shapeOf(shaped);
    double width = number("width");
    double height = number("height");
    if (shape.startsWith("poly")) {
      return new Outline(points(shaped.children(shape)), shape.equals("polygon"));
    } else if (width == 0 && height == 0) {
      // How points were made before Tiled had them.
      return Outline.NOTHING;
    }
    double radius = Math.min(width, height) / 2;
    return switch (shape) {
      case "point", "text" -> Outline.NOTHING;
      case "ellipse" -> Outline.rounded(width, height, width / 2, height / 2);
      case "capsule" -> Outline.rounded(width, height, radius, radius);
      default -> Outline.rectangle(width, height);
    };
  }

  private static String shapeOf(Node object) {
    return SHAPES.stream()
        .filter(shape -> object.flag(shape) || object.child(shape).isPresent())
        .findFirst()
        .orElse("");
  }

  /** JSON has a node for each point, and XML one node with "x,y x,y". */
  private static double[] points(List<Node> nodes) throws InputException {
    List<Double> points = new ArrayList<>();
    for (Node node : nodes) {
      if (node.isListed()) {
        points.add(node.number("x"));
        points.add(node.number("y"));
      } else if (!node.text("points").isBlank()) {
        for (String number : node.text("points").strip().split("[\\s,]+", -1)) {
          points.add(node.parseNumber("points", number));
        }
      }
      if (points.size() % 2 != 0) {
        throw node.damaged("the last point has no y");
      }
    }
    return points.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
