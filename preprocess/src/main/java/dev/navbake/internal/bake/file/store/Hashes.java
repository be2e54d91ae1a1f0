package dev.navbake.internal.bake.file.store;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.io.InputFiles;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/** SHA-256, in hex. */
public final class Hashes {
  private Hashes() {}

  /** Of the bytes from position to limit; the same as of a file that holds them. */
  public static String of(ByteBuffer bytes) {
    MessageDigest digest = sha256();
    digest.update(bytes.duplicate());
    return hex(digest);
  }

  /** Of the content of a file, or "absent": that a file is missing can decide a result too. */
  public static String of(Path file) throws InputException {
    if (!Files.isRegularFile(file)) {
      return "absent";
    }
    return InputFiles.read(
        file,
        in -> {
          MessageDigest digest = sha256();
          byte[] chunk = new byte[1 << 16];
          for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
            digest.update(chunk, 0, count);
          }
          return hex(digest);
        });
  }

  /** Of a list of texts, such that moving a character from one to the next changes it. */
  public static String of(List<String> texts) {
    MessageDigest digest = sha256();
    for (String text : texts) {
      digest.update(ByteBuffer.allocate(Integer.BYTES).putInt(0, text.length()));
      digest.update(text.getBytes(StandardCharsets.UTF_8));
    }
    return hex(digest);
  }

  private static String hex(MessageDigest digest) {
    return HexFormat.of().formatHex(digest.digest());
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every Java has SHA-256", e);
    }
  }
}
