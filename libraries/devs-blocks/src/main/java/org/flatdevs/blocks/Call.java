package org.flatdevs.blocks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A value as it is typed, in the form of a call: {@code name(1, 2: 3, key=4)}. A reader takes the
 * arguments that it knows, and then has any other refused.
 */
final class Call {
  private static final int LONGEST = 1_000_000;
  private static final Pattern FORM =
      Pattern.compile("\\s*(\\w+)\\s*\\((.*)\\)\\s*", Pattern.DOTALL);
  private static final Pattern NAMED = Pattern.compile("([A-Za-z]+)\\s*=\\s*(.*)", Pattern.DOTALL);
  private static final Pattern NUMBER =
      Pattern.compile("(?i)[+-]?((\\d++\\.?\\d*+|\\.\\d++)(e[+-]?\\d{1,3})?|inf(inity)?)");

  final String name;
  final List<String> plain = new ArrayList<>();
  final List<double[]> pairs = new ArrayList<>();
  final Map<String, String> named = new LinkedHashMap<>();

  private Call(String name) {
    this.name = name;
  }

  static Call parse(String text) {
    Require.that(
        text.length() <= LONGEST, "The length of the text", text.length(), "at most " + LONGEST);
    Matcher form = FORM.matcher(text);
    if (!form.matches()) {
      throw new IllegalArgumentException("Write a number, or a name with its numbers in brackets.");
    }
    Call call = new Call(form.group(1).toLowerCase(Locale.ROOT));
    if (!form.group(2).isBlank()) {
      for (String argument : form.group(2).split(",", -1)) {
        call.add(argument.strip());
      }
    }
    return call;
  }

  private void add(String argument) {
    Matcher key = NAMED.matcher(argument);
    String[] halves = argument.split(":", 2);
    if (key.matches()) {
      if (named.put(key.group(1).toLowerCase(Locale.ROOT), key.group(2)) != null) {
        throw new IllegalArgumentException(key.group(1) + " is given twice.");
      }
    } else if (halves.length == 2 && isNumber(halves[0])) {
      pairs.add(new double[] {number(halves[0]), number(halves[1])});
    } else {
      plain.add(argument);
    }
  }

  static boolean isNumber(String text) {
    return NUMBER.matcher(text.strip()).matches();
  }

  static double number(String text) {
    String bare = text.strip();
    if (!isNumber(bare)) {
      throw new IllegalArgumentException(quote(bare) + " is not a number.");
    }
    if (bare.toLowerCase(Locale.ROOT).contains("inf")) {
      return bare.startsWith("-") ? -Block.NEVER : Block.NEVER;
    }
    return Require.finite(quote(bare), Double.parseDouble(bare));
  }

  static String quote(String text) {
    return '"'
        + (text.length() > 60 ? text.substring(0, 60) + "..." : text).replaceAll("\\p{Cc}", "?")
        + '"';
  }

  /** A number as short as will read back the same. JDKs differ in what Double.toString gives. */
  static String text(double number) {
    if (!Double.isFinite(number)) {
      return String.valueOf(number);
    }
    for (int digits = 1; ; digits++) {
      BigDecimal rounded = new BigDecimal(number).round(new MathContext(digits));
      if (rounded.doubleValue() == number) {
        return Math.abs(rounded.scale()) < 20 ? rounded.toPlainString() : rounded.toString();
      }
    }
  }

  boolean has(String key) {
    return named.containsKey(key);
  }

  /** Takes an argument by its name, or else the next that has none. */
  double take(String key) {
    if (!has(key) && plain.isEmpty()) {
      throw new IllegalArgumentException(name + " needs its " + key + ".");
    }
    return has(key) ? takeNamed(key, 0) : number(plain.remove(0));
  }

  double takeNamed(String key, double otherwise) {
    String text = named.remove(key);
    return text == null ? otherwise : number(text);
  }

  List<double[]> takePairs() {
    List<double[]> taken = List.copyOf(pairs);
    pairs.clear();
    return taken;
  }

  void requireNoMore(String form) {
    if (!plain.isEmpty() || !pairs.isEmpty() || !named.isEmpty()) {
      throw new IllegalArgumentException(
          (named.isEmpty()
                  ? "It has too many numbers"
                  : "It does not take " + named.keySet().iterator().next() + " here")
              + ". Write "
              + form
              + ", with a point as the decimal mark.");
    }
  }
}
