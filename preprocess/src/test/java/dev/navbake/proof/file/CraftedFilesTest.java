package dev.navbake.proof.file;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.navbake.Engine;
import dev.navbake.Movement;
import dev.navbake.internal.format.Section;
import dev.navbake.proof.support.Baked;
import dev.navbake.proof.support.Forgery;
import dev.navbake.proof.support.Maps;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** False data with right checksums gives only the documented refusals; see {@link NavFuzzer}. */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CraftedFilesTest {
  private static final int MUTANTS = 120;
  private static final int[] EDGE_WORDS = {
    0, 1, -1, -2, 0x7FFF, 0xFFFF, 0x7FFF_7FFF, Integer.MAX_VALUE, Integer.MIN_VALUE
  };

  /** Each once let another exception out. One whose name says so must be found false. */
  @Test
  void findingsOfFuzzingGiveOnlyRefusals() throws IOException {
    List<Path> findings;
    try (Stream<Path> listing = Files.list(Baked.TESTDATA.resolve("fuzz/nav"))) {
      findings = listing.toList();
    }
    assertFalse(findings.isEmpty());
    for (Path finding : findings) {
      String name = finding.getFileName().toString();
      int refused =
          assertDoesNotThrow(() -> NavFuzzer.refusedCalls(Files.readAllBytes(finding)), name);
      assertTrue(refused > 0 || !name.startsWith("refused"), name);
    }
  }

  @ParameterizedTest
  @EnumSource
  void mutatedSectionsGiveOnlyRefusals(Engine engine) throws IOException {
    Random random = new Random(engine.id().hashCode());
    int refused = 0;
    for (Movement movement : Movement.values()) {
      byte[] sound = Baked.bytes(Maps.SAMPLE, Set.of(engine), movement, 1);
      assertEquals(0, NavFuzzer.refusedCalls(sound));
      for (int mutant = 0; mutant < MUTANTS; mutant++) {
        SortedMap<Long, byte[]> sections = Forgery.sections(sound);
        List<Long> types = List.copyOf(sections.keySet());
        long type = types.get(random.nextInt(types.size()));
        // These two are refused on opening if they are too short.
        boolean mayCut = type > Forgery.type(Section.REGIONS);
        sections.put(type, mutated(sections.get(type), mayCut, random));
        refused += NavFuzzer.refusedCalls(Forgery.assemble(sound, sections));
      }
    }
    assertTrue(refused > 0, "the mutants reach the engine");
  }

  private static byte[] mutated(byte[] section, boolean mayCut, Random random) {
    if (mayCut && random.nextInt(8) == 0) {
      return Arrays.copyOf(section, random.nextInt(section.length));
    }
    ByteBuffer words = Forgery.fields(section);
    for (int edits = 1 << random.nextInt(6); edits > 0; edits--) {
      int at = 2 * random.nextInt(section.length / 2 - 1);
      int word =
          switch (random.nextInt(4)) {
            case 0 -> words.getInt(at) ^ (1 << random.nextInt(Integer.SIZE));
            case 1 -> words.getInt(at) + random.nextInt(-16, 17);
            case 2 -> words.getInt(4 * random.nextInt(section.length / 4));
            default -> EDGE_WORDS[random.nextInt(EDGE_WORDS.length)];
          };
      words.putInt(at, word);
    }
    return section;
  }
}
