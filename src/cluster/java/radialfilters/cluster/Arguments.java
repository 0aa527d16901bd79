package radialfilters.cluster;

import java.util.Arrays;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import radialfilters.internal.Checks;

/** The command line. */
@Command(
    name = "spark-submit Radial_Filters-cluster.jar",
    sortOptions = false,
    description = "Filters every plane of an OME-Zarr image or a Zarr array.")
final class Arguments {
  @Option(names = "--in", required = true, paramLabel = "URI", description = "The image.")
  String in;

  @Option(names = "--out", required = true, paramLabel = "URI", description = "The result.")
  String out;

  @Option(
      names = "--command",
      required = true,
      paramLabel = "LABEL",
      description = "Radial Gaussian, Disc Blur, Ring Filter or Custom Radial Filter.")
  String command;

  @Option(names = "--options", paramLabel = "TEXT", description = "As the Recorder writes them.")
  String options = "";

  @Option(
      names = "--block",
      split = ",",
      paramLabel = "X,Y,Z",
      hideParamSyntax = true,
      description = "The voxels that are filtered as one, rounded up to whole chunks or shards.")
  int[] block = {};

  @Option(names = "--resume", description = "Finishes the same job's output.")
  boolean resume;

  @Option(names = "--overwrite", description = "Replaces an output that is a Zarr store.")
  boolean overwrite;

  @Option(
      names = {"--help", "-h"},
      usageHelp = true,
      description = "Shows this.")
  boolean help;

  static Arguments parse(String... words) {
    Arguments arguments = new Arguments();
    try {
      new CommandLine(arguments).setExpandAtFiles(false).parseArgs(words);
    } catch (CommandLine.ParameterException e) {
      throw Checks.refusal("%s: see --help.", e.getMessage());
    }
    Checks.require(
        arguments.help || !(arguments.in.isEmpty() || arguments.out.isEmpty()),
        "--in and --out must each name a folder.");
    Checks.require(
        !(arguments.resume && arguments.overwrite),
        "--resume and --overwrite contradict each other: give one of them.");
    Checks.require(
        arguments.block.length <= 3 && Arrays.stream(arguments.block).allMatch(size -> size > 0),
        "--block takes up to three sizes above 0, not %s.",
        Arrays.toString(arguments.block));
    return arguments;
  }

  static String usage() {
    return new CommandLine(new Arguments()).getUsageMessage();
  }
}
