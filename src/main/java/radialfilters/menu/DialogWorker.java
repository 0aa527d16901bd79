package radialfilters.menu;

import ij.IJ;
import ij.ImagePlus;
import java.awt.EventQueue;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import radialfilters.Monitor;
import radialfilters.command.MeasureRadialProfile;
import radialfilters.command.internal.FilterCommand;
import radialfilters.command.internal.KernelMaker;
import radialfilters.command.internal.Measurement;
import radialfilters.command.internal.PreparedKernel;
import radialfilters.command.internal.RadialCommand;
import radialfilters.image.ImageFiltering;
import radialfilters.image.KernelSketch;
import radialfilters.image.Preview;
import radialfilters.image.StopReason;
import radialfilters.internal.Checks;
import radialfilters.internal.Monitors;
import radialfilters.internal.Numbers;

/** Designs and previews behind a dialog, on one thread. A new request cancels the last. */
final class DialogWorker {
  /** Long enough to let a number be typed. */
  private static final int PAUSE_MILLIS = 80;

  private static final double SLOW_SECONDS = 2;

  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(
          task -> {
            Thread daemon = new Thread(task, "Radial Filters preview");
            daemon.setDaemon(true);
            return daemon;
          });

  private final AtomicInteger latest = new AtomicInteger();
  private final ImagePlus image;

  /** Told on the event thread what to show, and whether it is a problem. */
  private final BiConsumer<String, Boolean> listener;

  /** Given the picture of each kernel, on the event thread too. */
  private final Consumer<KernelSketch> painter;

  /** Made when it is first wanted, because it copies a plane. */
  private Preview preview;

  DialogWorker(
      ImagePlus image, BiConsumer<String, Boolean> listener, Consumer<KernelSketch> painter) {
    this.painter = painter;
    this.image = image;
    this.listener = listener;
  }

  /** With no command, only takes the preview away. */
  @SuppressWarnings("FutureReturnValueIgnored") // The task reports its own failures.
  void request(RadialCommand command, boolean previewing) {
    int ticket = latest.incrementAndGet();
    Monitor monitor = Monitors.of(IJ::showProgress, () -> latest.get() != ticket);
    if (!thread.isShutdown()) {
      thread.schedule(
          () -> update(command, previewing, monitor), PAUSE_MILLIS, TimeUnit.MILLISECONDS);
    }
  }

  /** Tells the event thread the headings of a command's table: none if it cannot be read. */
  @SuppressWarnings("FutureReturnValueIgnored") // It cannot fail.
  void readHeadings(RadialCommand command, Consumer<List<String>> then) {
    if (!thread.isShutdown()) {
      CompletableFuture.supplyAsync(command::headings, thread)
          // Designing the kernel meets the same fault, and reports it.
          .exceptionally(fault -> Collections.emptyList())
          .thenAcceptAsync(then, EventQueue::invokeLater);
    }
  }

  private void update(RadialCommand command, boolean previewing, Monitor monitor) {
    boolean shown = false;
    ImageFiltering filtering = null;
    try {
      Checks.notCancelled(monitor);
      if (command instanceof MeasureRadialProfile) {
        tell("Measuring...", false, monitor);
        Measurement measured = ((MeasureRadialProfile) command).measure(monitor);
        draw(measured.sketch(), monitor);
        tell(String.join("\n", measured.summary()), false, monitor);
      } else if (command != null) {
        if (image != null && command.names(image.getTitle())) {
          // The command must read the image's own pixels, and not their preview.
          preview(false, monitor).ifPresent(Preview::hide);
        }
        tell("Designing the kernel...", false, monitor);
        PreparedKernel prepared = ((KernelMaker) command).prepare(monitor);
        List<String> lines = prepared.summary();
        filtering = image == null ? null : ((FilterCommand) command).filtering(prepared);
        double seconds = filtering == null ? 0 : filtering.seconds();
        if (seconds > SLOW_SECONDS) {
          lines.add(1, "This will take about " + duration(seconds) + ". Esc ends it.");
        }
        draw(prepared.sketch(), monitor);
        tell(String.join("\n", lines), false, monitor);
        Preview current = previewing ? preview(true, monitor).orElse(null) : null;
        if (current != null) {
          current.show(filtering, monitor);
          shown = true;
        }
      }
    } catch (RuntimeException | OutOfMemoryError e) {
      tell(StopReason.of(e), true, monitor);
    } finally {
      IJ.showProgress(1.0);
    }
    if (!shown) {
      preview(false, monitor).ifPresent(Preview::hide);
    }
    if (filtering != null && !previewing) {
      try {
        filtering.warmUp(monitor);
      } catch (CancellationException typedOn) {
        // The next request takes over.
      }
    }
  }

  private static String duration(double seconds) {
    boolean minutes = seconds >= 100 && seconds < 6000;
    return Numbers.rounded(seconds < 100 ? seconds : minutes ? seconds / 60 : seconds / 3600, 1)
        + (seconds < 100 ? " s" : minutes ? " min" : " h");
  }

  private synchronized Optional<Preview> preview(boolean create, Monitor monitor) {
    if (monitor.isCancelled()) {
      return Optional.empty();
    }
    if (preview == null && create) {
      preview = new Preview(image);
    }
    return Optional.ofNullable(preview);
  }

  private void tell(String text, boolean problem, Monitor monitor) {
    unlessStale(() -> listener.accept(text, problem), monitor);
  }

  private void draw(KernelSketch sketch, Monitor monitor) {
    unlessStale(() -> painter.accept(sketch), monitor);
  }

  /** Requests come from the event thread, so there the check cannot be overtaken by a new one. */
  private static void unlessStale(Runnable action, Monitor monitor) {
    EventQueue.invokeLater(
        () -> {
          if (!monitor.isCancelled()) {
            action.run();
          }
        });
  }

  /** When this returns, the image has its own pixels and keeps them. */
  synchronized void close() {
    latest.incrementAndGet();
    thread.shutdown();
    if (preview != null) {
      preview.close();
    }
  }
}
