package dev.navbake.spec;

import static dev.navbake.spec.BadFile.require;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** A close block of the gates section: its scale, and the numbers of its tiles. */
record CloseTiles(long scale, BitSet tiles) {
  /** By tile. */
  static Map<Integer, CloseTiles> readAll(Span section, Board board, Terrain terrain) {
    long most = section.unsigned(4, 4);
    require(most <= section.length / 28, "the most close tiles");
    Map<Integer, Integer> lightest = new HashMap<>();
    board.openCells.forEach(
        cell -> lightest.merge(board.tileOf(cell), terrain.weight(cell), Math::min));
    Map<Integer, CloseTiles> all = new HashMap<>();
    for (Map.Entry<Integer, Integer> block :
        board.blockOffsets(section, section.i32(32)).entrySet()) {
      CloseTiles close = read(section, block.getValue(), board);
      require(close.tiles.get(block.getKey()), "a tile is close to itself");
      require(close.tiles.cardinality() <= most, "no tile has more than the most close tiles");
      long floor = close.scale * terrain.leastWeight;
      require(
          close.scale >= 1
              && close.tiles.stream()
                  .filter(lightest::containsKey)
                  .allMatch(tile -> lightest.get(tile) >= floor),
          "the scale of a close block");
      all.put(block.getKey(), close);
    }
    return all;
  }

  private static CloseTiles read(Span section, int start, Board board) {
    int left = section.u16(start + 8);
    int top = section.u16(start + 10);
    int columns = section.u16(start + 12);
    int rows = section.u16(start + 14);
    require(
        board.contains(new Xy(8 * (left + columns - 1), 8 * (top + rows - 1))),
        "a box of tiles is on the map");
    BitSet tiles = new BitSet();
    for (int word = 0; word < Span.up(columns * rows, 64) / 64; word++) {
      int at = start + 16 + 12 * word;
      require(section.i32(at + 8) == tiles.cardinality(), "the close tiles of the words before");
      for (long bits = section.unsigned(at, 8); bits != 0; bits &= bits - 1) {
        int bit = 64 * word + Long.numberOfTrailingZeros(bits);
        require(bit < columns * rows, "bits past the box are 0");
        tiles.set(board.tileOf(new Xy(8 * (left + bit % columns), 8 * (top + bit / columns))));
      }
    }
    require(section.i32(start + 4) == tiles.cardinality(), "the count of close tiles");
    return new CloseTiles(section.unsigned(start, 4), tiles);
  }
}
