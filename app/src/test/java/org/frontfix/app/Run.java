package org.frontfix.app;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.frontfix.app.cli.Cli;

/** What one command line printed. */
record Run(int code, String out, String err) {
  /** One row of CSV output. */
  record Cells(Map<String, String> byName) {
    String text(String name) {
      return Objects.requireNonNull(byName.get(name), name);
    }

    double number(String name) {
      return Double.parseDouble(text(name));
    }
  }

  /**
   * Runs a line whose arguments are separated by spaces, and then further arguments as they are.
   */
  static Run of(String line, Object... more) {
    return withInput(new byte[0], line, more);
  }

  static Run book(String text, String line, Object... more) {
    return withInput(text.getBytes(StandardCharsets.UTF_8), line, more);
  }

  static Run withInput(byte[] input, String line, Object... more) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] args =
        Stream.concat(
                Arrays.stream(line.trim().split(" +")), Arrays.stream(more).map(Object::toString))
            .toArray(String[]::new);
    int code = new Cli(new ByteArrayInputStream(input), out, err).run(args);
    return new Run(
        code, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  static Path resource(String name) {
    return Path.of("src/test/resources", name);
  }

  List<Cells> rows() {
    List<Cells> rows = new ArrayList<>();
    for (NamedCsvRecord record : CsvReader.builder().ofNamedCsvRecord(out)) {
      rows.add(new Cells(record.getFieldsAsMap()));
    }
    assertThat(rows).as(err).isNotEmpty();
    return rows;
  }

  Cells row() {
    return rows().get(0);
  }

  List<String> column(String name) {
    return rows().stream().map(row -> row.text(name)).toList();
  }

  /** Asserts that nothing was done, and that the one line which says why has all of these parts. */
  void assertRefused(String... parts) {
    assertThat(code).as(out + err).isEqualTo(2);
    assertThat(err).contains(parts).doesNotContain("Exception", "\tat ");
    assertThat(out).isEmpty();
  }
}
