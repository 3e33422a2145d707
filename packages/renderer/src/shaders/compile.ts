/** A shader did not compile, or two did not link. */
export class ShaderError extends Error {
  /** Tells it from other errors where `instanceof` cannot. */
  override readonly name = "ShaderError";

  /** `message` is for people, and `log` is the driver's own text. */
  constructor(
    message: string,
    /** What the driver said. */
    readonly log: string,
  ) {
    super(message);
  }
}

/** These have the same place in every program, so that their values where a mesh has no such array are set once. */
export const LOCATIONS = { position: 0, normal: 1, color: 2, uv: 3, instanceColor: 4, instanceMatrix: 5 } as const;

/** Line numbers in the log stay those of the source. */
function withPreamble(source: string, defines: string): string {
  return `#version 300 es\nprecision highp float;\nprecision highp int;\nprecision highp sampler2D;\n${defines}#line 1\n${source.replace(/#version 300 es/, "")}`;
}

function failure(stage: string, log: string, source: string): ShaderError {
  const line = source.split("\n")[Number(/\d+:(\d+)/.exec(log)?.[1]) - 1]?.trim();
  const text = log.replaceAll("\0", "").trim();
  return new ShaderError(`the ${stage} shader does not compile:\n${text}${line ? `\nThe line is: ${line}` : ""}`, text);
}

export function link(
  gl: WebGL2RenderingContext,
  sources: Readonly<Record<"vertex" | "fragment", string>>,
  defines: string,
): WebGLProgram {
  const program = gl.createProgram();
  const stages = Object.entries(sources).flatMap(([stage, source]) => {
    const shader = gl.createShader(stage === "vertex" ? gl.VERTEX_SHADER : gl.FRAGMENT_SHADER);
    if (!shader) return [];
    gl.shaderSource(shader, withPreamble(source, defines));
    gl.compileShader(shader);
    gl.attachShader(program, shader);
    return { stage, source, shader };
  });
  for (const [name, location] of Object.entries(LOCATIONS)) gl.bindAttribLocation(program, location, name);
  gl.linkProgram(program);
  try {
    if (gl.getProgramParameter(program, gl.LINK_STATUS) || gl.isContextLost()) return program;
    const broken = stages.find(({ shader }) => !gl.getShaderParameter(shader, gl.COMPILE_STATUS));
    const log = (broken ? gl.getShaderInfoLog(broken.shader) : gl.getProgramInfoLog(program)) ?? "";
    gl.deleteProgram(program);
    throw broken ? failure(broken.stage, log, broken.source) : new ShaderError(`the shaders do not link:\n${log}`, log);
  } finally {
    for (const { shader } of stages) gl.deleteShader(shader);
  }
}
