package radialfilters.command.internal;

import java.util.LinkedHashMap;
import java.util.Map;

/** The formulas that the dialogs offer, each with a cut-off and a normalisation that suit it. */
public final class Presets {
  private Presets() {}

  /** By name, the values by key. */
  public static Map<String, Map<String, String>> formulas() {
    Map<String, Map<String, String>> presets = new LinkedHashMap<>();
    presets.put("Airy", preset("jinc(3.8317*r/5)^2", "17.39", "Sum"));
    presets.put("Moffat", preset("(1+(r/3)^2)^-2.5", "16", "Sum"));
    presets.put("Laplacian of Gaussian", preset("(1-r^2/(2*3^2))*exp(-r^2/(2*3^2))", "15", "Zero"));
    presets.put(
        "Difference of Gaussians",
        preset("exp(-r^2/(2*2^2))/(2*pi*2^2)-exp(-r^2/(2*4^2))/(2*pi*4^2)", "18", "Zero"));
    presets.put("Cone", preset("max(0,1-r/10)", "10", "Sum"));
    presets.put("Epanechnikov", preset("max(0,1-(r/10)^2)", "10", "Sum"));
    presets.put("Exponential", preset("exp(-r/3)", "24", "Sum"));
    return presets;
  }

  private static Map<String, String> preset(String formula, String radius, String normalize) {
    Map<String, String> values = new LinkedHashMap<>();
    values.put("formula", formula);
    values.put("file", "");
    values.put("psf", "");
    values.put("radius", radius);
    values.put("stretch", "1");
    values.put("normalize", normalize);
    return values;
  }
}
