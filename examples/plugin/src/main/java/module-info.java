/** An example plugin: a map, a variance model, and a model given as f and g. */
module org.example.plugin {
  requires org.frontfix.api;

  provides org.frontfix.api.spi.MapProvider with
      org.example.plugin.TangentMap;
  provides org.frontfix.api.spi.ModelProvider with
      org.example.plugin.Displaced,
      org.example.plugin.Cancellable;
}
