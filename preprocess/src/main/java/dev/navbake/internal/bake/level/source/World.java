package dev.navbake.internal.bake.level.source;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.paint.Geometry;
import dev.navbake.internal.bake.level.paint.Painter;
import dev.navbake.internal.bake.level.rule.Rule;
import dev.navbake.internal.bake.level.shape.Affine;
import dev.navbake.internal.bake.level.shape.Box;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Several levels as one. */
public final class World implements Source {
  /**
   * A level, and where its origin is in the world's pixels.
   *
   * @param label what messages call it
   */
  public record Member(String label, Source source, double x, double y) {}

  private final Path file;
  private final String name;
  private final String format;
  private final List<Member> members;

  /** There must be a member. */
  public World(Path file, String name, String format, List<Member> members) {
    this.file = file;
    this.name = name;
    this.format = format;
    this.members = List.copyOf(members);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String format() {
    return format + " of " + members.size() + (members.size() == 1 ? " level" : " levels");
  }

  @Override
  public Geometry geometry(List<Rule> rules) throws InputException {
    Affine toWorld = members.get(0).source().geometry(rules).toWorld().linear();
    List<Box> parts = new ArrayList<>();
    double tileWidth = Double.MAX_VALUE;
    double tileHeight = Double.MAX_VALUE;
    double floorY = -Double.MAX_VALUE;
    for (Member member : members) {
      Geometry own = member.source().geometry(rules);
      if (!own.toWorld().linear().equals(toWorld)) {
        throw new InputException(
            file
                + ": "
                + member.label()
                + " and "
                + members.get(0).label()
                + " differ in orientation, so they make no one grid; bake them apart");
      }
      Affine shift = shift(member, own);
      Box part = own.extent().moved(shift.dx(), shift.dy());
      parts.add(part);
      tileWidth = Math.min(tileWidth, own.tileWidth());
      tileHeight = Math.min(tileHeight, own.tileHeight());
      floorY = Math.max(floorY, toWorld.y(part.right(), part.bottom()));
    }
    return Geometry.of(parts, tileWidth, tileHeight, toWorld, floorY);
  }

  @Override
  public boolean pick(Rule rule, Painter painter) throws InputException {
    boolean found = false;
    for (Member member : members) {
      Affine shift = shift(member, member.source().geometry(List.of()));
      painter.beginLevel(shift.dx(), shift.dy());
      found |= member.source().pick(rule, painter);
    }
    return found;
  }

  @Override
  public Set<String> suggestions() throws InputException {
    Set<String> rules = new LinkedHashSet<>();
    for (Member member : members) {
      rules.addAll(member.source().suggestions());
    }
    return rules;
  }

  @Override
  public List<String> warnings() {
    return members.stream()
        .flatMap(member -> member.source().warnings().stream().map((member.label() + ": ")::concat))
        .distinct()
        .toList();
  }

  /** Takes a member's plane to the world's. */
  private static Affine shift(Member member, Geometry own) {
    return own.toWorld().thenMove(member.x(), member.y()).then(own.toWorld().linear().inverse());
  }
}
