package org.flatdevs.state.internal.copy;

import java.io.File;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Currency;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The JDK's classes that never change and are known by their contents, with the text that stands
 * for each in a file.
 */
public final class Values {
  private record Form<T>(
      String name, Class<T> type, Function<T, String> writer, Function<String, T> reader) {
    String write(Object value) {
      return writer.apply(type.cast(value));
    }
  }

  private static final Set<Class<?>> BOXES =
      Set.of(
          Boolean.class,
          Character.class,
          Byte.class,
          Short.class,
          Integer.class,
          Long.class,
          Float.class,
          Double.class);

  private static final List<Form<?>> FORMS =
      List.of(
          form(BigInteger.class, Values::hex, Values::unhex),
          form(
              BigDecimal.class,
              number -> hex(number.unscaledValue()) + " " + number.scale(),
              text -> new BigDecimal(unhex(word(text, 0)), number(text, 1))),
          form(MathContext.class, MathContext::new),
          form(
              Duration.class,
              time -> time.getSeconds() + " " + time.getNano(),
              text -> Duration.ofSeconds(Long.parseLong(word(text, 0)), number(text, 1))),
          form(Instant.class, Instant::parse),
          form(LocalDate.class, LocalDate::parse),
          form(LocalTime.class, LocalTime::parse),
          form(LocalDateTime.class, LocalDateTime::parse),
          form(OffsetTime.class, OffsetTime::parse),
          form(OffsetDateTime.class, OffsetDateTime::parse),
          // The offset tells the two passes through a repeated hour apart.
          form(
              ZonedDateTime.class,
              time -> time.toLocalDateTime() + " " + time.getOffset() + " " + time.getZone(),
              text ->
                  ZonedDateTime.ofStrict(
                      LocalDateTime.parse(word(text, 0)),
                      ZoneOffset.of(word(text, 1)),
                      ZoneId.of(word(text, 2)))),
          form(ZoneId.class, ZoneId::of),
          form(
              Year.class,
              year -> String.valueOf(year.getValue()),
              text -> Year.of(number(text, 0))),
          form(
              YearMonth.class,
              month -> month.getYear() + " " + month.getMonthValue(),
              text -> YearMonth.of(number(text, 0), number(text, 1))),
          form(MonthDay.class, MonthDay::parse),
          form(Period.class, Period::parse),
          form(UUID.class, UUID::fromString),
          form(Locale.class, Values::localeText, Values::locale),
          form(Currency.class, Currency::getInstance),
          form(URI.class, URI::create),
          form(File.class, File::new),
          form(Path.class, Path::of),
          form(
              Pattern.class,
              pattern -> pattern.flags() + " " + pattern.pattern(),
              text -> Pattern.compile(text.substring(text.indexOf(' ') + 1), number(text, 0))),
          form(
              OptionalInt.class,
              held -> held.isEmpty() ? "" : String.valueOf(held.getAsInt()),
              text -> text.isEmpty() ? OptionalInt.empty() : OptionalInt.of(number(text, 0))),
          form(
              OptionalLong.class,
              held -> held.isEmpty() ? "" : String.valueOf(held.getAsLong()),
              text ->
                  text.isEmpty() ? OptionalLong.empty() : OptionalLong.of(Long.parseLong(text))),
          form(
              OptionalDouble.class,
              held -> held.isEmpty() ? "" : Double.toHexString(held.getAsDouble()),
              text ->
                  text.isEmpty()
                      ? OptionalDouble.empty()
                      : OptionalDouble.of(Double.parseDouble(text))));

  private Values() {}

  static boolean includes(Class<?> type) {
    return type.isPrimitive()
        || BOXES.contains(type)
        || type == String.class
        || type == Class.class
        || Enum.class.isAssignableFrom(type)
        || formOf(type).isPresent();
  }

  /** Reading a primitive field makes a new box each time, so only these cannot go by identity. */
  static boolean isComparedByValue(Object part) {
    return BOXES.contains(part.getClass()) || part instanceof Primitives;
  }

  /** Whether two values cannot be told apart. */
  public static boolean areEqual(Object one, @Nullable Object other) {
    return one.equals(other)
        || (one instanceof Pattern
            && other instanceof Pattern
            && textOf(one).equals(textOf(other)));
  }

  /** The name of a value's form. It is no box, string, class or enum. */
  public static String nameOf(Object value) {
    return formOf(value.getClass()).orElseThrow().name;
  }

  public static String textOf(Object value) {
    return formOf(value.getClass()).orElseThrow().write(value);
  }

  public static Object parse(String name, String text) {
    return FORMS.stream()
        .filter(form -> form.name.equals(name))
        .findFirst()
        .orElseThrow(
            () -> new IllegalArgumentException("there is no kind of value called " + name + "."))
        .reader
        .apply(text);
  }

  private static Optional<Form<?>> formOf(Class<?> type) {
    // A modeller's own subclass, as of BigDecimal, may have fields that change.
    return FORMS.stream()
        .filter(
            form ->
                form.type.isAssignableFrom(type)
                    && (CopyStrategies.isJdk(type) || form.type == Path.class))
        .findFirst();
  }

  private static <T> Form<T> form(Class<T> type, Function<String, T> reader) {
    return form(type, Object::toString, reader);
  }

  private static <T> Form<T> form(
      Class<T> type, Function<T, String> writer, Function<String, T> reader) {
    return new Form<>(type.getSimpleName(), type, writer, reader);
  }

  private static String word(String text, int position) {
    return text.split(" ", -1)[position];
  }

  private static int number(String text, int position) {
    return Integer.parseInt(word(text, position));
  }

  /** Decimal digits would take quadratic time to read. */
  private static String hex(BigInteger number) {
    return HexFormat.of().formatHex(number.toByteArray());
  }

  private static BigInteger unhex(String text) {
    return new BigInteger(HexFormat.of().parseHex(text));
  }

  /** A language tag has the script and the extensions, but drops a part that is not well formed. */
  private static String localeText(Locale locale) {
    String tag = locale.toLanguageTag();
    return Locale.forLanguageTag(tag).equals(locale)
        ? tag
        : String.join("|", locale.getLanguage(), locale.getCountry(), locale.getVariant());
  }

  @SuppressWarnings("deprecation") // Locale.of came after Java 17.
  private static Locale locale(String text) {
    String[] parts = text.split("\\|", 3);
    return parts.length == 1
        ? Locale.forLanguageTag(text)
        : new Locale(parts[0], parts[1], parts[2]);
  }
}
