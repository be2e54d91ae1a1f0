package dev.navbake.proof.engines;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.navbake.ClosedCells;
import dev.navbake.GridPath;
import dev.navbake.Movement;
import dev.navbake.NavMap;
import dev.navbake.PathFinder;
import dev.navbake.PathStatus;
import dev.navbake.proof.support.Baked;
import dev.navbake.proof.support.Maps;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** One map serves any number of threads. */
class SharedMapTest {
  private static final int THREADS = 8;
  private static final int QUERIES_A_THREAD = 125_000;

  @Test
  void eightThreadsAnswerAMillionQueriesAsOneDoes() throws Exception {
    NavMap map = Baked.map(Maps.rooms(24, 20, 5, new Random(1)), Movement.NO_CORNER_CUTTING);
    ClosedCells door = map.newClosedCells();
    door.close(8, 8);
    List<Callable<long[]>> shares =
        IntStream.range(0, THREADS)
            .<Callable<long[]>>mapToObj(seed -> () -> answers(map, door, seed))
            .toList();
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      List<Future<long[]>> together = pool.invokeAll(shares);
      for (int share = 0; share < THREADS; share++) {
        assertArrayEquals(shares.get(share).call(), together.get(share).get());
      }
    } finally {
      pool.shutdownNow();
    }
  }

  /** A hash of each answer. Half the threads share the closed cells too. */
  private static long[] answers(NavMap map, ClosedCells door, int seed) {
    List<PathFinder> finders = Baked.finders(map);
    finders.forEach(finder -> finder.setClosedCells(seed % 2 == 0 ? door : null));
    Random random = new Random(seed);
    GridPath path = new GridPath();
    long[] answers = new long[QUERIES_A_THREAD];
    for (int query = 0; query < answers.length; query++) {
      int x = random.nextInt(map.width());
      int y = random.nextInt(map.height());
      PathFinder finder = finders.get(query % finders.size());
      PathStatus status =
          finder.find(x, y, random.nextInt(map.width()), random.nextInt(map.height()), path);
      long hash = 31L * status.name().hashCode() + Double.hashCode(path.length());
      for (int index = 0; index < path.size(); index++) {
        hash = (hash * 31 + path.x(index)) * 31 + path.y(index);
      }
      answers[query] = hash;
    }
    return answers;
  }
}
