package dev.navbake.proof.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.navbake.Movement;
import dev.navbake.NavFormatException;
import dev.navbake.internal.bake.core.Layout;
import dev.navbake.internal.bake.core.Placement;
import dev.navbake.proof.support.Baked;
import dev.navbake.proof.support.Forgery;
import dev.navbake.proof.support.Landscapes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** As {@link CraftedFilesTest}, for files with costs, barred sides, links and a world. */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CraftedTerrainTest {
  private static final int LEVELS = Integer.getInteger("navbake.levels", 6);
  private static final int MUTANTS = 40;

  @ParameterizedTest
  @EnumSource
  void mutatedSectionsGiveOnlyRefusals(Movement movement) throws IOException {
    Random random = new Random(movement.id().hashCode());
    int refused = 0;
    for (int level = 0; level < LEVELS; level++) {
      Layout land = Landscapes.any(9, 8, random);
      Layout placed = new Layout(land.grid(), land.surface(), List.of(), Placement.ofCells(2, 3));
      byte[] sound = Baked.bytes(placed, movement, 1 + level % 3 / 2);
      assertEquals(0, NavFuzzer.refusedCalls(sound));
      for (int mutant = 0; mutant < MUTANTS; mutant++) {
        refused += refusals(mutated(sound, random));
      }
    }
    assertTrue(refused > 0, "the mutants reach the queries");
  }

  private static int refusals(byte[] file) throws IOException {
    try {
      return NavFuzzer.refusedCalls(file);
    } catch (NavFormatException refusedOnOpening) {
      return 0;
    }
  }

  /** The lists of links come last in their section, so half of the edits go near an end. */
  private static byte[] mutated(byte[] sound, Random random) {
    SortedMap<Long, byte[]> sections = Forgery.sections(sound);
    List<byte[]> all = List.copyOf(sections.values());
    for (int edits = 1 << random.nextInt(6); edits > 0; edits--) {
      ByteBuffer words = Forgery.fields(all.get(random.nextInt(all.size())));
      int count = words.limit() / 4;
      int at = 4 * (count - 1 - random.nextInt(random.nextBoolean() ? count : Math.min(count, 30)));
      int[] choices = {0, -1, random.nextInt(), words.getInt(at) ^ (1 << random.nextInt(32))};
      words.putInt(at, choices[random.nextInt(choices.length)]);
    }
    return Forgery.assemble(sound, sections);
  }
}
