package example;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.InputAdapter;
import com.badlogic.gdx.math.Vector2;
import java.util.function.UnaryOperator;

/** Turns the mouse and the keys into orders. */
final class Controls extends InputAdapter {
  private final Town town;
  private final UnaryOperator<Vector2> screenToWorld;
  private boolean showsRange;

  Controls(Town town, UnaryOperator<Vector2> screenToWorld) {
    this.town = town;
    this.screenToWorld = screenToWorld;
  }

  boolean showsRange() {
    return showsRange;
  }

  @Override
  public boolean touchDown(int screenX, int screenY, int pointer, int button) {
    Vector2 click = screenToWorld.apply(new Vector2(screenX, screenY));
    if (button == Input.Buttons.LEFT) {
      town.unit.goTo(click.x, click.y);
    } else if (button == Input.Buttons.RIGHT) {
      town.build(click.x, click.y);
    }
    return true;
  }

  @Override
  public boolean keyDown(int key) {
    showsRange ^= key == Input.Keys.SPACE;
    return key == Input.Keys.SPACE;
  }
}
