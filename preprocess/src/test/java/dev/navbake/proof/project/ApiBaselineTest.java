package dev.navbake.proof.project;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import dev.navbake.internal.bake.cli.Main;
import dev.navbake.proof.support.Baked;
import java.io.IOException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** What outside programs are written against changes only on purpose. See docs/testing.md. */
class ApiBaselineTest {
  private static final Set<String> PUBLIC_PACKAGES = Set.of("dev.navbake", "dev.navbake.bake");

  @Test
  void theJavaApiIsAsRecorded() throws IOException {
    compare("java.txt", javaApi());
  }

  @Test
  void theCommandLineIsAsRecorded() throws IOException, ReflectiveOperationException {
    Method build = Main.class.getDeclaredMethod("commandLine", String[].class);
    build.setAccessible(true);
    SortedSet<String> lines = new TreeSet<>();
    describe(((CommandLine) build.invoke(null, (Object) new String[0])).getCommandSpec(), lines);
    compare("command-line.txt", lines);
  }

  @Test
  void theJavaApiNamesNoInternalType() {
    assertEquals(
        List.of(), javaApi().stream().filter(line -> line.contains(".internal.")).toList());
  }

  private static void compare(String name, SortedSet<String> current) throws IOException {
    Path baseline = Baked.TESTDATA.resolve("api").resolve(name);
    if (Boolean.getBoolean("api.record")) {
      Files.writeString(baseline, String.join("\n", current) + "\n");
    }
    List<String> recorded = Files.readAllLines(baseline);
    String changes =
        Stream.concat(
                recorded.stream().filter(line -> !current.contains(line)).map("\n- "::concat),
                current.stream().filter(line -> !recorded.contains(line)).map("\n+ "::concat))
            .collect(Collectors.joining());
    assertEquals("", changes, "a lost line breaks users; record a new one with -Dapi.record=true");
  }

  private static SortedSet<String> javaApi() {
    SortedSet<String> lines = new TreeSet<>();
    for (JavaClass found : Product.CLASSES) {
      if (PUBLIC_PACKAGES.contains(found.getPackageName()) && isVisible(found.reflect())) {
        describe(found.reflect(), lines);
      }
    }
    return lines;
  }

  private static boolean isVisible(Class<?> type) {
    return type == null || (isExposed(type.getModifiers()) && isVisible(type.getEnclosingClass()));
  }

  private static boolean isExposed(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static void describe(Class<?> type, SortedSet<String> lines) {
    String prefix = type.getName() + ": ";
    lines.add(prefix + type.toGenericString());
    Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getInterfaces()))
        .filter(parent -> parent != Object.class)
        .forEach(parent -> lines.add(prefix + "is a " + parent.getTypeName()));
    BiConsumer<Member, String> add =
        (member, text) -> {
          if (isExposed(member.getModifiers()) && !member.isSynthetic()) {
            lines.add(prefix + text.replace(type.getName() + ".", ""));
          }
        };
    Stream.of(type.getDeclaredFields()).forEach(each -> add.accept(each, each.toGenericString()));
    Stream.of(type.getDeclaredMethods()).forEach(each -> add.accept(each, each.toGenericString()));
    Stream.of(type.getDeclaredConstructors())
        .forEach(each -> add.accept(each, each.toGenericString()));
    if (type.isEnum()) {
      for (Object constant : type.getEnumConstants()) {
        lines.add(prefix + ((Enum<?>) constant).name() + " is written " + constant);
      }
    }
  }

  private static void describe(CommandSpec command, SortedSet<String> lines) {
    String name = command.qualifiedName();
    lines.add(name);
    for (OptionSpec option : command.options()) {
      String required = option.required() ? ", required" : "";
      for (String flag : option.names()) {
        lines.add(name + " " + flag + " takes " + option.arity() + required);
      }
    }
    for (PositionalParamSpec argument : command.positionalParameters()) {
      lines.add(name + " argument " + argument.index() + " takes " + argument.arity());
    }
    command.subcommands().values().forEach(sub -> describe(sub.getCommandSpec(), lines));
  }
}
