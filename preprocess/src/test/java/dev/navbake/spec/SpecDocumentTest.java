package dev.navbake.spec;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.navbake.Engine;
import dev.navbake.Movement;
import dev.navbake.proof.support.Baked;
import dev.navbake.proof.support.Maps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the example and the table of engines in format-spec.md to the tool's output. */
class SpecDocumentTest {
  /** An offset and 16 bytes; a comment may follow. */
  private static final int HEX_COLUMNS = 52;

  private static String spec;

  @BeforeAll
  static void readSpec() throws IOException {
    spec = Files.readString(Path.of("..", "format-spec.md"));
  }

  @Test
  void theExampleIsWhatTheToolBakes() {
    byte[] baked = bakeExample(Engine.HUBS);
    StringBuilder dump = new StringBuilder();
    for (int at = 0; at < baked.length; at += 16) {
      String bytes =
          HexFormat.ofDelimiter(" ").formatHex(baked, at, Math.min(at + 16, baked.length));
      dump.append(String.format(Locale.ROOT, "%03x  ", at)).append(bytes).append('\n');
    }
    String shown =
        fenced("hex")
            .lines()
            .map(line -> line.substring(0, Math.min(line.length(), HEX_COLUMNS)).strip() + "\n")
            .collect(Collectors.joining());
    assertEquals(dump.toString(), shown);
    assertTrue(spec.contains("takes " + baked.length + " bytes"));
  }

  @Test
  void theExampleQueryHasThePathAndCostShown() {
    Hubs hubs = new SecondReader(bakeExample(Engine.HUBS)).hubs.orElseThrow();
    Hubs.Route route = hubs.find(new Xy(0, 2), new Xy(4, 2), true).orElseThrow();
    assertEquals(
        fenced("path").strip(),
        route.points().stream().map(Xy::toString).collect(Collectors.joining(" ")));
    assertTrue(spec.contains(String.format(Locale.ROOT, "4 S + 2 D = %,d,", route.cost())));
    assertEquals(Optional.empty(), hubs.find(new Xy(0, 2), new Xy(2, 2), true));
  }

  @Test
  void eachEngineBakesTheSectionsOfItsRow() {
    String table = find("(?s)\\| Engines \\| Further sections \\|(.*?)\n\n", spec);
    for (Engine engine : Engine.values()) {
      String row = find("(?m)^\\|[^|]*`" + Pattern.quote(engine.id()) + "`[^|]*\\|(.*)", table);
      Set<Long> types = new HashSet<>(Set.of(1L, 2L));
      Pattern.compile("`[a-z-]+`")
          .matcher(row)
          .results()
          .forEach(name -> types.add(Long.valueOf(find("(\\d+) " + name.group(), headings()))));
      assertEquals(types, new Frame(bakeExample(engine)).sections.keySet(), engine.id());
    }
  }

  private static byte[] bakeExample(Engine engine) {
    return Baked.bytes(
        Maps.drawn(fenced("map").split("\n")), Set.of(engine), Movement.NO_CORNER_CUTTING, 1);
  }

  private static String headings() {
    return spec.lines().filter(line -> line.startsWith("### ")).collect(Collectors.joining("\n"));
  }

  private static String fenced(String tag) {
    return find("(?s)```" + tag + "\n(.*?)```", spec);
  }

  private static String find(String pattern, String text) {
    Matcher matcher = Pattern.compile(pattern).matcher(text);
    assertTrue(matcher.find(), "format-spec.md lacks " + pattern);
    return matcher.group(1);
  }
}
