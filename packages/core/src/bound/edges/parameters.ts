// The tuned constants of this folder. None can make a bound false: they decide how soon it rises.

export const LOOP = {
  /** The work charged for starting. Too little, and many small components overrun their effort. */
  setUp: 5000,
  /** The rounds without a record before giving up, beyond those that the record took. */
  patience: 40,
  /** A record beats the last by this much of the penalty. Less keeps a creeping bound going. */
  minGain: 0.1,
  /** Cuts wait until overvalued walks cost under this much of the penalty a vertex. */
  maxLoss: 0.1,
  /** The residual that a row allows at first. More leaves more prices at zero, and proves less. */
  tolerance: 1e-3,
  /** In a round. More sweeps give better prices, and fewer give more rounds of cuts. */
  withWalks: { solves: 3, sweeps: 6 },
  withEdges: { solves: 1, sweeps: 40 },
  /** Effort scales the sweeps and the size of cuts. It grows faster while the bound stands still. */
  growth: 1.02,
  idleGrowth: 1.12,
  maxEffort: 20,
} as const;

/**
 * The solver ends in the middle of the optimal face, where few cuts are violated. So while the bound
 * stands still, noise on the costs leads to a corner, from one round of each period to its end.
 */
export const PERTURBATION = {
  period: 12,
  from: 5,
  /** In penalties. More reaches a corner sooner, but may leave the face. */
  size: 0.1,
} as const;

export const SOLVER = {
  /** A high penalty makes the shares feasible soon, and a low one the prices steady. */
  penalty: 0.2,
  walkPenalty: 0.1,
  /** With costs: a factor on those, in typical costs, and how fast it follows the prices' moves. */
  costPenalty: 2,
  adaptation: 0.3,
  balance: 0.3,
  /** Finding the active columns takes a full sweep. A wide margin keeps them right for longer. */
  sweepsPerActiveSet: 8,
  activeMargin: 0.3,
} as const;

export const WALKS = {
  /** Beyond this k, walks cost more than they add to the bound by edges. */
  maxSize: 32,
  /** Beyond this k, edges come first, as they give a bound sooner, for so many rounds times k. */
  maxSizeAtOnce: 5,
  roundsBefore: 2,
  /** A walk is a column while it is within this much of the penalty of paying its way. */
  margin: 1,
} as const;

export const CUTS = {
  /** A value or a violation below these is the solver's noise. */
  minValue: 0.003,
  minViolation: 0.03,
  /** The rounds that a cut stays without a price. Longer slows the sweeps, shorter finds it twice. */
  maxIdle: 5,
  /** The verifier's steps for all cuts, by edge. */
  effortPerEdge: 128,
  /** The vertices of a set, at an effort of 1. Larger sets are slower to find and to price. */
  size: 200,
  /** A grown set has up to this many times k vertices, and a vertex seeds none once in so many. */
  growth: 2,
  visits: 3,
  /** Noise in the order of growth and of elimination, so that each round finds other cuts. */
  noise: 0.3,
  /** From this effort, small sets that are nearly tight join the pool, to be rounded. */
  tightFrom: 1.3,
  tightSize: 12,
  tightSlack: 0.1,
  /** Of what is rounded. Higher limits find deeper cuts, and denser ones. */
  maxOdd: 100,
  maxRank: 3,
  maxSlack: 0.3,
} as const;
