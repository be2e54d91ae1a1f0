package dev.navbake.internal.bake.batch;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.file.store.NavSignature;
import dev.navbake.internal.bake.file.store.SafeFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Refuses a bake that would lose a file: an input, another output, or anything not baked. */
final class Clashes {
  private Clashes() {}

  static void refuse(List<Reading> readings, boolean willWrite) throws InputException {
    Map<Object, String> sources = new HashMap<>();
    for (Reading reading : readings) {
      Path input = reading.target().input();
      sources.put(identity(input), "the input " + input);
      for (Path reference : reading.references()) {
        sources.putIfAbsent(identity(reference), reference + ", which " + input + " needs");
      }
    }
    Map<String, Job> outputs = new HashMap<>();
    for (Reading reading : readings) {
      for (Job job : reading.jobs()) {
        String source = Files.exists(job.output) ? sources.get(identity(job.output)) : null;
        if (source != null) {
          throw new InputException(
              job.output + ": the output would overwrite " + source + "; choose another with -o");
        }
        Job rival = outputs.putIfAbsent(portableName(job.output), job);
        if (rival != null) {
          throw sharedOutput(rival, job);
        }
        if (willWrite && job.outcome == null) {
          refuseUnfit(job.output);
        }
      }
    }
  }

  /** The second test catches a tileset's image, and the slip {@code navbake bake -o *.map}. */
  static void refuseUnfit(Path output) throws InputException {
    Path target = SafeFile.checkWritable(output);
    if (SafeFile.length(target) > 0 && !NavSignature.isOn(target)) {
      throw new InputException(
          output
              + ": the output would overwrite a file that is not a nav file;"
              + " choose another with -o, or delete it first");
    }
  }

  private static InputException sharedOutput(Job first, Job second) {
    String alike =
        first.output.equals(second.output)
            ? ""
            : " ("
                + second.output
                + " is the same file, by a link or where letter case is ignored)";
    return new InputException(
        first.place()
            + " and "
            + second.place()
            + " would both be baked to "
            + first.output
            + alike
            + "; rename one, or bake them to different folders");
  }

  /** The same for every name of one file, through links of either kind. */
  private static Object identity(Path file) {
    try {
      Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
      return key == null ? file.toRealPath() : key;
    } catch (IOException missing) {
      return file;
    }
  }

  /** Windows and macOS take some different names for one, and a game ships to them too. */
  private static String portableName(Path file) throws InputException {
    return Normalizer.normalize(SafeFile.resolve(file).toString(), Normalizer.Form.NFC)
        .toLowerCase(Locale.ROOT);
  }
}
