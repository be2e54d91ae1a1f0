package dev.navbake.proof.queries;

import dev.navbake.PathFinder;
import dev.navbake.internal.bake.core.Layout;
import dev.navbake.proof.support.Landscape;
import dev.navbake.proof.support.Landscapes;
import dev.navbake.proof.support.Sandbox;
import dev.navbake.proof.support.Scenes;
import java.util.function.BiConsumer;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ArbitrarySupplier;

/** Generates levels of both kinds: plain, and with costs, barred sides and links. */
final class Playgrounds implements ArbitrarySupplier<Landscape> {
  @Override
  public Arbitrary<Landscape> get() {
    Arbitrary<Landscape> plain =
        new Scenes().get().map(scene -> new Landscape(Layout.of(scene.grid()), scene.seed()));
    return Arbitraries.oneOf(plain, new Landscapes().get());
  }

  /** Runs a check under each rule: on the baked map, then after edits, then after some of costs. */
  static void bakedThenEdited(Landscape level, BiConsumer<Sandbox, PathFinder> check) {
    Sandbox.underEachRule(
        level.layout(),
        level.seed(),
        box -> {
          check.accept(box, box.map.newFinder());
          for (int round = 0; round < 2; round++) {
            for (int edit = 0; edit < 5; edit++) {
              box.edit(true, round > 0);
            }
            check.accept(box, box.finders.get(box.random.nextInt(box.finders.size())));
          }
        });
  }
}
