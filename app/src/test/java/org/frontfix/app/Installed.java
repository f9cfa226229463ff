package org.frontfix.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** The built archive, unpacked outside the checkout under a name with spaces. */
record Installed(Path home, Path work) {
  static Installed in(Path folder) throws IOException {
    Path home = Files.createDirectories(folder.resolve("front fix"));
    Installed installed = new Installed(home, Files.createDirectories(folder.resolve("work")));
    Run tar =
        installed.start(
            Map.of(),
            "tar",
            "-xzf",
            System.getProperty("frontfix.archive"),
            "--strip-components=1",
            "-C",
            home);
    assertThat(tar.code()).as(tar.err()).isZero();
    return installed;
  }

  Path launcher() {
    return home.resolve("frontfix");
  }

  Run frontfix(String line, Object... more) throws IOException {
    return start(
        Map.of(),
        Stream.of(new Object[] {launcher()}, line.split(" "), more)
            .flatMap(Arrays::stream)
            .toArray());
  }

  Run start(Map<String, String> environment, Object... command) throws IOException {
    Path out = work.resolve("stdout");
    Path err = work.resolve("stderr");
    ProcessBuilder builder =
        new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList())
            .directory(work.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder
        .environment()
        .keySet()
        .removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "FRONTFIX_HOME"));
    builder.environment().put("XDG_CACHE_HOME", work.resolve("cache").toString());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().putAll(environment);
    Process process = builder.start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("the process ends").isTrue();
    } catch (InterruptedException e) {
      throw new IOException(e);
    } finally {
      process.destroy();
    }
    return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
  }

  /** Compiles a module against the API jar alone, and returns the folder that holds its jar. */
  Path buildPlugin(Path sources, String name) throws IOException {
    Path classes = work.resolve(name + "-classes");
    Path folder = Files.createDirectories(work.resolve(name));
    try (Stream<Path> files = Files.walk(sources)) {
      Stream<Object> options =
          Stream.of(
              "-encoding", "UTF-8", "-d", classes, "-p", home.resolve("lib/frontfix-api.jar"));
      tool(
          "javac",
          Stream.concat(options, files.filter(file -> file.toString().endsWith(".java")))
              .toArray());
    }
    tool("jar", "--create", "--file", folder.resolve(name + ".jar"), "-C", classes, ".");
    return folder;
  }

  static void tool(String name, Object... args) {
    StringWriter output = new StringWriter();
    PrintWriter writer = new PrintWriter(output);
    int code =
        ToolProvider.findFirst(name)
            .orElseThrow()
            .run(writer, writer, Arrays.stream(args).map(Object::toString).toArray(String[]::new));
    assertThat(code).as("%s", output).isZero();
  }
}
