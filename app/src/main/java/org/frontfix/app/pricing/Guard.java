package org.frontfix.app.pricing;

import java.util.function.Supplier;
import org.frontfix.api.Status;
import org.frontfix.api.spi.PricingException;

/** Turns whatever a plugin throws into a failure that names the components at work. */
final class Guard {
  private Guard() {}

  static <T> T run(Supplier<String> components, Supplier<T> work) {
    try {
      return work.get();
    } catch (PricingException e) {
      throw e.status() == Status.FAILED ? failure(e.getMessage(), components) : e;
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw failure(e + thrower(e), components);
    }
  }

  private static PricingException failure(String cause, Supplier<String> components) {
    return PricingException.failed(cause + " (" + components.get() + ")");
  }

  private static String thrower(Throwable thrown) {
    for (StackTraceElement frame : thrown.getStackTrace()) {
      if (!frame.getClassName().startsWith("java.")) {
        return ", thrown by " + frame.getClassName();
      }
    }
    return "";
  }
}
