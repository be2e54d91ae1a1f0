package dev.navbake.internal.bake.level.tiled;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.io.Text;
import dev.navbake.internal.bake.level.rule.Rule;
import dev.navbake.internal.bake.level.rule.Thing;
import dev.navbake.internal.bake.level.rule.Value;
import dev.navbake.internal.bake.level.shape.Affine;
import dev.navbake.internal.bake.level.shape.Outline;
import java.util.LinkedHashMap;
import java.util.Map;

/** All the cells of a layer that have one gid. */
final class LayerTile extends Placed {
  private final int gid;
  private final Tilesets tilesets;

  LayerTile(int gid, Layer layer, Tilesets tilesets, Project project) {
    super(layer, project);
    this.gid = gid;
    this.tilesets = tilesets;
  }

  @Override
  public String describe() {
    return "tile " + number() + " on layer " + Text.quote(layer.name());
  }

  @Override
  public int number() {
    return Gid.number(gid);
  }

  @Override
  String className() throws InputException {
    return tilesets.tile(gid).className();
  }

  @Override
  Map<String, Value> ownProperties() throws InputException {
    Map<String, Value> properties = new LinkedHashMap<>(project.defaults(className(), "tile"));
    properties.putAll(tilesets.tile(gid).properties());
    return properties;
  }

  /** As they are when the tile is in cell (0, 0). */
  @Override
  Map<Thing, Outline> shapes(Rule rule, Projection projection) throws InputException {
    Tilesets.Tile tile = tilesets.tile(gid);
    return shapes(
        rule, tile, gid, () -> Affine.onto(tile.tileset().imageInCell(tile.id(), gid, projection)));
  }
}
