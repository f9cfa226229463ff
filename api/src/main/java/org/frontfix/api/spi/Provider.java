package org.frontfix.api.spi;

import java.util.List;

/**
 * What every plugin declares about itself. Validation, error messages and {@code frontfix plugins}
 * all come from this declaration. Providers and what they create are shared between threads.
 */
public interface Provider {
  /** Returns the name that settings use: lower-case letters, digits and hyphens. */
  String name();

  /** Returns one line for {@code frontfix plugins}. */
  String description();

  /** Returns the keys that it takes, each without its prefix such as {@code model.}. */
  default List<Parameter> parameters() {
    return List.of();
  }
}
