package org.frontfix.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.frontfix.api.Contract;
import org.frontfix.api.Estimate;
import org.frontfix.api.Market;
import org.frontfix.api.OptionType;
import org.frontfix.api.Quantity;
import org.frontfix.api.Result;
import org.frontfix.api.Status;
import org.frontfix.app.Pricer;
import org.frontfix.benchmarks.Options.Option;

/** Counts how often a stated error fails to reach a much tighter solve, on seeded contracts. */
public final class ErrorSurvey {
  private static final String RAPM = "model=rapm model.mu=0.8";
  private static final String ILLIQUID = "model=frey-patie model.rho=0.1";
  private static final String CAPPED = ILLIQUID + " model.cap=0.9";
  private static final String PLAIN = "model=black-scholes";
  private static final String FINE = "grids=128,256,512,1024";

  /** The ranges from which contracts are drawn; docs/errors.md lists them. */
  private enum Range {
    PERPETUAL,
    USUAL,
    WIDE,
    SMALL
  }

  /** A status, and the largest distance to the tight solve as a multiple of the stated error. */
  private record Finding(boolean ok, double miss) {}

  private ErrorSurvey() {}

  public static void main(String[] args) {
    System.out.println("range, model, tolerance, contracts, ok, understated, worst multiple");
    for (String model : List.of(PLAIN, ILLIQUID, RAPM)) {
      survey(Range.PERPETUAL, model, 50_000, "tolerance=1e-12", "1e-4", "1e-10");
    }
    survey(Range.WIDE, PLAIN, 50_000, "grids=64,128,256", "1e-4", "1e-6");
    survey(Range.SMALL, PLAIN, 20_000, "grids=64,128,256", "1e-4", "1e-6");
    survey(Range.SMALL, RAPM, 1000, FINE, "1e-4", "1e-6");
    survey(Range.USUAL, RAPM, 3000, FINE, "1e-4", "1e-6");
    survey(Range.WIDE, RAPM, 1000, FINE, "1e-4", "1e-6");
    survey(Range.USUAL, CAPPED, 1000, FINE, "1e-4");
  }

  private static void survey(
      Range range, String model, int count, String tighter, String... tolerances) {
    SplittableRandom random = new SplittableRandom(1);
    List<Option> options = IntStream.range(0, count).mapToObj(i -> draw(range, random)).toList();
    List<Result> truths = options.parallelStream().map(pricer(model + " " + tighter)).toList();
    for (String tolerance : tolerances) {
      Function<Option, Result> pricer = pricer(model + " tolerance=" + tolerance);
      double[] misses =
          IntStream.range(0, count)
              .parallel()
              .mapToObj(i -> compare(pricer.apply(options.get(i)), truths.get(i)))
              .filter(Finding::ok)
              .mapToDouble(Finding::miss)
              .sorted()
              .toArray();
      long understated = Arrays.stream(misses).filter(miss -> miss > 1).count();
      System.out.printf(
          "%s, %s, %s, %d, %d, %d, %.2f%n",
          range, model, tolerance, count, misses.length, understated, misses[misses.length - 1]);
    }
  }

  private static Finding compare(Result result, Result truth) {
    double worst = 0;
    for (Quantity quantity : Quantity.values()) {
      Optional<Estimate> stated = result.estimate(quantity);
      Optional<Estimate> better = truth.estimate(quantity);
      if (stated.isPresent() && better.isPresent()) {
        double miss = Math.abs(stated.get().value() - better.get().value()) - better.get().error();
        worst = miss > 0 ? Math.max(worst, miss / stated.get().error()) : worst;
      }
    }
    return new Finding(result.status() == Status.OK, worst);
  }

  private static Option draw(Range range, SplittableRandom random) {
    OptionType type = random.nextBoolean() ? OptionType.PUT : OptionType.CALL;
    double rate = yieldIn(range, random);
    int kind = random.nextInt(8);
    boolean none = kind < 2 && (range != Range.PERPETUAL || type == OptionType.PUT);
    double dividend = none ? 0 : kind == 2 ? rate : yieldIn(range, random);
    if (range == Range.SMALL && kind == 3) {
      // A put needs no rate if the dividend is negative, and a call the reverse.
      rate = type == OptionType.PUT ? 0 : -rate;
      dividend = type == OptionType.PUT ? -dividend : 0;
    }
    double years =
        switch (range) {
          case PERPETUAL -> Contract.PERPETUAL;
          case USUAL, SMALL -> between(0.02, 5, random);
          case WIDE -> between(1 / 365.0, 150, random);
        };
    double volatility =
        switch (range) {
          case PERPETUAL -> between(0.05, 1, random);
          case USUAL, SMALL -> between(0.1, 0.7, random);
          case WIDE -> between(0.02, 4, random);
        };
    double farthest =
        range == Range.USUAL || range == Range.SMALL || random.nextBoolean() ? 1.4 : 20;
    return new Option(
        new Contract(type, 100, years),
        new Market(rate, dividend, volatility),
        100 * between(1 / farthest, farthest, random));
  }

  private static double yieldIn(Range range, SplittableRandom random) {
    return switch (range) {
      case PERPETUAL -> between(0.001, 0.2, random);
      case USUAL -> between(0.005, 0.12, random);
      case SMALL -> between(1e-7, 0.01, random);
      case WIDE -> 0.6 * Math.pow(random.nextDouble(), 2);
    };
  }

  /** Draws evenly on a logarithmic scale. */
  private static double between(double low, double high, SplittableRandom random) {
    return low * Math.pow(high / low, random.nextDouble());
  }

  private static Function<Option, Result> pricer(String settings) {
    Pricer.Builder builder = Pricer.builder();
    for (String setting : settings.split(" ", -1)) {
      String[] parts = setting.split("=", 2);
      builder.set(parts[0], parts[1]);
    }
    Pricer pricer = builder.build();
    return option -> pricer.price(option.contract(), option.market(), option.spot());
  }
}
