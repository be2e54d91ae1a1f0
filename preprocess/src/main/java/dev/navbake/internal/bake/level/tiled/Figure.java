package dev.navbake.internal.bake.level.tiled;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.rule.Value;
import dev.navbake.internal.bake.level.shape.Affine;
import dev.navbake.internal.bake.level.shape.Box;
import dev.navbake.internal.bake.level.shape.Outline;
import dev.navbake.internal.bake.level.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * An object's own values laid over its template's, and the shape that they give.
 *
 * @param template the object itself if it has no template
 */
record Figure(Node own, Node template) {
  private static final List<String> SHAPES =
      List.of("ellipse", "capsule", "point", "text", "polygon", "polyline");

  static Figure of(Node object, ExternalFiles files) throws InputException {
    if (object.text("template", "").isEmpty()) {
      return new Figure(object, object);
    }
    Node root = files.template(object);
    return new Figure(
        object, root.child("object").orElseThrow(() -> root.damaged("the template has no object")));
  }

  /** That of a tile or object. Tiled 1.9 alone wrote "class". */
  static String classOf(Node node) {
    return either(node.text("class", ""), node.text("type", ""));
  }

  boolean hasTemplate() {
    return !template.equals(own);
  }

  String name() {
    return either(own.text("name", ""), template.text("name", ""));
  }

  String className() {
    return either(classOf(own), classOf(template));
  }

  Map<String, Value> properties(Project project) throws InputException {
    Map<String, Value> properties = Properties.of(template, project);
    if (hasTemplate()) {
      properties.putAll(Properties.of(own, project));
    }
    return properties;
  }

  /** Its "width" or "height". A size of 0 does not override the template's. */
  double size(String side) throws InputException {
    return own.number(side, 0) != 0 ? own.number(side) : template.number(side, 0);
  }

  /** Turns what is drawn about the object's origin, and moves it to the object's place. */
  Affine placement(Projection projection) throws InputException {
    Affine project = projection.objectToScreen();
    double x = own.number("x", 0);
    double y = own.number("y", 0);
    return Affine.IDENTITY
        .thenRotate(own.number("rotation", template.number("rotation", 0)))
        .thenMove(project.x(x, y), project.y(x, y));
  }

  /** The shape of an object that is no tile. */
  Outline onScreen(Projection projection) throws InputException {
    return outline().moved(projection.objectToScreen().then(placement(projection)));
  }

  private Outline outline() throws InputException {
    Node shaped = shapeOf(own).isEmpty() ? template : own;
    String shape = shapeOf(shaped);
    double width = size("width");
    double height = size("height");
    if (shape.startsWith("poly")) {
      double[] points = points(shaped.children(shape));
      return points.length == 0 ? Outline.POINT : new Outline(points, shape.equals("polygon"));
    } else if (width == 0 && height == 0) {
      // How points were made before Tiled had them.
      return Outline.POINT;
    }
    double radius = Math.min(width, height) / 2;
    return switch (shape) {
      case "point", "text" -> Outline.POINT;
      case "ellipse" -> Outline.rounded(width, height, width / 2, height / 2);
      case "capsule" -> Outline.rounded(width, height, radius, radius);
      default -> Outline.of(Box.of(0, 0, width, height));
    };
  }

  private static String either(String text, String fallback) {
    return text.isEmpty() ? fallback : text;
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
