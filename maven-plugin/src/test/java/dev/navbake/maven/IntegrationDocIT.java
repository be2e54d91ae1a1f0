package dev.navbake.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IntegrationDocIT {
  private static final Pattern SNIPPET = Pattern.compile("(?s)```java\n(.*?class (\\w+).*?)```");

  @Test
  void everyJavaSnippetCompiles(@TempDir Path dir) throws IOException {
    String doc = Files.readString(Path.of("..", "docs", "integration.md"));
    List<MatchResult> snippets = SNIPPET.matcher(doc).results().toList();
    assertEquals(doc.split("```java", -1).length - 1, snippets.size());
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", dir.toString()));
    for (MatchResult snippet : snippets) {
      arguments.add(
          Files.writeString(dir.resolve(snippet.group(2) + ".java"), snippet.group(1)).toString());
    }
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, arguments.toArray(new String[0]));
    assertEquals(0, status, errors.toString(StandardCharsets.UTF_8));
  }
}
