package radialfilters.cluster;

import java.util.Arrays;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import radialfilters.cluster.zarr.ZarrException;

/** The main class for {@code spark-submit}. With no master, Spark runs on this machine's cores. */
public final class ClusterRunner {
  private static final String HADOOP = "spark.hadoop.";

  private ClusterRunner() {}

  public static void main(String[] words) {
    try {
      Arguments arguments = Arguments.parse(words);
      if (arguments.help) {
        System.out.print(Arguments.usage());
      } else {
        run(arguments);
      }
    } catch (IllegalArgumentException | ZarrException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }

  /** All that can be refused is refused before Spark starts. */
  private static void run(Arguments arguments) {
    SparkConf spark = settings();
    Configuration hadoop = new Configuration();
    Arrays.stream(spark.getAllWithPrefix(HADOOP)).forEach(pair -> hadoop.set(pair._1(), pair._2()));
    FilterJob job = new FilterJob(arguments, hadoop, System.out::println);
    try (JavaSparkContext context = new JavaSparkContext(spark)) {
      job.run(context);
    }
  }

  static SparkConf settings() {
    SparkConf spark =
        new SparkConf()
            .setIfMissing("spark.app.name", "Radial Filters")
            .setIfMissing("spark.master", "local[*]")
            .setIfMissing("spark.ui.retainedTasks", "1000");
    if (spark.get("spark.master").startsWith("local")) {
      spark
          .setIfMissing("spark.ui.enabled", "false")
          .setIfMissing("spark.driver.host", "127.0.0.1")
          .setIfMissing("spark.driver.bindAddress", "127.0.0.1");
    }
    return spark;
  }
}
