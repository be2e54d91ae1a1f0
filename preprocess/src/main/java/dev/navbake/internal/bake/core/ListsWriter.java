package dev.navbake.internal.bake.core;

import dev.navbake.internal.format.Lists;
import java.nio.ByteBuffer;
import java.util.function.IntConsumer;

/** Gathers items into numbered lists, in any order of lists, and writes them as {@code Lists}. */
public final class ListsWriter {
  private final int[] sizes;
  private final IntList lists = new IntList();
  private final IntList items = new IntList();

  public ListsWriter(int listCount) {
    sizes = new int[listCount];
  }

  public void add(int list, int item) {
    SectionWriter.checkFits(4L * items.size());
    sizes[list]++;
    lists.add(list);
    items.add(item);
  }

  /** A section of nothing but these lists, with 16-bit items. */
  public ByteBuffer toSectionOfU16() {
    SectionWriter out = new SectionWriter();
    write(out, 2, out::u16);
    return out.append(new byte[Lists.SPARE_BYTES]).finish();
  }

  /** A section of nothing but these lists, with 32-bit items. */
  public ByteBuffer toSectionOfI32() {
    SectionWriter out = new SectionWriter();
    write(out, 4, out::i32);
    return out.finish();
  }

  /** {@code writeItem} must write {@code itemBytes} to {@code out}. */
  public void write(SectionWriter out, int itemBytes, IntConsumer writeItem) {
    long firstItem = out.position() + 4L * (sizes.length + 2);
    SectionWriter.checkFits(firstItem + (long) itemBytes * items.size());
    out.i32(sizes.length);
    int[] next = new int[sizes.length + 1];
    for (int list = 0; list <= sizes.length; list++) {
      next[list] = list == 0 ? 0 : next[list - 1] + sizes[list - 1];
      out.i32((int) firstItem + itemBytes * next[list]);
    }
    int[] sorted = new int[items.size()];
    for (int index = 0; index < sorted.length; index++) {
      sorted[next[lists.get(index)]++] = items.get(index);
    }
    for (int item : sorted) {
      writeItem.accept(item);
    }
  }
}
