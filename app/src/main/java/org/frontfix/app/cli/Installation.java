package org.frontfix.app.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;

/** What the build and the launcher tell the application. */
final class Installation {
  private Installation() {}

  static String version() {
    try (InputStream in = Installation.class.getResourceAsStream("version.txt")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the {@code plugins} folder beside the launcher, if there is one. */
  static Optional<Path> pluginFolder() {
    return Optional.ofNullable(System.getProperty("frontfix.home"))
        .map(home -> Path.of(home, "plugins"))
        .filter(Files::isDirectory);
  }

  /** Java cannot tell whether stderr is a terminal, so the launcher names the streams that are. */
  static boolean isTerminal(String stream) {
    return System.getProperty("frontfix.terminals", "").contains(stream);
  }
}
