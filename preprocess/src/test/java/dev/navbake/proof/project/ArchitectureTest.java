package dev.navbake.proof.project;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import dev.navbake.GridPath;
import dev.navbake.Movement;
import dev.navbake.PathStatus;
import dev.navbake.internal.bake.core.Grid;
import dev.navbake.internal.bake.core.Layout;
import dev.navbake.internal.bake.core.Surface;
import dev.navbake.internal.bake.tools.check.CostChecker;
import dev.navbake.internal.bake.tools.check.CostDijkstra;
import dev.navbake.internal.bake.tools.check.Dijkstra;
import dev.navbake.internal.bake.tools.check.PathChecker;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Packages depend one way, and what checks the engines owes them nothing. */
class ArchitectureTest {
  /** Lowest first. A package, with those under it, may use only earlier rows. */
  private static final List<String> LAYERS =
      List.of(
          "internal.grid",
          "internal.format",
          "internal.map",
          "internal.search",
          "",
          "internal.bake.core",
          "internal.bake.level internal.bake.section.cells",
          "internal.bake.section.jump internal.bake.section.rank internal.bake.file",
          "internal.bake.section.box internal.bake.section.bljps internal.bake.section.hubs"
              + " internal.bake.section.gates",
          "internal.bake.section.plan internal.bake.tools.check",
          "internal.bake.batch internal.bake.tools.render",
          "bake",
          "internal.bake.cli");

  private static final String[] RUNTIME_INTERNALS = {
    "dev.navbake.internal.grid..",
    "dev.navbake.internal.format..",
    "dev.navbake.internal.map..",
    "dev.navbake.internal.search.."
  };

  @Test
  void packagesUseOnlyLowerLayers() {
    List<String> upward = new ArrayList<>();
    for (JavaClass type : Product.CLASSES) {
      String from = partOf(type);
      for (Dependency dependency : type.getDirectDependenciesFromSelf()) {
        JavaClass target = dependency.getTargetClass().getBaseComponentType();
        if (target.getName().startsWith("dev.navbake.")) {
          String to = partOf(target);
          if (!to.equals(from) && layerOf(to) >= layerOf(from)) {
            upward.add(dependency.getDescription());
          }
        }
      }
    }
    assertEquals(List.of(), upward);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(Product.CLASSES);
  }

  @Test
  void runtimeInternalsNeverUseThePublicPackage() {
    noClasses()
        .that()
        .resideInAnyPackage(RUNTIME_INTERNALS)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.navbake")
        .check(Product.CLASSES);
  }

  /** Follows the dependencies by hand, to stop at the grid and the answer that are judged. */
  @Test
  void theReferenceSharesNoCodeWithTheEngines() {
    Set<String> given =
        Set.of(
            Grid.class.getName(),
            Layout.class.getName(),
            Surface.class.getName(),
            Surface.Link.class.getName(),
            Surface.Side.class.getName(),
            Movement.class.getName(),
            PathStatus.class.getName(),
            GridPath.class.getName());
    List<JavaClass> reached =
        new ArrayList<>(
            Stream.of(Dijkstra.class, PathChecker.class, CostDijkstra.class, CostChecker.class)
                .map(Product.CLASSES::get)
                .toList());
    for (int next = 0; next < reached.size(); next++) {
      for (Dependency dependency : reached.get(next).getDirectDependenciesFromSelf()) {
        JavaClass target = dependency.getTargetClass().getBaseComponentType();
        String name = target.getName();
        if (name.startsWith("dev.navbake.") && !given.contains(name) && !reached.contains(target)) {
          assertEquals(
              Dijkstra.class.getPackageName(),
              target.getPackageName(),
              dependency.getDescription());
          reached.add(target);
        }
      }
    }
    noClasses()
        .that()
        .resideOutsideOfPackages("..check..", "..render..", "..cli..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..check..")
        .check(Product.CLASSES);
  }

  @Test
  void theRuntimeNeedsOnlyTheJdk() {
    classes()
        .that()
        .resideOutsideOfPackage("..bake..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("dev.navbake..", "java..")
        .check(Product.CLASSES);
  }

  /** The package that stands for a class in the layers. */
  private static String partOf(JavaClass type) {
    return type.getPackageName()
        .replaceFirst("^dev\\.navbake\\.?", "")
        .replaceFirst("^(internal\\.bake\\.(?:section\\.|tools\\.)?+\\w+)\\..*", "$1");
  }

  private static int layerOf(String part) {
    return IntStream.range(0, LAYERS.size())
        .filter(layer -> List.of(LAYERS.get(layer).split(" ")).contains(part))
        .findFirst()
        .orElseThrow(() -> new AssertionError("give package " + part + " a place in LAYERS"));
  }
}
