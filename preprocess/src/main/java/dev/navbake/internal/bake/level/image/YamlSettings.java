package dev.navbake.internal.bake.level.image;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.io.InputFiles;
import dev.navbake.internal.bake.level.io.Text;
import dev.navbake.internal.bake.level.option.Amount;
import dev.navbake.internal.bake.level.tree.Trees;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * The top-level scalars, and lists of them, of a YAML file. Only events are read: no object is
 * built, no alias expanded.
 */
final class YamlSettings {
  /** Keeps coordinates far from overflow. */
  private static final double LARGEST = 1e9;

  private final Path file;
  private final Map<String, ScalarEvent> scalars = new HashMap<>();
  private final Map<String, List<String>> lists = new HashMap<>();

  private YamlSettings(Path file) {
    this.file = file;
  }

  static YamlSettings read(Path file) throws InputException {
    YamlSettings settings = new YamlSettings(file);
    return InputFiles.read(
        file,
        in -> {
          try {
            settings.collect(
                new Parse(LoadSettings.builder().build()).parseReader(Text.decode(in)));
            return settings;
          } catch (MarkedYamlEngineException e) {
            throw settings.error(
                e.getProblemMark(), "not valid YAML (" + e.getProblem() + "); correct it");
          } catch (YamlEngineException e) {
            throw settings.error(
                Optional.empty(), "not valid YAML (" + e.getMessage() + "); correct it");
          }
        });
  }

  private void collect(Iterable<Event> events) throws InputException {
    int depth = 0;
    String key = null;
    List<String> items = new ArrayList<>();
    for (Event event : events) {
      if (depth == 1 && event instanceof NodeEvent) {
        if (key == null) {
          key = event instanceof ScalarEvent scalar ? scalar.getValue() : "";
        } else {
          scalars.put(key, event instanceof ScalarEvent scalar ? scalar : null);
          items = new ArrayList<>();
          lists.put(key, items);
          key = null;
        }
      } else if (depth == 2 && event instanceof NodeEvent) {
        items.add(event instanceof ScalarEvent scalar ? scalar.getValue() : "");
      }
      if (event instanceof CollectionStartEvent && ++depth > Trees.MAX_DEPTH) {
        throw error(event.getStartMark(), Trees.TOO_DEEP);
      } else if (event instanceof CollectionEndEvent) {
        depth--;
      }
    }
  }

  boolean has(String key) {
    return scalars.containsKey(key);
  }

  String text(String key) throws InputException {
    ScalarEvent scalar = scalars.get(key);
    if (scalar == null || scalar.getValue().isBlank()) {
      throw error(
          Optional.empty(),
          "'"
              + key
              + "' has no plain value; a ROS map needs lines such as 'image: map.pgm' and 'free_thresh: 0.196'");
    }
    return scalar.getValue().strip();
  }

  /** One of the choices, in lower case; the first if the key is absent. */
  String choice(String key, String... choices) throws InputException {
    String value = has(key) ? text(key).toLowerCase(Locale.ROOT) : choices[0];
    if (!List.of(choices).contains(value)) {
      throw unexpected(key, "one of " + String.join(", ", choices));
    }
    return value;
  }

  /** False if the key is absent. It may be a whole number, or any of YAML's words. */
  boolean flag(String key) throws InputException {
    String value = has(key) ? text(key).toLowerCase(Locale.ROOT) : "0";
    boolean isFalse = value.matches("[-+]?0+|false|no?|off");
    if (!isFalse && !value.matches("[-+]?[0-9]+|true|y(es)?|on")) {
      throw unexpected(key, "0 or 1");
    }
    return !isFalse;
  }

  double fraction(String key) throws InputException {
    double number = Amount.number(text(key));
    if (!(number >= 0 && number <= 1)) {
      throw unexpected(key, "a number from 0 to 1, with a decimal point");
    }
    return number;
  }

  double positive(String key) throws InputException {
    double number = Amount.number(text(key));
    if (!(number >= 1 / LARGEST && number <= LARGEST)) {
      throw unexpected(key, "a number over 0, with a decimal point");
    }
    return number;
  }

  double[] numbers(String key, int count) throws InputException {
    double[] numbers = lists.get(key).stream().mapToDouble(Amount::number).toArray();
    if (numbers.length != count
        || !Arrays.stream(numbers).allMatch(number -> Math.abs(number) <= LARGEST)) {
      throw error(
          Optional.empty(),
          "'" + key + "' must be a list of " + count + " numbers, with decimal points; correct it");
    }
    return numbers;
  }

  private InputException unexpected(String key, String expected) {
    ScalarEvent scalar = scalars.get(key);
    return error(
        scalar.getStartMark(),
        key + " is " + Text.quote(scalar.getValue()) + "; write " + expected);
  }

  private InputException error(Optional<Mark> mark, String problem) {
    return new InputException(
        file + mark.map(at -> ": line " + (at.getLine() + 1)).orElse("") + ": " + problem);
  }
}
