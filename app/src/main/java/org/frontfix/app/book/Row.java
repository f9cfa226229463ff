package org.frontfix.app.book;

import java.util.List;
import org.frontfix.app.settings.Text;

/**
 * The cells of one record of a book.
 *
 * @param line the line on which it starts
 */
record Row(long line, List<String> cells) {
  /** Returns a cell without the spaces around it; the empty string past the end of a short row. */
  String cell(int column) {
    return column < cells.size() ? Text.trim(cells.get(column)) : "";
  }

  boolean isBlank() {
    for (int column = 0; column < cells.size(); column++) {
      if (!cell(column).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  int characters() {
    int characters = 0;
    for (String cell : cells) {
      characters += cell.length() + 1;
    }
    return characters;
  }
}
