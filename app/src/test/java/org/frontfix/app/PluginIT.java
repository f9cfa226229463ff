package org.frontfix.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.frontfix.api.Contract;
import org.frontfix.api.Estimate;
import org.frontfix.api.Market;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plugins compiled outside the build, dropped into the packaged application. */
class PluginIT {
  private static final String CONTRACT =
      "price --format csv strike=100 spot=105 rate=0.06 dividend=0.06 volatility=0.2 ";

  private static Installed app;
  private static Path example;

  @BeforeAll
  static void install(@TempDir Path folder) throws IOException {
    app = Installed.in(folder);
    example = app.buildPlugin(app.home().resolve("examples/plugin/src/main/java"), "example");
  }

  @Test
  void theExamplesPerpetualPricesAreTheirClosedForms() throws IOException {
    Market market = new Market(0.06, 0.06, 0.2);
    Contract put = Contract.put(100, Contract.PERPETUAL);
    assertPrice("map=tangent", Independent.perpetual(put, market, 105)[0], 1e-12);
    // With r = q, S + shift is a plain Black-Scholes asset; lapsing adds to both rates.
    assertPrice(
        "model=displaced model.shift=20",
        Independent.perpetual(Contract.put(120, Contract.PERPETUAL), market, 125)[0],
        1e-12);
    assertPrice(
        "model=cancellable model.hazard=0.1",
        Independent.perpetual(put, new Market(0.16, 0.16, 0.2), 105)[0],
        1e-12);
  }

  @Test
  void aMapAndAVarianceModelWorkUnchangedForAFiniteMaturity() throws IOException {
    Estimate shifted =
        Cases.pricer("tolerance=1e-9")
            .price(Contract.put(120, 1), new Market(0.06, 0.06, 0.2), 125)
            .price();
    assertPrice(
        "model=displaced model.shift=20 map=tangent maturity=1", shifted.value(), shifted.error());
    Run.Cells row =
        app.frontfix(CONTRACT + "model=cancellable maturity=1 --plugins", example).row();
    assertThat(row.text("status")).isEqualTo("unsupported");
    assertThat(row.text("message")).contains("cancellable", "stepped in time");
  }

  @Test
  void theManualLeadsFromAnEmptyFolderToAPrice() throws IOException {
    List<String> blocks =
        Pattern.compile("```\\w+\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(app.home().resolve("docs/plugins.md")))
            .results()
            .map(block -> block.group(1))
            .toList();
    Files.createDirectories(app.work().resolve("src/cev"));
    Files.writeString(app.work().resolve("src/module-info.java"), blocks.get(0));
    Files.writeString(app.work().resolve("src/cev/Cev.java"), blocks.get(1));
    String path = Path.of(System.getProperty("java.home"), "bin") + ":" + System.getenv("PATH");
    Run run =
        app.start(
            Map.of("FRONTFIX", app.home().toString(), "PATH", path), "sh", "-ec", blocks.get(2));
    assertThat(run.out()).as(run.err()).contains("cev: ").endsWith("status    ok\n");

    // This test runs on the class path, and the jar has no META-INF/services.
    Pricer flat =
        Pricer.builder()
            .plugins(app.work().resolve("my-plugins"))
            .set("model", "cev")
            .set("model.skew", "0")
            .build();
    Cases.assertCovers(
        flat.price(Contract.put(10, Contract.PERPETUAL), new Market(0.05, 0, Math.sqrt(0.1)), 10)
            .price(),
        2.5,
        0,
        "cev");
  }

  @Test
  void aBuildsTargetFolderLoadsAsItIs() throws IOException {
    Path target = app.buildPlugin(app.home().resolve("examples/plugin/src/main/java"), "target");
    Files.move(app.work().resolve("target-classes"), target.resolve("classes"));
    assertThat(app.frontfix("plugins --plugins", target).out()).contains("tangent: ");
  }

  @Test
  void theDefaultFolderIsReadAndACopyOfTheApiHidesNothing() throws IOException {
    Path jar =
        Files.copy(example.resolve("example.jar"), app.home().resolve("plugins/example.jar"));
    Path api =
        Files.copy(
            app.home().resolve("lib/frontfix-api.jar"), app.home().resolve("plugins/api.jar"));
    try {
      assertThat(app.frontfix("plugins").out())
          .contains("tangent: ", "model.shift: ", "plugins/example.jar");
    } finally {
      Files.delete(jar);
      Files.delete(api);
    }
  }

  @Test
  void aBrokenJarAMissingDependencyAndADuplicateNameEachNameTheJar() throws IOException {
    Path broken = Files.createDirectories(app.work().resolve("broken"));
    Files.writeString(broken.resolve("torn.jar"), "not a zip");
    app.frontfix("plugins --plugins", broken).assertRefused("torn.jar");

    app.frontfix("plugins --plugins", model("twin", "rapm", "return 0.04;"))
        .assertRefused("duplicate", "twin.jar", "frontfix-models.jar");

    Path sources = Files.createDirectories(app.work().resolve("needy-sources"));
    Files.writeString(
        sources.resolve("module-info.java"), "module needy { requires org.example.plugin; }");
    Path needy = Files.createDirectories(app.work().resolve("needy"));
    String modules = example + File.pathSeparator + app.home().resolve("lib/frontfix-api.jar");
    Installed.tool(
        "javac", "-p", modules, "-d", sources.resolve("out"), sources.resolve("module-info.java"));
    Installed.tool(
        "jar", "--create", "--file", needy.resolve("needy.jar"), "-C", sources.resolve("out"), ".");
    app.frontfix("plugins --plugins", needy)
        .assertRefused("needy.jar", "org.example.plugin not found");
  }

  @ParameterizedTest
  @CsvSource({
    "thrower, throw new IllegalStateException();, perpetual",
    "nan, return spot > 120 ? Double.NaN : 0.04;, perpetual",
    "late, return spot > 120 ? Double.NaN : 0.04;, 1"
  })
  void aModelThatThrowsOrReturnsNanFailsByName(String name, String body, String maturity)
      throws IOException {
    Run run =
        app.frontfix(
            CONTRACT + "model=" + name + " maturity=" + maturity + " --plugins",
            model(name, name, body));
    assertThat(run.row().text("status")).isEqualTo("failed");
    assertThat(run.row().text("message")).contains("model " + name);
    assertThat(run.row().text("price")).isEmpty();
    assertThat(run.err()).isEmpty();
    assertThat(run.code()).isOne();
  }

  private static void assertPrice(String settings, double expected, double slack)
      throws IOException {
    Run.Cells row = app.frontfix(CONTRACT + settings + " --plugins", example).row();
    assertThat(row.text("status")).as("%s", row).isEqualTo("ok");
    assertThat(row.number("price"))
        .as(settings)
        .isCloseTo(expected, within(row.number("price_error") + slack));
  }

  private static Path model(String module, String name, String body) throws IOException {
    Path sources = Files.createDirectories(app.work().resolve(module + "-sources"));
    Files.writeString(
        sources.resolve("module-info.java"),
        "module %1$s { requires org.frontfix.api; provides org.frontfix.api.spi.ModelProvider with %1$s.Mine; }"
            .formatted(module));
    Files.writeString(
        sources.resolve("Mine.java"),
        """
        package %s;
        import org.frontfix.api.*;
        import org.frontfix.api.spi.*;
        public class Mine implements ModelProvider {
          public String name() { return "%s"; }
          public String description() { return "a test"; }
          public Model create(Parameters parameters, Contract contract, Market market) {
            return new VarianceModel(market) {
              public double variance(double spot, double h) { %s }
            };
          }
        }
        """
            .formatted(module, name, body));
    return app.buildPlugin(sources, module);
  }
}
