package dev.navbake.internal.bake.tools.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.navbake.internal.bake.core.Grid;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuerySetsTest {
  @ParameterizedTest
  @CsvSource({"1,1", "99,99", "2001,100", "20050,200"})
  void randomPairsShareStartsAndFollowTheSeed(int count, int starts) {
    Grid grid = Grid.of(1000, 1000, (x, y) -> true);
    List<Query> queries = QuerySets.withSharedStarts(grid, count, 1);
    assertEquals(count, queries.size());
    assertEquals(starts, queries.stream().map(Query::start).distinct().count());
    assertEquals(queries, QuerySets.withSharedStarts(grid, count, 1));
    assertNotEquals(queries, QuerySets.withSharedStarts(grid, count, 2));
  }
}
