package radialfilters.host;

import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.Prefs;
import ij.gui.GenericDialog;
import ij.gui.YesNoCancelDialog;
import java.awt.AWTEvent;
import java.awt.Button;
import java.awt.Checkbox;
import java.awt.Choice;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dialog;
import java.awt.EventQueue;
import java.awt.Label;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.TextField;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.event.ActionEvent;
import java.awt.event.ItemEvent;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** Opens a command's dialog from the menu, and works it as a user does. */
final class Dialogs {
  final GenericDialog dialog;
  private final Thread command;

  Dialogs(String label) {
    command = new Thread(new ij.Executer(label + "..."), "menu");
    command.start();
    await(() -> showing(GenericDialog.class) != null && isBlockedByDialog(), "the dialog");
    dialog = showing(GenericDialog.class);
    if (dialog.getClass() != GenericDialog.class) {
      awaitStatus("");
    }
  }

  /** AWT never wakes a thread whose modal dialog was closed before it began to wait. */
  private boolean isBlockedByDialog() {
    return Arrays.toString(command.getStackTrace()).contains("WaitDispatchSupport.enter")
        && command.getState() == Thread.State.WAITING;
  }

  /** ImageJ's own dialogs say in the label of their checkbox that a preview is under way. */
  boolean isPreviewDone() {
    Checkbox box = dialog.getPreviewCheckbox();
    return box == null || box.getLabel().trim().equals("Preview");
  }

  static <W extends Window> W showing(Class<W> type) {
    return Arrays.stream(Window.getWindows())
        .filter(w -> type.isInstance(w) && w.isShowing())
        .map(type::cast)
        .findFirst()
        .orElse(null);
  }

  /**
   * Clears what the dialogs remember. ImageJ has no way to list its preferences, so this looks
   * inside.
   */
  static void forget() {
    try {
      Field all = Prefs.class.getDeclaredField("ijPrefs");
      all.setAccessible(true);
      ((Properties) all.get(null))
          .keySet()
          .removeIf(key -> key.toString().contains("radialfilters"));
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  static void await(BooleanSupplier condition, String what) {
    for (int i = 0; i < 6000 && !condition.getAsBoolean(); i++) {
      IJ.wait(5);
    }
    assertTrue(condition.getAsBoolean(), "Waited in vain for " + what);
  }

  private static Stream<Component> all(Component root) {
    return Stream.concat(
        Stream.of(root),
        root instanceof Container parent
            ? Arrays.stream(parent.getComponents()).flatMap(Dialogs::all)
            : Stream.empty());
  }

  /** By key, or by the text on it. */
  Component find(String name) {
    return find(dialog, name);
  }

  private static Component find(Dialog dialog, String name) {
    return all(dialog)
        .filter(
            c ->
                name.equals(c.getName())
                    || (c instanceof Checkbox box && name.equals(box.getLabel().trim()))
                    || (c instanceof Button button && name.equals(button.getLabel().trim()))
                    || (c instanceof Label text && name.equals(text.getText().trim())))
        .findFirst()
        .orElseThrow(() -> new AssertionError("The dialog has no " + name));
  }

  private static void post(AWTEvent event) {
    Toolkit.getDefaultToolkit().getSystemEventQueue().postEvent(event);
    settle();
  }

  /** Returns when the events so far are handled, and those that they caused. */
  static void settle() {
    for (int round = 0; round < 2; round++) {
      Toolkit.getDefaultToolkit().sync();
      CompletableFuture.runAsync(() -> {}, EventQueue::invokeLater).join();
    }
  }

  Dialogs set(String name, String value) {
    Component widget = find(name);
    if (widget instanceof TextField field) {
      field.setText(value);
      settle();
    } else if (widget instanceof Choice choice) {
      choice.select(value);
      post(new ItemEvent(choice, ItemEvent.ITEM_STATE_CHANGED, value, ItemEvent.SELECTED));
    } else {
      ((Checkbox) widget).setState(Boolean.parseBoolean(value));
      int change = Boolean.parseBoolean(value) ? ItemEvent.SELECTED : ItemEvent.DESELECTED;
      post(new ItemEvent((Checkbox) widget, ItemEvent.ITEM_STATE_CHANGED, name, change));
    }
    return this;
  }

  Dialogs awaitStatus(String piece) {
    await(
        () -> {
          String status = find("status").getAccessibleContext().getAccessibleName();
          return status != null
              && !status.matches("(Designing|Measuring).*")
              && status.contains(piece);
        },
        "the status " + piece);
    return this;
  }

  void click(String label) {
    post(new ActionEvent(find(label), ActionEvent.ACTION_PERFORMED, label));
  }

  void close(String label) {
    click(label);
    await(
        () ->
            !command.isAlive() || (showing(YesNoCancelDialog.class) != null && isBlockedByDialog()),
        "the command");
    // ImageJ's own filters ask whether to process the whole stack.
    Dialog question = showing(YesNoCancelDialog.class);
    if (question != null) {
      post(new ActionEvent(find(question, "No"), ActionEvent.ACTION_PERFORMED, "No"));
    }
    await(() -> !command.isAlive(), "the command to end");
  }

  /** Leaves a picture in target/screenshots, for a person to look at. */
  static void photograph(Window window, String name) throws Exception {
    IJ.wait(300);
    Path folder = Files.createDirectories(Path.of(System.getProperty("screenshots")));
    ImageIO.write(
        new Robot()
            .createScreenCapture(new Rectangle(window.getLocationOnScreen(), window.getSize())),
        "png",
        folder.resolve(name + ".png").toFile());
  }
}
