package dev.navbake.spec;

import static dev.navbake.spec.BadFile.require;

import java.util.ArrayList;
import java.util.List;

/** The shared structure "lists": the bytes of each item of each list, and where the last ends. */
record ItemLists(List<List<Span>> lists, int end) {
  static ItemLists read(Span section, int start, int count, int itemBytes) {
    require(section.i32(start) == count, "the count of lists");
    int at = start + 4 * (count + 2);
    require(section.i32(start + 4) == at, "the items follow the offsets");
    List<List<Span>> lists = new ArrayList<>();
    for (int list = 0; list < count; list++) {
      int end = section.i32(start + 8 + 4 * list);
      List<Span> items = new ArrayList<>();
      for (; at < end; at += itemBytes) {
        items.add(section.part(at, itemBytes));
      }
      require(at == end, "a list holds whole items");
      lists.add(items);
    }
    return new ItemLists(lists, at);
  }

  /** A section of 16-bit items and spare bytes. */
  static List<List<Integer>> readU16(Span section, int count) {
    ItemLists read = read(section, 0, count, 2);
    section.endsAt(read.end, 16);
    return read.lists.stream()
        .map(list -> list.stream().map(item -> item.u16(0)).toList())
        .toList();
  }
}
