package dev.navbake.maven;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/**
 * An execution's configuration as it stands in the POM. Maven drops a misspelt element, and all but
 * one of a repeated one, and either would ship a level without some of its walls.
 */
final class Declaration {
  private Declaration() {}

  /** The parameters that are set, in order. Refuses an unknown or repeated one. */
  static List<String> names(Plugin plugin, String id) {
    PluginExecution execution = plugin.getExecutionsAsMap().get(id);
    Object xml = execution == null ? plugin.getConfiguration() : execution.getConfiguration();
    List<String> names = new ArrayList<>();
    for (Xpp3Dom element : xml == null ? new Xpp3Dom[0] : ((Xpp3Dom) xml).getChildren()) {
      String name = element.getName();
      if (!parameters().contains(name)) {
        throw new IllegalArgumentException(
            "<" + name + "> is no parameter; there are " + parameters());
      }
      if (names.contains(name)) {
        throw new IllegalArgumentException(
            "<%1$s> is given twice; write it once, with a child for each value, as in"
                    .formatted(name)
                + " <blocked><rule>layer:Walls</rule><rule>object:Well</rule></blocked>");
      }
      names.add(name);
    }
    return names;
  }

  /** All that a POM may set. */
  static List<String> parameters() {
    return Stream.concat(
            Stream.of("levels", "output", "prune", "check", "skip"),
            Arrays.stream(BakeParameters.class.getDeclaredFields()).map(Field::getName))
        .sorted()
        .toList();
  }
}
