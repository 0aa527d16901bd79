package radialfilters.cluster;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What the script {@code spark-submit} starts, on the loopback address and with no web UI. */
final class Submission {
  private Submission() {}

  /** A master that starts executor processes of one core each. */
  static String executors(int count, int heapMegabytes) {
    return "local-cluster[" + count + ",1," + heapMegabytes + "]";
  }

  static ProcessBuilder of(String master, int heapMegabytes, Path scratch, List<String> words)
      throws IOException {
    Jobs.completeSparkHome();
    List<String> line =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + heapMegabytes + "m",
                "--add-exports=java.base/sun.nio.ch=ALL-UNNAMED",
                "-Djava.io.tmpdir=" + scratch,
                "-Dlog4j2.configurationFile=src/cluster/quiet-log4j2.properties",
                "-cp",
                Jobs.SPARK_HOME.resolve("jars") + File.separator + "*",
                "org.apache.spark.deploy.SparkSubmit",
                "--master=" + master,
                "--conf=spark.executor.memory=" + heapMegabytes + "m",
                "--conf=spark.executor.cores=1",
                "--conf=spark.ui.enabled=false",
                // Spark would refuse a heap under 450 MB.
                "--conf=spark.testing.reservedMemory=0",
                "--conf=spark.network.maxRemoteBlockSizeFetchToMem=16m",
                Jobs.JAR));
    line.addAll(words);
    ProcessBuilder command = new ProcessBuilder(line);
    command
        .environment()
        .putAll(Map.of("SPARK_LOCAL_IP", "127.0.0.1", "SPARK_SCALA_VERSION", "2.12"));
    return command;
  }
}
