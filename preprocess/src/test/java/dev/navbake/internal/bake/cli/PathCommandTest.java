package dev.navbake.internal.bake.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathCommandTest extends QueryCommandTestBase {
  @Test
  void printsThePathAsTextAndAsJson() {
    run(0, "path all.nav 3,1 5,1 --engine bljps5");
    assertEquals("FOUND: length 4.00, 4 points, by bljps5\n3,1 3,0 5,0 5,1\n", out);
    run(0, "path all.nav 0,0 2,0 --json --cells");
    assertEquals(
        "{'status':'FOUND','length':2.0,'points':[[0,0],[1,0],[2,0]],"
            + "'engine':'hubs','nodesExpanded':0,'cost':2.0,'links':[]}\n",
        out.replace('"', '\''));
  }

  @Test
  void straightenDropsATurnAtTheSameLength() {
    run(0, "path jps.nav 7,1 0,3 --engine astar");
    assertHolds("length 8.66, 5 points", out);
    run(0, "path jps.nav 7,1 0,3 --engine astar --straighten");
    assertHolds("length 8.66, 4 points", out);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 | 3,1 5,1 --closed 4,0              | 3,1 3,5 5,5 5,1
          1 | 3,1 5,1 --closed 4,0 --closed 4,5 | NO_PATH: no path joins 3,1 and 5,1
          0 | 3,2 5,2 --opened 4,2              | length 2.00, 2 points
          0 | 4,2 9,2 --opened 4,2 --opened 8,2 | length 5.00
          0 | 3,1 5,1 --closed 4,0 --opened 4,3 | 3,1 3,3 5,3 5,1
          0 | 7,2 4,2 --approach                | 7,2 5,2
          0 | 0,2 -3,2 --approach               | NEAREST: length 0.00, 1 point
          0 | 5,2 2000000000,2 --approach --cells | 5,2 6,2 7,2
          0 | 0,0 3,0 --approach                | FOUND: length 3.00
          0 | 2,2 2,0 --closed 2,2 --approach   | FOUND: length 2.00
          0 | 0,0 3,4 --straighten --smooth     | length 5.00, 2 points
          0 | 5,2 9,2 --nearest                 | NEAREST: length 2.00
          0 | 0,0 3,4 --smooth                  | length 5.00, 2 points
          0 | 2,2 2,2                           | length 0.00, 1 point,
          1 | 4,1 0,0 --nearest                 | START_BLOCKED: the start 4,1 is blocked
          1 | 0,0 4,1                           | GOAL_BLOCKED: the goal 4,1 is blocked
          1 | 0,0 9,0 --json                    | :"NO_PATH","length":0.0,"points":[]
          """)
  void answers(int status, String arguments, String words) {
    run(status, "path all.nav " + arguments);
    assertHolds(words, out);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -1,0 1,1                  | the start -1,0 is off the map; give a cell from 0,0 to 9,5
          0,0 1,-1                  | the goal 1,-1 is off the map
          0,0 10,0 --nearest        | the goal 10,0 is off the map
          0,0 1,1 --closed -2,0     | the closed cell -2,0 is off the map
          0,0 1,1 --opened 0,6      | the opened cell 0,6 is off the map
          0,0 1,1 --opened 2,2 --closed 2,2 | both --closed and --opened
          0,0 1,1 --approach --nearest | give one
          -1,0 1,1 --approach       | the start -1,0 is off the map
          0,0 1,99999999999         | is off any map
          0,0 1;1                   | is no cell
          0,0 1,1 --engine hubs     | not baked for hubs; it has [astar, jps]
          0,0 1,1 --engine quick    | unknown engine 'quick'
          0,0 1,1 --cells --smooth  | not both
          0,0 1,1 --regions         | add --png
          """)
  void refuses(String arguments, String words) {
    assertRefused("path jps.nav " + arguments, words);
  }
}
