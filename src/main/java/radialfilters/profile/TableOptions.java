package radialfilters.profile;

import java.util.Objects;
import radialfilters.internal.Checks;

/** How to read a profile table. Immutable: each {@code with} method returns a copy. */
public final class TableOptions {
  private static final TableOptions DEFAULTS =
      new TableOptions("", "", Quantity.AUTO, 0, Smoothing.AUTO);

  final String radiusColumn;
  final String column;
  final Quantity quantity;
  final double origin;
  final Smoothing smoothing;

  private TableOptions(
      String radiusColumn, String column, Quantity quantity, double origin, Smoothing smoothing) {
    this.radiusColumn = radiusColumn == null ? "" : radiusColumn.trim();
    this.column = column == null ? "" : column.trim();
    this.quantity = Objects.requireNonNull(quantity);
    this.origin = origin;
    this.smoothing = Objects.requireNonNull(smoothing);
  }

  /** Columns and quantity as the file suggests them, the centre at 0, and noise smoothed. */
  public static TableOptions defaults() {
    return DEFAULTS;
  }

  /** The key {@code radius_column}: the column of the radii, named as in {@link #withColumn}. */
  public TableOptions withRadiusColumn(String headingOrNumber) {
    return new TableOptions(headingOrNumber, column, quantity, origin, smoothing);
  }

  /**
   * The key {@code column}: the column of the values, by its heading or its number from 1. Letter
   * case, punctuation and a unit in brackets may differ, if only one heading then fits. A number
   * that is also a heading means that heading. Null or a blank leaves the choice to the reader.
   */
  public TableOptions withColumn(String headingOrNumber) {
    return new TableOptions(radiusColumn, headingOrNumber, quantity, origin, smoothing);
  }

  /** The key {@code quantity}. */
  public TableOptions withQuantity(Quantity newQuantity) {
    return new TableOptions(radiusColumn, column, newQuantity, origin, smoothing);
  }

  /**
   * The key {@code origin}: where the centre is in the radius column. The rows on its two sides are
   * folded together.
   */
  public TableOptions withOrigin(double newOrigin) {
    Checks.range("origin", newOrigin, -1e30, 1e30);
    return new TableOptions(radiusColumn, column, quantity, newOrigin, smoothing);
  }

  /** The key {@code smooth}. */
  public TableOptions withSmoothing(Smoothing newSmoothing) {
    return new TableOptions(radiusColumn, column, quantity, origin, newSmoothing);
  }

  boolean isDefault() {
    return (radiusColumn + column).isEmpty()
        && quantity == Quantity.AUTO
        && origin == 0
        && smoothing == Smoothing.AUTO;
  }
}
