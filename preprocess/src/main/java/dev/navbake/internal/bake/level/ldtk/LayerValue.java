package dev.navbake.internal.bake.level.ldtk;

import dev.navbake.internal.bake.level.io.Text;
import dev.navbake.internal.bake.level.rule.Thing;
import dev.navbake.internal.bake.level.rule.Value;
import java.util.List;
import java.util.Map;

/** All the cells of a layer that have one tile, or one value of an IntGrid. */
record LayerValue(
    String noun, String layer, int number, List<String> classes, Map<String, Value> properties)
    implements Thing {
  @Override
  public String describe() {
    return noun + " " + number + " on layer " + Text.quote(layer);
  }

  @Override
  public boolean isOn(String name) {
    return layer.equals(name);
  }
}
