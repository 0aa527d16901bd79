package radialfilters.vary;

/** Whose size counts, where a blur's size varies. With one size, the two are the same. */
public enum BlurMode {
  /** Each result is the mean under its own kernel, so a constant image stays constant. */
  GATHER,
  /** Each pixel is spread by its own kernel, so the total is kept. */
  SCATTER
}
