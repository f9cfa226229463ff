import org.jspecify.annotations.NullMarked;

/** Grid maps from [0, 1] onto the half line. */
@NullMarked
module org.frontfix.maps {
  requires org.frontfix.api;
  requires static org.jspecify;

  provides org.frontfix.api.spi.MapProvider with
      org.frontfix.maps.LogarithmicMap,
      org.frontfix.maps.AlgebraicMap;
}
