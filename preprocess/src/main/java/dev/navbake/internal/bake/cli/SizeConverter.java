package dev.navbake.internal.bake.cli;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a size such as 65536, 1.5MB or 512KiB, rounding down to whole bytes. */
final class SizeConverter implements ITypeConverter<Long> {
  private static final Pattern SIZE = Pattern.compile("(\\d+|\\d*\\.\\d+) ?(?:([kmg])(i?))?b?");

  @Override
  public Long convert(String text) {
    Matcher size = SIZE.matcher(text.strip().toLowerCase(Locale.ROOT));
    long bytes = 0;
    if (size.matches()) {
      int power = size.group(2) == null ? 0 : "kmg".indexOf(size.group(2)) + 1;
      BigDecimal unit = BigDecimal.valueOf("i".equals(size.group(3)) ? 1024 : 1000).pow(power);
      BigDecimal exact = new BigDecimal(size.group(1)).multiply(unit);
      bytes = exact.min(BigDecimal.valueOf(Long.MAX_VALUE)).longValue();
    }
    if (bytes < 1) {
      throw new TypeConversionException(
          "'" + text + "' is no size; give one above 0, such as 65536, 500KB, 1.5MB or 2MiB");
    }
    return bytes;
  }
}
