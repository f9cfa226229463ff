package org.frontfix.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.frontfix.api.Contract;
import org.frontfix.api.Market;
import org.frontfix.api.OptionType;
import org.frontfix.api.Result;
import org.frontfix.api.Status;
import org.frontfix.app.Pricer;

/** The contracts that the benchmarks price, and the check that they came out ok. */
final class Options {
  /** A contract with its market and spot. */
  record Option(Contract contract, Market market, double spot) {
    /** A result that is not ok would make the time meaningless. */
    double price(Pricer pricer) {
      Result result = pricer.price(contract, market, spot);
      if (result.status() != Status.OK) {
        throw new IllegalStateException(this + " is " + result);
      }
      return result.price().value();
    }
  }

  private Options() {}

  /** Reads a reference table, whose first seven columns describe the option. */
  static List<Option> read(String table) {
    try (Stream<String> lines = Files.lines(Path.of("app/src/test/resources/reference", table))) {
      return lines.skip(1).map(line -> parse(line.split(",", -1))).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Option parse(String[] cells) {
    double[] numbers = Arrays.stream(cells, 1, 7).mapToDouble(Double::parseDouble).toArray();
    OptionType type = OptionType.valueOf(cells[0].toUpperCase(Locale.ROOT));
    return new Option(
        new Contract(type, numbers[1], numbers[2]),
        new Market(numbers[3], numbers[4], numbers[5]),
        numbers[0]);
  }
}
