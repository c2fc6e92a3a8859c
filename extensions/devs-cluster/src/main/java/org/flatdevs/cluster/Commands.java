package org.flatdevs.cluster;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flatdevs.Settings;
import org.flatdevs.cluster.internal.node.Node;
import org.flatdevs.cluster.internal.wire.ModelCode;
import org.flatdevs.cluster.internal.wire.Protocol;
import org.flatdevs.tools.experiment.Experiment;
import org.flatdevs.tools.experiment.Replication;
import org.flatdevs.tools.experiment.Results;
import org.flatdevs.tools.internal.cli.ExperimentCommand;
import org.flatdevs.tools.internal.cli.RunCommand;
import org.flatdevs.tools.internal.model.ModelClass;
import org.flatdevs.tools.internal.value.Mistake;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands of {@link Main}. Two of them are those of devs-tools, with a cluster to run on. */
final class Commands {
  private static final String PASSWORD = "FLATDEVS_TLS_PASSWORD";

  private Commands() {}

  static final class NetworkOptions {
    @Option(
        names = "--address",
        paramLabel = "HOST:PORT",
        description = "Where to listen. Default: a free port on loopback.")
    @Nullable String address;

    @Option(
        names = "--join",
        paramLabel = "HOST:PORT",
        split = ",",
        description = "Nodes of the cluster to join.")
    List<String> seeds = new ArrayList<>();

    @Option(
        names = "--key-store",
        paramLabel = "FILE",
        description = "Turns on mutual TLS. The password is read from " + PASSWORD + ".")
    @Nullable Path keyStore;

    @Option(
        names = "--trust-store",
        paramLabel = "FILE",
        description = "The certificates to accept. Default: the key store's own.")
    @Nullable Path trustStore;

    @Option(names = "--no-tls", description = "Allows an address other than loopback with no TLS.")
    boolean noTls;

    ClusterSettings settings() {
      ClusterSettings settings =
          ClusterSettings.defaults().withSeedNodes(seeds.toArray(String[]::new));
      settings = address == null ? settings : settings.withAddress(address);
      if (keyStore == null && trustStore == null) {
        return noTls ? settings.withoutTls() : settings;
      }
      String password = System.getenv(PASSWORD);
      if (keyStore == null || noTls || password == null) {
        throw new Mistake(
            "TLS needs --key-store, its password in the variable "
                + PASSWORD
                + ", and no --no-tls.");
      }
      return settings.withTls(keyStore, requireNonNullElse(trustStore, keyStore), password);
    }
  }

  @CommandLine.Command(
      name = "node",
      description = "Starts a node, which runs until it is stopped.")
  static final class StartNode implements Callable<Integer> {
    @Parameters(
        paramLabel = "JAR",
        arity = "1..*",
        description = "The jars or folders of the model and its libraries.")
    List<Path> classPath = new ArrayList<>();

    @Mixin NetworkOptions network = new NetworkOptions();

    @Option(
        names = "--threads",
        paramLabel = "N",
        description = "Replications at once. Default: one for each core.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Override
    public Integer call() throws InterruptedException {
      Node node =
          new Node(
              network.settings().network, ModelCode.of(classPath), threads, System.out::println);
      Runtime.getRuntime().addShutdownHook(new Thread(node::close));
      node.awaitClose();
      return 0;
    }
  }

  @CommandLine.Command(
      name = "run",
      description =
          "Runs one model on several nodes, by --engine peer-to-peer:N or conservative:N.")
  static final class Run extends RunCommand {
    @Mixin NetworkOptions network = new NetworkOptions();

    private @Nullable ClusterEngine engine;

    @Override
    protected Settings adjust(Settings settings) {
      Matcher chosen =
          Pattern.compile("(peer-to-peer|conservative):(\\d+)")
              .matcher(settings.engine().toString());
      if (!chosen.matches()) {
        throw new Mistake(
            "A cluster runs --engine peer-to-peer:N or conservative:N, where N is the number of"
                + " nodes.");
      }
      engine = ClusterEngine.join(network.settings(), Integer.parseInt(chosen.group(2)));
      ClusterEngine rooted = ((PekkoEngine) engine).withRootFactory(model.words());
      return settings.withEngine(
          chosen.group(1).equals("conservative") ? rooted.conservative() : rooted);
    }

    @Override
    public Integer call() {
      Thread thread = Thread.currentThread();
      ClassLoader before = thread.getContextClassLoader();
      thread.setContextClassLoader(model.loader());
      try {
        return super.call();
      } finally {
        thread.setContextClassLoader(before);
        Optional.ofNullable(engine).ifPresent(ClusterEngine::close);
      }
    }
  }

  @CommandLine.Command(
      name = "experiment",
      description = "Runs replications on every node, and prints confidence intervals.")
  static final class RunExperiment extends ExperimentCommand {
    @Mixin NetworkOptions network = new NetworkOptions();

    @Override
    protected Results runAll(Experiment<?> experiment, Consumer<Replication> progress) {
      if (batches != null) {
        throw new Mistake(
            "--batches makes one run at each point, which a cluster cannot share out. Run it with"
                + " devs-tools.");
      }
      if (!(model.source() instanceof ModelClass type)) {
        throw new Mistake(
            "A node reads no scenario file that a caller names. Put the file where every node has"
                + " it, and name a static factory that reads it as CLASS::METHOD.");
      }
      try (ClusterEngine engine = ClusterEngine.join(network.settings(), 1)) {
        return ((PekkoEngine) engine)
            .run(experiment, new Protocol.Study("", definingArguments()), type.owner(), progress);
      }
    }
  }
}
