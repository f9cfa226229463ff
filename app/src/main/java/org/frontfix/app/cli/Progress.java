package org.frontfix.app.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** A progress bar on a terminal, told how many rows are done. */
final class Progress implements LongConsumer, AutoCloseable {
  private static final int WIDTH = 78;
  private static final long UNKNOWN = -1;

  private final PrintWriter terminal;
  private final ProgressBar bar;

  Progress(PrintWriter terminal, Optional<Path> book) {
    this.terminal = terminal;
    bar =
        new ProgressBarBuilder()
            .setTaskName("rows")
            .setInitialMax(book.filter(Files::isRegularFile).map(Progress::rowsIn).orElse(UNKNOWN))
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(200)
            .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
            .build();
  }

  @Override
  public void accept(long rows) {
    bar.stepTo(rows);
  }

  @Override
  public void close() {
    bar.close();
    draw(" ".repeat(WIDTH) + "\r");
  }

  private void draw(String line) {
    terminal.print("\r" + line);
    terminal.flush();
  }

  /** Counts the lines after the first, which is near enough for a bar. */
  private static long rowsIn(Path book) {
    try (Stream<String> lines = Files.lines(book, StandardCharsets.ISO_8859_1)) {
      return Math.max(1, lines.filter(line -> line.length() > 1).count() - 1);
    } catch (IOException | UncheckedIOException e) {
      return UNKNOWN;
    }
  }
}
