package dev.navbake.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.navbake.NavMap;
import dev.navbake.internal.bake.cli.Main;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.codehaus.plexus.configuration.xml.XmlPlexusConfiguration;
import org.codehaus.plexus.util.ReflectionUtils;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.codehaus.plexus.util.xml.Xpp3DomBuilder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The goal without Maven, for the cases that need no real build. */
class BakeMojoTest {
  @TempDir private Path dir;
  private final List<String> log = new ArrayList<>();
  private long builds;

  @BeforeEach
  void addLevels() throws IOException {
    Files.createDirectories(dir.resolve("levels"));
    for (String name : List.of("a", "b")) {
      Files.writeString(
          dir.resolve("levels/" + name + ".map"),
          "type octile\nheight 2\nwidth 3\nmap\n...\n..@\n");
    }
  }

  @Test
  void eachOptionOfTheCommandIsADocumentedParameterThatReachesIt() throws Exception {
    ByteArrayOutputStream help = new ByteArrayOutputStream();
    Main.run(new String[] {"bake", "--help"}, help, help);
    Set<String> options = new TreeSet<>();
    Pattern.compile("(?m)^  (?:-\\w,|   ) --([\\w-]+)")
        .matcher(help.toString(StandardCharsets.UTF_8))
        .results()
        .forEach(match -> options.add(match.group(1)));
    options.removeAll(Set.of("help", "version", "json"));
    options.addAll(Set.of("levels", "skip"));

    String doc = Files.readString(Path.of("../docs/integration.md"));
    Set<String> parameters = new TreeSet<>();
    for (String name : Declaration.parameters()) {
      assertTrue(doc.contains("`" + name + "`"), name);
      String option = name.replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
      parameters.add(option);
      if (field(name).getDeclaringClass() == BakeParameters.class) {
        List<String> words =
            mojo("x", xml("<" + name + ">true</" + name + ">")).arguments(List.of(name));
        assertEquals(
            List.of("--" + option + (field(name).getType() == boolean.class ? "" : "=true")),
            words);
      }
    }
    assertEquals(options, parameters);
  }

  @Test
  void valuesKeepTheirCommasAndTheirOrder() throws Exception {
    Xpp3Dom xml =
        xml(
            "<costProperty>p</costProperty><link>1,2:3,4</link><door/><cost><a>2:tile:1,2</a><b>3:tile:1</b></cost>");
    assertEquals(
        List.of("--cost-property=p", "--link=1,2:3,4", "--cost=2:tile:1,2", "--cost=3:tile:1"),
        mojo("x", xml).arguments(Stream.of(xml.getChildren()).map(Xpp3Dom::getName).toList()));
  }

  @Test
  void mistakesAreRefusedByName() {
    assertFails("<blokced> is no parameter", "<blokced>tile:1</blokced>");
    assertFails("<blocked> is given twice", "<blocked>tile:1</blocked><blocked>tile:2</blocked>");
    assertFails("the agent size must be 1 to 255", "<agentSize>0</agentSize>");
    assertFails("'big' is no size", "<maxSize>big</maxSize>");
    assertFails("four-way", "<movement>hop</movement>");
    assertFails("<levels> is empty", "<levels/>");
    assertFails("no such file", "<levels><level>none</level></levels>");
    assertFalse(Files.exists(dir.resolve("nav")));
  }

  @Test
  void twoExecutionsMayShareAFolderButNotAFile() throws Exception {
    String first = "<levels><l>levels/a.map</l></levels>";
    String second = "<levels><l>levels/b.map</l></levels><agentSize>2</agentSize>";
    build(first, second);
    build(first, second);
    assertEquals(List.of("a.nav", "b.nav"), shipped("nav"));
    build(second, first);
    assertEquals(List.of("a.nav", "b.nav"), shipped("nav"));
    assertFails("'0' and '1' would both write it", first, "<agentSize>2</agentSize>");
    assertEquals(
        1, NavMap.wrap(ByteBuffer.wrap(Files.readAllBytes(dir.resolve("nav/a.nav")))).agentSize());
  }

  @Test
  void whatAChangedPomNoLongerAsksForGoes() throws Exception {
    build("", "<output>large</output>");
    build("<levels><l>levels/a.map</l></levels>");
    assertEquals(List.of("a.nav"), shipped("nav"));
    assertEquals(List.of(), shipped("large"));
  }

  @Test
  void pruningCanBeTurnedOffAndSparesOtherFiles() throws Exception {
    build("");
    Files.delete(dir.resolve("levels/b.map"));
    build("<prune>false</prune>");
    assertEquals(List.of("a.nav", "b.nav"), shipped("nav"));
    Files.writeString(dir.resolve("nav/b.nav"), "mine");
    build("");
    assertEquals("mine", Files.readString(dir.resolve("nav/b.nav")));
  }

  @Test
  void aLostCopyIsRestoredWithNoBake() throws Exception {
    build("");
    Files.delete(dir.resolve("nav/a.nav"));
    build("");
    assertEquals(List.of("2 levels: 2 up to date, in " + dir.resolve("nav")), log);
    assertEquals(List.of("a.nav", "b.nav"), shipped("nav"));
  }

  @Test
  void aCheckFailsUntilTheOutputIsBaked() throws Exception {
    build("<skip>true</skip>");
    assertFails("a.nav: stale", "<check>true</check>");
    assertFalse(Files.exists(dir.resolve("nav")));
    build("");
    build("<check>true</check>");
    assertEquals(List.of("2 levels: 2 up to date"), log);
  }

  @Test
  void warningsReachTheLog() throws Exception {
    build("<level>One</level>");
    assertTrue(log.get(0).startsWith("warning: ") && log.get(0).contains("--level"), log.get(0));
  }

  private void assertFails(String words, String... configurations) {
    String message =
        assertThrows(MojoFailureException.class, () -> build(configurations)).getMessage();
    assertTrue(message.contains(words), message);
  }

  /** Runs an execution for each configuration. */
  private void build(String... configurations) throws Exception {
    log.clear();
    Plugin plugin = new Plugin();
    for (String configuration : configurations) {
      PluginExecution execution = new PluginExecution();
      execution.setId(String.valueOf(plugin.getExecutions().size()));
      execution.setConfiguration(xml(configuration));
      plugin.addExecution(execution);
    }
    builds++;
    for (PluginExecution execution : plugin.getExecutions()) {
      BakeMojo mojo = mojo(execution.getId(), (Xpp3Dom) execution.getConfiguration());
      field("plugin").set(mojo, plugin);
      field("buildStart").set(mojo, builds);
      mojo.setLog(new ListLog());
      mojo.execute();
    }
  }

  /** Sets the parameters as Maven would. */
  private BakeMojo mojo(String id, Xpp3Dom configuration) throws IllegalAccessException {
    BakeMojo mojo = new BakeMojo();
    field("execution").set(mojo, id);
    field("levels").set(mojo, List.of(file("levels")));
    field("output").set(mojo, file("nav"));
    field("workFolder").set(mojo, file("target/navbake"));
    field("prune").set(mojo, true);
    for (Xpp3Dom element : configuration.getChildren()) {
      if (Declaration.parameters().contains(element.getName())) {
        Field field = field(element.getName());
        field.set(mojo, value(element, field.getType()));
      }
    }
    return mojo;
  }

  private Object value(Xpp3Dom element, Class<?> type) {
    return switch (type.getSimpleName()) {
      case "String" -> element.getValue();
      case "boolean" -> Boolean.valueOf(element.getValue());
      case "File" -> file(element.getValue());
      case "List" -> Stream.of(element.getChildren()).map(each -> file(each.getValue())).toList();
      default -> new XmlPlexusConfiguration(element);
    };
  }

  private static Field field(String name) {
    Field field = ReflectionUtils.getFieldByNameIncludingSuperclasses(name, BakeMojo.class);
    field.setAccessible(true);
    return field;
  }

  private static Xpp3Dom xml(String elements) throws Exception {
    return Xpp3DomBuilder.build(new StringReader("<c>" + elements + "</c>"));
  }

  private File file(String name) {
    return dir.resolve(name).toFile();
  }

  private List<String> shipped(String folder) throws IOException {
    try (Stream<Path> files = Files.list(dir.resolve(folder))) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  private final class ListLog extends SystemStreamLog {
    @Override
    public void info(CharSequence line) {
      log.add(line.toString());
    }

    @Override
    public void warn(CharSequence line) {
      log.add("warning: " + line);
    }
  }
}
