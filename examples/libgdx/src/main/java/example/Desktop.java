package example;

import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;

/** Opens the game's window. */
final class Desktop {
  private Desktop() {}

  /** Runs until the window is closed. */
  public static void main(String[] args) {
    Lwjgl3ApplicationConfiguration window = new Lwjgl3ApplicationConfiguration();
    window.setTitle("Left click: walk. Right click: wall or gate. Space: range.");
    window.setWindowedMode(1152, 640);
    window.disableAudio(true);
    new Lwjgl3Application(new TownGame(), window);
  }
}
