package dev.navbake.internal.bake.level;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.maps.objects.RectangleMapObject;
import com.badlogic.gdx.maps.tiled.TiledMap;
import com.badlogic.gdx.maps.tiled.TiledMapTileLayer;
import com.badlogic.gdx.maps.tiled.TmxMapLoader;
import com.badlogic.gdx.maps.tiled.renderers.BatchTiledMapRenderer;
import com.badlogic.gdx.maps.tiled.renderers.IsometricTiledMapRenderer;
import com.badlogic.gdx.maps.tiled.renderers.OrthogonalTiledMapRenderer;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Rectangle;
import dev.navbake.NavMap;
import dev.navbake.internal.bake.core.Grid;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlacementTest extends BakedLevelTestBase {
  private static final int WIDTH = 24;
  private static final int HEIGHT = 10;

  /** libGDX's loader, with images that need no graphics. */
  private static final class Loader extends TmxMapLoader {
    TiledMap read(Path file) {
      FileHandle handle = new FileHandle(file.toFile());
      root = xml.parse(handle);
      return loadTiledMap(
          handle,
          null,
          name ->
              new TextureRegion() {
                @Override
                public int getRegionWidth() {
                  return WIDTH;
                }

                @Override
                public int getRegionHeight() {
                  return HEIGHT;
                }
              });
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"orthogonal", "isometric"})
  void eachFlippedCellIsWhereLibGdxDrawsItsTile(String orientation) throws IOException {
    for (int wall = 0; wall < 12; wall++) {
      Path file = map(orientation, wall);
      TiledMap loaded = new Loader().read(file);
      float[] centre = drawnCentre(loaded, orientation);
      NavMap map = bake(file, "--blocked layer:W --flip-y");
      int x = map.cellX(centre[0], centre[1]);
      int y = map.cellY(centre[0], centre[1]);
      assertTrue(((TiledMapTileLayer) loaded.getLayers().get("W")).getCell(x, y) != null);
      assertFalse(map.isWalkable(x, y));
      assertAt(centre[0], centre[1], map, x, y);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " --cell-size 2", " --cell-size 7"})
  void anObjectBlocksTheCellWhereLibGdxLoadsIt(String cellSize) throws IOException {
    Path file = map("orthogonal", 0);
    Rectangle box = loadedObject(file);
    NavMap map = bake(file, "--blocked layer:O --flip-y" + cellSize);
    assertEquals(
        1,
        map.width() * map.height()
            - Grid.of(map.width(), map.height(), map::isWalkable).openCount());
    for (float inset : new float[] {0.01f, 0.99f}) {
      assertFalse(
          map.isWalkable(
              map.cellX(box.x + inset, box.y + inset), map.cellY(box.x + inset, box.y + inset)));
    }
  }

  @Test
  void anIsometricObjectIsLoadedInTileHeightsAlongTheGrid() throws IOException {
    Path file = writeQuoted("b.tmx", Files.readString(map("isometric", 0)).replace("55", "25"));
    Rectangle box = loadedObject(file);
    assertFalse(
        bake(file, "--blocked layer:O --flip-y")
            .isWalkable((int) box.x / HEIGHT, (int) box.y / HEIGHT));
    assertEquals(".... .... ..#.", grid(file, "--blocked layer:O --flip-y"));
  }

  @Test
  void withoutAFlipCoordinatesAreThoseOfTheEditor() throws IOException {
    assertAt(60, 15, bake(map("orthogonal", 0), "--blocked layer:W"), 2, 1);
    // The top corner of the diamond is three half tiles from the left.
    assertAt(48, 20, bake(map("isometric", 0), "--blocked layer:W"), 2, 1);
    assertAt(36, 2.5, bake(map("isometric", 0), "--blocked layer:W --cell-size 12"), 0, 0);
    assertAt(
        24,
        8,
        bake(TESTDATA.resolve("cases/levels/ldtk-093-tags.ldtk"), "--blocked layer:Walls --flip-y"),
        1,
        0);
    assertAt(1.5, 0.5, bake(write("a.csv", "1,0\n0,0"), "--blocked tile:1 --flip-y"), 1, 0);
    assertAt(3, 1, bake(write("a.pgm", "P2 4 2 1 0 1 1 1 1 1 1 1"), "--cell-size 2"), 1, 0);
  }

  @Test
  void aRosMapIsInMetresWhicheverWayItsRowsAreCounted() throws IOException {
    write("m.pgm", "P2 3 2 1 0 1 1 1 1 1");
    String yaml = "image: m.pgm\nfree_thresh: 0.2\nresolution: 0.5\norigin:\n- 10\n- -20\n- ";
    Path turned = write("m.yaml", yaml + Math.PI / 2);
    assertAt(9.25, -18.75, bake(turned, ""), 2, 0);
    assertAt(9.25, -18.75, bake(turned, "--flip-y"), 2, 1);
    assertAt(10.25, -19.75, bake(write("m.yaml", yaml + 0), "--flip-y"), 0, 0);
    assertBakeRefused("'origin' must be a list of 3 numbers", write("m.yaml", yaml + "x"), "");
    assertBakeRefused("resolution is '0'", write("m.yaml", yaml.replace("0.5", "0") + 0), "");
  }

  private static Rectangle loadedObject(Path file) {
    return ((RectangleMapObject) new Loader().read(file).getLayers().get("O").getObjects().get(0))
        .getRectangle();
  }

  private static void assertAt(double worldX, double worldY, NavMap map, int x, int y) {
    assertEquals(worldX, map.worldX(x, y), 1e-6);
    assertEquals(worldY, map.worldY(x, y), 1e-6);
    assertEquals(List.of(x, y), List.of(map.cellX(worldX, worldY), map.cellY(worldX, worldY)));
  }

  /** The centre of the one tile that libGDX's renderer draws. */
  private static float[] drawnCentre(TiledMap map, String orientation) {
    List<float[]> centres = new ArrayList<>();
    Batch batch =
        (Batch)
            Proxy.newProxyInstance(
                Batch.class.getClassLoader(),
                new Class<?>[] {Batch.class},
                (proxy, method, args) -> {
                  if (method.getName().equals("draw") && args[1] instanceof float[] corners) {
                    centres.add(
                        new float[] {
                          (corners[Batch.X1] + corners[Batch.X3]) / 2,
                          (corners[Batch.Y1] + corners[Batch.Y3]) / 2
                        });
                  }
                  return method.getName().equals("getColor") ? Color.WHITE : null;
                });
    BatchTiledMapRenderer renderer =
        orientation.equals("isometric")
            ? new IsometricTiledMapRenderer(map, batch)
            : new OrthogonalTiledMapRenderer(map, batch);
    renderer.setView(new Matrix4(), -500, -500, 1000, 1000);
    renderer.renderTileLayer((TiledMapTileLayer) map.getLayers().get("W"));
    assertEquals(1, centres.size());
    return centres.get(0);
  }

  /** Four tiles by three, of which one is a wall, and an object of one pixel. */
  private Path map(String orientation, int wall) throws IOException {
    return writeQuoted(
        "a.tmx",
        """
        <map orientation='%s' width='4' height='3' tilewidth='%d' tileheight='%d'>
         <tileset firstgid='1' name='t'><tile id='0'><image source='t.png'/></tile></tileset>
         <layer name='W' width='4' height='3'><data encoding='csv'>%s</data></layer>
         <objectgroup name='O'><object id='1' x='55' y='6' width='1' height='1'/></objectgroup>
        </map>"""
            .formatted(
                orientation,
                WIDTH,
                HEIGHT,
                IntStream.range(0, 12)
                    .mapToObj(i -> i == wall ? "1" : "0")
                    .collect(Collectors.joining(","))));
  }
}
