import type { Texture } from "@orogen/scenegraph";
import { constantFor } from "../gl/constants.js";
import type { Device } from "../gl/device.js";
import { type Resource, Store } from "./store.js";

interface Uploaded extends Resource {
  readonly object: WebGLTexture;
  /** What it was made from. If any of these differs, it is made again. */
  readonly source: readonly unknown[];
  version: number;
}

const sourceOf = ({ data, image, width, height, filter, mipmaps, anisotropy, wrap, apply }: Texture): unknown[] => [
  data,
  image,
  width,
  height,
  filter,
  mipmaps,
  anisotropy,
  wrap,
  apply,
];

const isFloat = ({ data, image }: Texture): boolean => !image && data instanceof Float32Array;

/** Keeps textures on the GPU. */
export class Textures {
  readonly store = new Store<Texture, Uploaded>();
  readonly #filtersFloats: boolean;
  readonly #anisotropy: EXT_texture_filter_anisotropic | null;

  constructor(readonly device: Device) {
    const { gl } = device;
    this.#filtersFloats = gl.getExtension("OES_texture_float_linear") !== null;
    // Mesa's software drivers can take minutes over one frame with it. Firefox names them here, and Chromium has its own.
    const isSoftware = /llvmpipe|softpipe/i.test(String(gl.getParameter(gl.RENDERER)));
    this.#anisotropy = isSoftware ? null : gl.getExtension("EXT_texture_filter_anisotropic");
    gl.pixelStorei(gl.UNPACK_ALIGNMENT, 1);
  }

  bind(unit: number, texture: Texture): void {
    const { device } = this;
    const kept = this.store.get(texture);
    const source = sourceOf(texture);
    const isCurrent = kept?.source.every((value, at) => value === source[at]) ?? false;
    if (!isCurrent) this.#check(texture);
    const uploaded = kept && isCurrent ? kept : this.store.put(texture, this.#create(source));
    device.bindTexture(unit, uploaded.object);
    if (uploaded.version === texture.changes.version) return;
    device.set("activeTexture", device.gl.TEXTURE0 + unit);
    if (!isCurrent) this.#setSampling(texture);
    const [rows] = texture.changes.since(uploaded.version) ?? [];
    this.#upload(texture, isCurrent ? rows : undefined);
    uploaded.version = texture.changes.version;
  }

  #check(texture: Texture): void {
    const { gl } = this.device;
    texture.validate();
    const { width, height } = texture.image ?? texture;
    const most = gl.getParameter(gl.MAX_TEXTURE_SIZE) as number | null;
    if (most && Math.max(width, height) > most)
      throw new RangeError(`a texture is ${width}×${height}, but this GPU takes at most ${most} pixels along a side`);
  }

  #create(source: readonly unknown[]): Uploaded {
    const { gl } = this.device;
    const object = gl.createTexture();
    return { object, source, version: -1, free: () => gl.deleteTexture(object) };
  }

  #setSampling(texture: Texture): void {
    const { gl } = this.device;
    const isLinear = texture.filter === "linear" && (this.#filtersFloats || !isFloat(texture));
    const [plain, mipmapped] = isLinear ? [gl.LINEAR, gl.LINEAR_MIPMAP_LINEAR] : [gl.NEAREST, gl.NEAREST_MIPMAP_LINEAR];
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, plain);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, texture.mipmaps && !isFloat(texture) ? mipmapped : plain);
    for (const axis of [gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T])
      gl.texParameteri(gl.TEXTURE_2D, axis, constantFor(gl, texture.wrap));
    if (this.#anisotropy)
      gl.texParameterf(gl.TEXTURE_2D, this.#anisotropy.TEXTURE_MAX_ANISOTROPY_EXT, texture.anisotropy);
  }

  #upload(texture: Texture, rows: { start: number; end: number } | undefined): void {
    const { gl, statistics } = this.device;
    const { width, height, data, image } = texture;
    const channels = data.length / (width * height);
    const format = channels === 4 ? gl.RGBA : gl.RED;
    const type = isFloat(texture) ? gl.FLOAT : gl.UNSIGNED_BYTE;
    const part = rows ? data.subarray(rows.start * width * channels, rows.end * width * channels) : data;
    if (image) {
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, gl.RGBA, gl.UNSIGNED_BYTE, image as TexImageSource);
    } else if (rows) {
      gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, rows.start, width, rows.end - rows.start, format, type, part);
    } else {
      const [red, color] = isFloat(texture) ? [gl.R32F, gl.RGBA32F] : [gl.R8, gl.RGBA8];
      gl.texImage2D(gl.TEXTURE_2D, 0, channels === 4 ? color : red, width, height, 0, format, type, data);
    }
    statistics.uploadedBytes += image ? 4 * image.width * image.height : part.byteLength;
    if (texture.mipmaps && !isFloat(texture)) gl.generateMipmap(gl.TEXTURE_2D);
  }
}
