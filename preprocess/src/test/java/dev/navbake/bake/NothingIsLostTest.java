package dev.navbake.bake;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.navbake.GridPath;
import dev.navbake.NavMap;
import dev.navbake.PathStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.function.Executable;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "links, and renames over a mapped file")
class NothingIsLostTest extends BakeTestBase {
  private final Baker baker = new Baker();

  @Test
  void anInputIsNotOverwrittenUnderAnyName() throws IOException {
    Path input = map("a.map");
    for (Path output :
        List.of(
            input,
            dir.resolve("./a.map"),
            Files.createSymbolicLink(dir.resolve("soft.nav"), input),
            Files.createLink(dir.resolve("hard.nav"), input),
            Files.createSymbolicLink(dir.resolve("here"), dir).resolve("a.map"))) {
      assertRefused("would overwrite the input", () -> baker.bake(input, output));
    }
    assertRefused("would overwrite", () -> baker.bake(input, dir.resolve("none/../a.map")));
  }

  @Test
  void norIsWhatAnInputNeedsOrAnyOtherFile() throws IOException {
    Path tileset = tileset("t.tsx");
    Path level = tiled("a.tmx", "t.tsx");
    Path other = map("b.map");
    baker.blocked("property:solid");
    assertRefused("a.tmx needs", () -> baker.bake(level, tileset));
    assertRefused("not a nav file", () -> baker.bake(level, other));
    assertRefused("not a nav file", () -> baker.bake(1, 1, (x, y) -> true, other));
    assertRefused("is not a folder", () -> baker.bake(level, other.resolve("a.nav")));
    assertRefused("this is a folder", () -> baker.bake(level, dir));
    assertRefused("need a folder", () -> baker.bakeAll(List.of(level), other));
  }

  @Test
  void twoLevelsCannotShareAnOutput() throws IOException {
    Path first = map("first.map");
    Path a = map("a.map");
    Path nav = Files.createDirectory(dir.resolve("nav"));
    Files.createSymbolicLink(nav.resolve("b.nav"), Path.of("a.nav"));
    for (Path rival : List.of(map("sub/a.map"), map("up/A.map"), map("b.map"))) {
      assertRefused("would both be baked to", () -> baker.bakeAll(List.of(first, a, rival), nav));
    }
    assertEquals(1, baker.bakeAll(List.of(a, dir.resolve("./a.map")), nav).size());
  }

  @Test
  void aGameThatHasTheOldFileMappedReadsOn() throws IOException {
    Path output = dir.resolve("level.nav");
    baker.bake(KEEP, output);
    NavMap old = NavMap.open(output.toFile());
    baker.bake(map("small.map"), output);
    assertEquals(PathStatus.FOUND, old.newFinder().find(0, 0, 31, 6, new GridPath()));
    assertEquals(4, NavMap.open(output.toFile()).width());
  }

  @Test
  void aLinkStaysALinkAndTheFileGetsOrdinaryPermissions() throws IOException {
    Path input = map("a.map");
    Path link = Files.createSymbolicLink(dir.resolve("link.nav"), Path.of("real/a.nav"));
    baker.bake(input, link);
    assertTrue(Files.isSymbolicLink(link));
    assertEquals(
        Files.getPosixFilePermissions(input),
        Files.getPosixFilePermissions(dir.resolve("real/a.nav")));

    Path loop = Files.createSymbolicLink(dir.resolve("loop.nav"), Path.of("loop.nav"));
    assertRefused("form a loop", () -> baker.bake(input, loop));
  }

  @Test
  void aFailedWriteLeavesNoTemporaryFile() throws IOException {
    Path input = map("a.map");
    assertRefused("cannot be written", () -> baker.bake(input, dir.resolve("n".repeat(300))));
  }

  @Test
  void onlyAnOldTemporaryFileIsSweptAway() throws IOException {
    Files.setLastModifiedTime(write(".navbake-old.tmp", ""), FileTime.fromMillis(1000));
    write(".navbake-in-use.tmp", "");
    baker.bakeAll(List.of(map("a.map")));
    assertEquals(List.of(".navbake-in-use.tmp", "a.map", "a.nav"), filesIn(dir));
  }

  private void assertRefused(String reason, Executable bake) throws IOException {
    List<String> before = filesAndLengths();
    String message = assertThrows(IOException.class, bake).getMessage();
    assertTrue(message.contains(reason), message);
    assertEquals(before, filesAndLengths());
  }

  private List<String> filesAndLengths() throws IOException {
    return filesIn(dir).stream().map(name -> name + dir.resolve(name).toFile().length()).toList();
  }
}
