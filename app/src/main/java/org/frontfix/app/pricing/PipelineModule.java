package org.frontfix.app.pricing;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.Provider;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.frontfix.api.spi.GridMap;
import org.frontfix.api.spi.MapProvider;
import org.frontfix.api.spi.ModelProvider;
import org.frontfix.api.spi.Parameters;
import org.frontfix.api.spi.Scheme;
import org.frontfix.api.spi.SchemeProvider;
import org.frontfix.api.spi.Solver;
import org.frontfix.api.spi.SolverProvider;
import org.frontfix.app.plugins.Catalog;
import org.frontfix.app.plugins.Kind;
import org.frontfix.app.plugins.Plugin;
import org.slf4j.Logger;

/** Wires the providers that a configuration names. */
final class PipelineModule extends AbstractModule {
  private final Configuration configuration;
  private final ModelProvider model;
  private final Solver solver;
  private final Pipeline.Routes routes;
  private final Logger log;

  /** Plugins are created here, outside Guice, so that a failure reaches users in plain words. */
  private PipelineModule(Configuration configuration, Catalog catalog, Logger log) {
    this.configuration = configuration;
    this.log = log;
    model = (ModelProvider) catalog.require(Kind.MODEL, configuration.model()).provider();
    solver = solver(catalog, configuration.solver(), configuration.solverParameters());
    List<Route> candidates = new ArrayList<>();
    for (String name : configuration.scheme().map(List::of).orElse(Configuration.DEFAULT_SCHEMES)) {
      candidates.add(
          route(
              catalog,
              name,
              configuration.schemeParameters(),
              configuration.map(),
              configuration.mapParameters()));
    }
    String check = Configuration.DEFAULT_SCHEMES.get(0);
    routes =
        new Pipeline.Routes(
            candidates,
            route(catalog, check, Parameters.NONE, Optional.empty(), Parameters.NONE),
            solver(catalog, Configuration.DEFAULT_SOLVER, Parameters.NONE));
  }

  static Pipeline build(Configuration configuration, Catalog catalog, Logger log) {
    return Guice.createInjector(new PipelineModule(configuration, catalog, log))
        .getInstance(Pipeline.class);
  }

  @Override
  protected void configure() {
    bind(Configuration.class).toInstance(configuration);
    bind(ModelProvider.class).toInstance(model);
    bind(Solver.class).toInstance(solver);
    bind(Pipeline.Routes.class).toInstance(routes);
    bind(Logger.class).toInstance(log);
    bindPipeline(
        getProvider(Configuration.class),
        getProvider(ModelProvider.class),
        getProvider(Solver.class),
        getProvider(Pipeline.Routes.class),
        getProvider(Logger.class));
  }

  /** Constructor injection would make Guice generate a class, and new JDKs warn about that. */
  private void bindPipeline(
      Provider<Configuration> configurations,
      Provider<ModelProvider> models,
      Provider<Solver> solvers,
      Provider<Pipeline.Routes> ways,
      Provider<Logger> logs) {
    Provider<Pipeline> pipelines =
        () ->
            new Pipeline(configurations.get(), models.get(), solvers.get(), ways.get(), logs.get());
    bind(Pipeline.class).toProvider(pipelines);
  }

  private static Solver solver(Catalog catalog, String name, Parameters parameters) {
    Plugin plugin = catalog.require(Kind.SOLVER, name);
    return create(plugin, () -> ((SolverProvider) plugin.provider()).create(parameters));
  }

  private static Route route(
      Catalog catalog,
      String schemeName,
      Parameters schemeParameters,
      Optional<String> mapName,
      Parameters mapParameters) {
    Plugin schemes = catalog.require(Kind.SCHEME, schemeName);
    Scheme scheme =
        create(schemes, () -> ((SchemeProvider) schemes.provider()).create(schemeParameters));
    Plugin maps = catalog.require(Kind.MAP, mapName.orElse(create(schemes, scheme::preferredMap)));
    GridMap map = create(maps, () -> ((MapProvider) maps.provider()).create(mapParameters));
    OptionalDouble scale = mapParameters.optionalNumber(Kind.MAP_SCALE.name());
    return new Route(schemeName, scheme, maps.name(), map, scale);
  }

  private static <T> T create(Plugin plugin, Supplier<T> factory) {
    return Guard.run(plugin::toString, () -> Objects.requireNonNull(factory.get(), "it gave null"));
  }
}
