package radialfilters.cluster.zarr;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdCompressCtx;

/** The codec zstd. */
final class ZstdCodec implements Codec {
  private final int level;
  private final boolean checksum;

  ZstdCodec(int level, boolean checksum) {
    this.level = level;
    this.checksum = checksum;
  }

  @Override
  public byte[] encode(byte[] plain) {
    try (ZstdCompressCtx context = new ZstdCompressCtx()) {
      return context.setLevel(level).setChecksum(checksum).compress(plain);
    }
  }

  @Override
  public byte[] decode(byte[] stored, int limit) {
    return Zstd.decompress(stored, limit);
  }
}
