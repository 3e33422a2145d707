import type { Style } from "./ground.js";

// Fitted to surveyed land of seven kinds at 1 to 30 m, shrunk eight times and rebuilt: first to its statistics, then by eye.
// Roughness is a slope, strengths are shares of the local size of detail, and lengths are posts of the octave being made.

export const TUNING = {
  /** A plain slope is taken to be this rough, for its steepness. */
  roughnessOfSlope: 0.035,
  /** Ground too steep for soil is rock, however smooth the survey shows it. */
  roughnessOfCliffs: 0.25,
  /** In doublings, as is `patchiness`: how much roughness varies by chance. */
  hollowsSmoother: 0.22,
  patchiness: 0.11,
  /** How many times rougher a spot can be than the land around it. */
  mostAboveAround: 1.25,
  /** The share of the roughness that a clear line accounts for. */
  linesExplain: 0.35,
  /** The usual slope of beds, and their thickness. */
  dip: 0.3,
  bedThickness: 2.5,
  /** How much deeper a valley's bottom lies than the coarse land shows it, for its curvature. */
  gorges: 0.15,
  /** How far the grain must follow the contours for the land to count as bedded. */
  beddedFrom: -0.1,
  beddedTo: 0.15,
  /** The roughness below which soil hides channels, and rounds crests, and rivers leave their trenches. */
  soil: 0.5,
  roundBelow: 0.15,
  plain: 0.05,

  grainReach: 2.5,
  /** From 0, noise that is alike everywhere, to 1, a few large forms. */
  tail: 0.4,
  grit: 0.038,

  /** How much the land is evened out along a crest, and how far from it its flanks are measured. */
  evenness: 0.6,
  flank: 1.3,
  crests: 1.1,
  valleys: 0.7,
  /** Of what sharpening adds, the share of its mean that is taken back. */
  creasesLevelled: 0.6,
  /** Half the width of an arête, and the share of the detail that it is spared. */
  areteWidth: 2,
  areteCalms: 0.2,
  /** What blurring takes from a crest, for its curvature. */
  areteTip: 2.2,
  /** The slope from which cliffs form, and how much less it is in bedded rock. */
  cliffsFrom: 0.75,
  beddedCliffsSooner: 0.4,

  channelPatchiness: 0.35,
  /** The share of its depth that a channel has in bedded rock. */
  beddedChannels: 0.25,
  /** The nodes that must drain to one for its stream to be handed on to the next octave, and to run in a trench. */
  knownFrom: 8,
  trunkFrom: 200,
  /** The same for it to have a narrow bed of its own. */
  streamsFrom: 260,
  banksCalm: 1.5,
  channelRadius: 2.4,
  /** How far nodes lie off their posts, and rivers off the line of their valley. */
  jitter: 0.4,
  swing: 0.6,
  /** The slope below which a river is kept clear, and how many such steps it may fall in three. */
  gentle: 0.1,
  gentleRun: 3.5,
  riverFill: 0.12,

  /** The steepest slope that debris rests on. */
  repose: 0.62,
  /** The nodes that must drain to one for a floor to be laid there, and the slope that it must be under. */
  floorsFrom: 150,
  floorSlope: 0.15,
  /** The share of the roughness that debris hides. */
  debrisCalms: 0.45,

  /** The share of an octave's mean change that is taken back, so that the land keeps its forms. */
  keepsMean: 0.85,
};

const USUAL = {
  /** Roughness is this share of the last octave's, and on cliffs that many doublings more. */
  decay: 0.85,
  cliffsRougher: 0.35,
  unblur: 0,
  wander: 0.55,
  grain: 0.12,
  beds: 0.3,
  creases: 1,
  aretes: 0.17,
  /** The change of slope in a post from which a crest becomes an arête. */
  aretesFrom: 0.14,
  cliffs: 0.27,
  channels: 0.9,
  /** The nodes that must drain to one for a channel to start there. On a plain slope, about seven do. */
  channelFrom: 3.5,
  /** The share of a channel that is a narrow cut in its floor. */
  notch: 0.2,
  streams: 0.6,
  trunk: 0.16,
  scree: 0.07,
  floors: 0.04,
  speckle: 0,
  crispness: 0,
};

export type Strengths = Readonly<typeof USUAL & { detail: number }>;

/** The first octave's forms are as large as the land's own, and are weak so as not to move them. Its posts are means of their cells. */
const FIRST = {
  aretes: 0.15,
  aretesFrom: 0.22,
  decay: 1,
  cliffsRougher: 0,
  unblur: 0.04,
  wander: 0.4,
  grain: 0.05,
  cliffs: 0.08,
  channels: 0.3,
  streams: 0,
  trunk: 0,
  scree: 0.04,
};

/** The last octave also stands for all that is finer, which a survey sees as noise from post to post. */
const LAST_TIMES = {
  aretes: 0.8,
  channelFrom: 2.2,
  grain: 1.35,
  beds: 1.1,
  streams: 1.5,
  creases: 0.8,
  cliffs: 1.5,
  channels: 0.55,
  notch: 1.5,
};
const LAST = { speckle: 0.025, crispness: 0.08 };

export function strengthsOf(isFirst: boolean, isLast: boolean, style: Style): Strengths {
  const strengths = { ...USUAL, ...(isFirst && FIRST), ...(isLast && LAST), detail: style.detail };
  const scale = (by: number, ...names: (keyof typeof USUAL)[]): void => {
    for (const name of names) strengths[name] *= by;
  };
  if (isLast) for (const [name, by] of Object.entries(LAST_TIMES)) scale(by, name as keyof typeof LAST_TIMES);
  // The rest grow with the size of the detail.
  scale(Math.min(style.detail, 1), "wander", "creases", "aretes", "cliffs", "streams", "trunk");
  scale(style.rock, "beds", "aretes", "cliffs");
  scale(style.channels, "channels", "streams", "trunk");
  scale(style.sediment, "scree", "floors");
  return strengths;
}
