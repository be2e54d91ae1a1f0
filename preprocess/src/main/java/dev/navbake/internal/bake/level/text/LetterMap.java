package dev.navbake.internal.bake.level.text;

import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.paint.Geometry;
import dev.navbake.internal.bake.level.paint.Painter;
import dev.navbake.internal.bake.level.rule.Rule;
import dev.navbake.internal.bake.level.source.Source;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A Moving AI map, whose cells {@code tile:} rules pick by their letter, in either case. */
public final class LetterMap implements Source {
  static final String WALKABLE = ".GS";
  static final String KNOWN = WALKABLE + "@OTW";

  /** Letters are ASCII. */
  static final int LETTERS = 128;

  private final int width;
  private final int height;

  /** By capital letter; null for one that the map lacks. */
  private final BitSet[] cellsOfLetter;

  LetterMap(int width, int height, BitSet[] cellsOfLetter) {
    this.width = width;
    this.height = height;
    this.cellsOfLetter = cellsOfLetter;
  }

  /** The capital letters that a rule names. Digits are meant for another format. */
  static IntStream lettersOf(Rule rule) {
    return rule.values().stream()
        .filter(value -> rule.kind() == Rule.Kind.TILE && value.matches("[!-~&&\\D]"))
        .mapToInt(value -> Character.toUpperCase(value.charAt(0)));
  }

  public Grid grid() {
    BitSet open = cellsOf(WALKABLE.chars());
    return Grid.of(width, height, (x, y) -> open.get(y * width + x));
  }

  @Override
  public String format() {
    return "Moving AI map";
  }

  @Override
  public Geometry geometry(List<Rule> rules) {
    return Geometry.ofRectangle(width, height, 1);
  }

  @Override
  public boolean hasPixels() {
    return false;
  }

  @Override
  public boolean pick(Rule rule, Painter painter) throws InputException {
    BitSet wanted = cellsOf(lettersOf(rule));
    painter.pixels(width, height, (x, y) -> wanted.get(y * width + x));
    return true;
  }

  @Override
  public List<String> suggestions() {
    return IntStream.range(0, LETTERS)
        .filter(letter -> cellsOfLetter[letter] != null)
        .mapToObj(letter -> "tile:" + (char) letter)
        .toList();
  }

  @Override
  public boolean ignores(Rule rule) {
    return lettersOf(rule)
        .noneMatch(letter -> KNOWN.indexOf(letter) >= 0 || cellsOfLetter[letter] != null);
  }

  @Override
  public Optional<Grid> withoutRules() {
    return Optional.of(grid());
  }

  @Override
  public boolean keepsOwnWalls() {
    return true;
  }

  private BitSet cellsOf(IntStream letters) {
    BitSet cells = new BitSet();
    letters
        .filter(letter -> cellsOfLetter[letter] != null)
        .forEach(l -> cells.or(cellsOfLetter[l]));
    return cells;
  }
}
