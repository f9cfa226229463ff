package org.frontfix.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The archive and the library, used from outside the build as the README describes. */
class PackageIT {
  private static Installed app;
  private static String readme;

  @BeforeAll
  static void install(@TempDir Path folder) throws IOException {
    app = Installed.in(folder);
    readme = Files.readString(app.home().resolve("README.md"));
  }

  /** Returns this JDK, and those from 17 on that are installed beside it. */
  static List<Path> jdks() throws IOException {
    Path own = Path.of(System.getProperty("java.home")).toRealPath();
    Set<Path> jdks = new TreeSet<>(Set.of(own));
    try (Stream<Path> siblings = Files.list(own.getParent())) {
      for (Path sibling : siblings.toList()) {
        Path release = sibling.resolve("release");
        if (Files.isRegularFile(release)
            && Pattern.compile("JAVA_VERSION=\"(1[7-9]|[2-9]\\d)")
                .matcher(Files.readString(release))
                .find()) {
          jdks.add(sibling.toRealPath());
        }
      }
    }
    return List.copyOf(jdks);
  }

  @ParameterizedTest
  @MethodSource("jdks")
  void runsThroughASymlinkWithNoWarnings(Path jdk) throws IOException {
    Path link = app.work().resolve("link to " + jdk.getFileName());
    Files.createSymbolicLink(link, app.work().relativize(app.launcher()));
    Map<String, String> environment =
        Map.of("JAVA_HOME", jdk.toString(), "JAVA_OPTS", "-Duser.language=de");
    Run price =
        app.start(
            environment,
            link,
            "price",
            "strike=10",
            "rate=0.05",
            "variance=0.1",
            "--format",
            "csv");
    assertThat(price.err()).isEmpty();
    assertThat(price.row().number("price")).isCloseTo(2.5, within(1e-9));
    Run book = app.start(environment, link, "book", app.home().resolve("examples/book.csv"));
    assertThat(book.err()).startsWith("4 rows: 4 ok").hasLineCount(1);
  }

  @Test
  void verboseLogsToStderrAlone() throws IOException {
    Run run = app.frontfix("price strike=10 rate=0.05 variance=0.1 --format csv --verbose");
    assertThat(run.err()).contains("N = 32");
    assertThat(run.out()).hasLineCount(2);
  }

  @Test
  void theReadmesCommandsRun() throws IOException {
    List<String> commands = readme.lines().filter(line -> line.startsWith("./frontfix ")).toList();
    assertThat(commands).hasSizeGreaterThan(4);
    for (String command : commands) {
      Run run = app.start(Map.of(), "sh", "-c", "cd \"$0\" && " + command, app.home());
      assertThat(run.code()).as(command + run.err()).isZero();
      if (command.equals(commands.get(0))) {
        assertThat(readme).contains(run.out());
      }
    }
  }

  @Test
  void everyExampleButThePapersIsOk() throws IOException {
    for (String model :
        List.of("black-scholes", "leland", "avellaneda-paras", "frey-patie", "rapm")) {
      assertThat(Run.of("price", app.home().resolve("examples/" + model + ".properties")).code())
          .isZero();
    }
  }

  @Test
  void theReadmesSnippetRunsOnEitherPathWithoutLogback() throws IOException {
    Matcher snippet = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL).matcher(readme);
    assertThat(snippet.find()).isTrue();
    Path sources = Files.createDirectories(app.work().resolve("demo"));
    Path main =
        Files.writeString(
            sources.resolve("Demo.java"),
            "package demo; import org.frontfix.api.*; import org.frontfix.app.Pricer;"
                + " public class Demo { public static void main(String[] args) {\n"
                + snippet.group(1)
                + "}}");
    Path module =
        Files.writeString(
            sources.resolve("module-info.java"), "module demo { requires org.frontfix.app; }");
    String jars;
    try (Stream<Path> files = Files.list(app.home().resolve("lib"))) {
      jars =
          files
              .map(Path::toString)
              .filter(
                  jar ->
                      jar.endsWith(".jar") && !jar.matches(".*/(logback|progressbar|jline)[^/]*"))
              .collect(Collectors.joining(File.pathSeparator));
    }
    Path classes = sources.resolve("classes");
    Installed.tool(
        "javac", "--release", 17, "-encoding", "UTF-8", "-p", jars, "-d", classes, main, module);
    String path = classes + File.pathSeparator + jars;
    for (Path jdk : jdks()) {
      Path java = jdk.resolve("bin/java");
      for (Run run :
          List.of(
              app.start(Map.of(), java, "-p", path, "-m", "demo/demo.Demo"),
              app.start(Map.of(), java, "-cp", path, "demo.Demo"))) {
        assertThat(run.out()).as(run.err()).startsWith("ok 6.09037");
        assertThat(run.err()).as("%s", jdk).isEmpty();
      }
    }
  }

  @Test
  void aMillionRowsRunInASmallHeap() throws IOException {
    Path book = app.work().resolve("million.csv");
    try (Writer out = Files.newBufferedWriter(book)) {
      out.write("spot,volatility\n");
      for (int row = 0; row < 1_000_000; row++) {
        int market = row / 100;
        out.write((60 + row % 100) + "," + (0.2 + market * 1e-5) + "\n");
      }
    }
    Run run =
        app.start(
            Map.of("JAVA_OPTS", "-Xmx64m"),
            app.launcher(),
            "book",
            book,
            "strike=100",
            "maturity=1",
            "rate=0.05",
            "-o",
            "/dev/null");
    assertThat(run.err()).startsWith("1000000 rows: 1000000 ok");
  }
}
