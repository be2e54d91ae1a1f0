package dev.navbake.internal.bake.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.navbake.Engine;
import dev.navbake.Movement;
import dev.navbake.internal.bake.core.Grid;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Holds the figures that do not depend on the clock. */
class BenchCommandTest extends QueryCommandTestBase {
  private List<String> values(String key) {
    return Pattern.compile('"' + key + "\":\"?([^,\"}]+)")
        .matcher(out)
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  @Test
  void timesAnEngineBesideAStar() throws IOException {
    Files.writeString(folder.resolve("a.scen"), "0 a 0 0 3 0 3\n0 a 0 0 5 0 5\n");
    run(0, "bench all.nav --scenario a.scen --engine hubs --seconds 0.01 --cold --json");
    assertEquals(List.of("astar", "hubs", "hubs"), values("engine"));
    assertEquals(List.of("2", "2", "2", "2"), values("queries"));
    assertEquals(List.of("5.0", "0.0"), values("nodesExpanded"));
    assertEquals(List.of("0.0", "0.0"), values("bytesAllocated"));
    assertEquals("1.0", values("speedup").get(0));
    assertEquals(1, values("openMillis").size());
  }

  @Test
  void timesEveryCellOnFreshPairsAndWithColdCaches() {
    run(0, "bench all.nav --engine hubs --fresh --cells --cold-caches --seconds 0.01 --json");
    assertHolds("{\"queries\":2000,\"fresh\":true,\"cells\":true,", out);
    assertEquals(List.of("astar", "hubs", "hubs"), values("engine"));
    assertEquals(List.of("0.0", "0.0"), values("bytesAllocated"));
    assertEquals(List.of("5"), values("queriesOfBurst"));
  }

  @Test
  void timesEachKindOfExtraQuery() throws IOException {
    bake("field.nav", Grid.of(20, 20, (x, y) -> x + y > 0), Set.of(Engine.JPS), Movement.SQUEEZE);
    run(0, "bench field.nav --random 50 --seconds 0.01 --extras");
    String kinds =
        "distance +50,nearest +50,closed-legal,closed-detour,built-0.2%,built-2%,walled-find,"
            + "walled-near,build-or-raze,cut-and-mend,map-of +1,approach +50,straighten +50,field +20";
    for (String kind : kinds.split(",", -1)) {
      assertTrue(Pattern.compile("\njps +" + kind + " ").matcher(out).find(), out);
    }
  }

  @Test
  void refusesWhatItCannotTime() {
    assertRefused("bench jps.nav --random 5 --scenario a.scen", "give --scenario or --random");
    assertRefused("bench jps.nav --fresh --scenario a.scen", "give --scenario or --fresh");
    assertRefused("bench jps.nav --seconds NaN", "give more than 0");
    assertRefused("bench jps.nav --engine hubs", "not baked for hubs");
  }
}
