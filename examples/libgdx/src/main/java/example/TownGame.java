package example;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.graphics.glutils.ShapeRenderer;
import com.badlogic.gdx.maps.tiled.TiledMap;
import com.badlogic.gdx.maps.tiled.TmxMapLoader;
import com.badlogic.gdx.maps.tiled.renderers.OrthogonalTiledMapRenderer;
import com.badlogic.gdx.math.GridPoint2;
import com.badlogic.gdx.utils.ScreenUtils;
import com.badlogic.gdx.utils.viewport.FitViewport;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.navbake.DistanceField;
import dev.navbake.Walker;

/** Draws the town. */
final class TownGame extends ApplicationAdapter {
  private static final int TILE = 16;
  private static final int GATE_TILE = 9;
  private static final int WALL_TILE = 10;
  private static final Color RANGE_COLOR = new Color(1, 1, 1, 0.35f);
  private static final Color UNIT_COLOR = new Color(0.16f, 0.18f, 0.55f, 1);

  private final OrthographicCamera camera = new OrthographicCamera();
  private TiledMap level;
  private Town town;
  private Controls controls;
  private Viewport viewport;
  private OrthogonalTiledMapRenderer tiles;
  private ShapeRenderer shapes;

  @Override
  public void create() {
    level = new TmxMapLoader().load("levels/town.tmx");
    town = new Town(level);
    viewport = new FitViewport(town.map.width() * TILE, town.map.height() * TILE, camera);
    controls = new Controls(town, viewport::unproject);
    Gdx.input.setInputProcessor(controls);
    tiles = new OrthogonalTiledMapRenderer(level);
    shapes = new ShapeRenderer();
  }

  @Override
  public void resize(int width, int height) {
    viewport.update(width, height, true);
  }

  @Override
  public void render() {
    town.update(Gdx.graphics.getDeltaTime());

    ScreenUtils.clear(Color.BLACK);
    tiles.setView(camera);
    tiles.render();
    drawBuildings();
    Gdx.gl.glEnable(GL20.GL_BLEND);
    shapes.setProjectionMatrix(camera.combined);
    shapes.begin(ShapeRenderer.ShapeType.Filled);
    if (controls.showsRange()) {
      drawRange(town.range());
    }
    drawUnit(town.unit);
    shapes.end();
  }

  @Override
  public void dispose() {
    shapes.dispose();
    tiles.dispose();
    level.dispose();
  }

  private void drawBuildings() {
    tiles.getBatch().begin();
    for (GridPoint2 wall : town.walls) {
      drawTile(WALL_TILE, wall.x, wall.y, TILE);
    }
    drawTile(GATE_TILE, town.gate.x(0), town.gate.y(0), town.isGateOpen() ? TILE / 4 : TILE);
    tiles.getBatch().end();
  }

  private void drawTile(int id, int x, int y, int height) {
    TextureRegion picture = level.getTileSets().getTile(id).getTextureRegion();
    tiles.getBatch().draw(picture, x * TILE, y * TILE, TILE, height);
  }

  private void drawRange(DistanceField range) {
    shapes.setColor(RANGE_COLOR);
    for (int index = 0; index < range.size(); index++) {
      shapes.rect(range.x(index) * TILE + 1, range.y(index) * TILE + 1, TILE - 2, TILE - 2);
    }
  }

  private void drawUnit(Walker unit) {
    shapes.setColor(UNIT_COLOR);
    float x = unit.x();
    float y = unit.y();
    for (int index = 0; index < unit.waypointCount(); index++) {
      shapes.rectLine(x, y, unit.waypointX(index), unit.waypointY(index), 1.5f);
      x = unit.waypointX(index);
      y = unit.waypointY(index);
      shapes.circle(x, y, index == unit.waypointCount() - 1 ? 4 : 1.5f, 16);
    }
    shapes.circle(unit.x(), unit.y(), 7, 24);
    shapes.setColor(Color.GOLD);
    shapes.circle(unit.x(), unit.y(), 5, 24);
  }
}
