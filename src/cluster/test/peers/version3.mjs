// Zarr 3 through zarrita. Beside each array stands a file .raw: its values, as doubles.
//
// Usage: version3.mjs write FOLDER     writes arrays of every kind
//        version3.mjs read ARRAY...    writes each array's file .raw
//
// zarrita reads gzip, crc32c, shards and the keys of version 2, but does not write them. Those are
// put together here from its chunks, and it reads them back before they count.
import assert from "node:assert";
import fs from "node:fs";
import path from "node:path";
import zlib from "node:zlib";
import FileSystemStore from "@zarrita/storage/fs";
import * as zarr from "zarrita";

const SHAPE = [5, 11, 19];
const CHUNK = [2, 4, 8];
const IN_SHARD = [2, 1, 2];
const TYPES = {
  uint8: Uint8Array, int8: Int8Array, uint16: Uint16Array, int16: Int16Array,
  uint32: Uint32Array, int32: Int32Array, float32: Float32Array, float64: Float64Array,
};
const codec = (name, configuration = {}) => ({ name, configuration });
const blosc = (cname, shuffle, typesize) => codec("blosc", { cname, clevel: 5, shuffle, typesize, blocksize: 0 });

let seed = 1;
const random = (below) => Math.floor(((seed = (seed * 48271) % 2147483647) / 2147483647) * below);
const pick = (...choices) => choices[random(choices.length)];
const places = ([a, b, c]) =>
  Array.from({ length: a * b * c }, (_, i) => [Math.floor(i / b / c), Math.floor(i / c) % b, i % c]);

function withChecksum(bytes) {
  let sum = ~0;
  for (const byte of bytes) {
    sum ^= byte;
    for (let bit = 0; bit < 8; bit++) sum = (sum >>> 1) ^ (sum & 1 ? 0x82f63b78 : 0);
  }
  const tail = Buffer.alloc(4);
  tail.writeInt32LE(~sum);
  return Buffer.concat([bytes, tail]);
}
const ADDED = { gzip: zlib.gzipSync, crc32c: withChecksum };

/** The chunks lie in reverse order, as only the index says where they are. */
function shard(chunks, indexAtStart) {
  const index = Buffer.alloc(16 * chunks.length, 0xff);
  let offset = indexAtStart ? index.length + 4 : 0;
  const body = [];
  for (const [i, chunk] of [...chunks.entries()].reverse().filter(([, chunk]) => chunk)) {
    index.writeBigUInt64LE(BigInt(offset), 16 * i);
    index.writeBigUInt64LE(BigInt(chunk.length), 16 * i + 8);
    offset += chunk.length;
    body.push(chunk);
  }
  return Buffer.concat(indexAtStart ? [withChecksum(index), ...body] : [...body, withChecksum(index)]);
}

function intoShards(metadata, chunks) {
  const location = pick("start", "end");
  const shape = CHUNK.map((size, d) => size * IN_SHARD[d]);
  metadata.chunk_grid.configuration.chunk_shape = shape;
  metadata.codecs = [codec("sharding_indexed", {
    chunk_shape: CHUNK,
    codecs: metadata.codecs,
    index_codecs: [codec("bytes", { endian: "little" }), codec("crc32c")],
    index_location: location,
  })];
  return new Map(places(SHAPE.map((size, d) => Math.ceil(size / shape[d]))).map((file) => [
    file.join("/"),
    shard(places(IN_SHARD).map((at) => chunks.get(at.map((i, d) => file[d] * IN_SHARD[d] + i).join("/"))),
      location === "start"),
  ]));
}

async function writeArray(folder, type, compressors, sharded) {
  const floats = type.startsWith("float");
  const fill = floats ? pick("NaN", "-Infinity", 0.5) : pick(0, 7);
  const codecs = [
    ...pick([], [codec("transpose", { order: pick([2, 1, 0], [1, 2, 0]) })]),
    codec("bytes", type.endsWith("int8") ? {} : { endian: pick("little", "big") }),
    ...compressors,
  ];
  const memory = new Map();
  const array = await zarr.create(memory, {
    shape: SHAPE, chunkShape: CHUNK, dtype: type, codecs: codecs.filter(({ name }) => !ADDED[name]),
  });
  const data = TYPES[type].from(places(SHAPE), ([, y]) => (y % 4 ? 3 : random(2 ** 32) / (floats ? -7 : 1)));
  await zarr.set(array, null, { data, shape: SHAPE, stride: [SHAPE[1] * SHAPE[2], SHAPE[2], 1] });
  const metadata = { ...JSON.parse(Buffer.from(memory.get("/zarr.json"))), codecs, fill_value: fill };
  let files = new Map([...memory].filter(([key]) => key.startsWith("/c/") && key !== "/c/0/0/0").map(
    ([key, bytes]) => [key.slice(3), codecs.reduce((plain, { name }) => ADDED[name]?.(plain) ?? plain, bytes)]));
  files = sharded ? intoShards(metadata, files) : files;
  const [name, separator] = [pick("default", "v2"), pick("/", ".")];
  metadata.chunk_key_encoding = codec(name, { separator });
  for (const [key, bytes] of files) {
    const file = path.join(folder, ((name === "v2" ? "" : "c/") + key).replaceAll("/", separator));
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, bytes);
  }
  fs.writeFileSync(path.join(folder, "zarr.json"), JSON.stringify(metadata));
  const meant = places(SHAPE).map((at, i) => (at.every((p, d) => p < CHUNK[d]) ? Number(fill) : data[i]));
  assert.deepStrictEqual(await read(folder), meant);
}

async function write(folder) {
  let number = 0;
  for (const [type, { BYTES_PER_ELEMENT: size }] of Object.entries(TYPES)) {
    for (const compressors of [
      [],
      [codec("gzip", { level: 5 })],
      [codec("zstd", { level: 3, checksum: false })],
      [codec("zstd", { level: 0, checksum: true }), codec("crc32c")],
      [blosc("lz4", "shuffle", size)],
      [blosc("zstd", "bitshuffle", size)],
    ]) {
      for (const sharded of [false, true]) {
        await writeArray(path.join(folder, `${number++}.zarr`), type, compressors, sharded);
      }
    }
  }
}

async function read(folder) {
  const { data, shape, stride } = await zarr.get(await zarr.open.v3(new FileSystemStore(folder), { kind: "array" }));
  const values = Array.from(data, (_, index) => {
    let at = 0;
    for (let d = shape.length - 1; d >= 0; index = Math.floor(index / shape[d--])) at += (index % shape[d]) * stride[d];
    return data[at];
  });
  const raw = Buffer.alloc(8 * values.length);
  values.forEach((value, i) => raw.writeDoubleBE(value, 8 * i));
  fs.writeFileSync(folder + ".raw", raw);
  return values;
}

const [verb, ...folders] = process.argv.slice(2);
for (const folder of folders) await { write, read }[verb](folder);
