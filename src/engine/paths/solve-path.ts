import { computeCellLoss, solveInSlices } from '../../solver/compute-loss.ts';
import type { LevelCut } from '../../solver/solve.ts';
import { remarked } from '../../solver/strains.ts';
import type { LossGrid, LossInputs, LossOptions } from '../../solver/types.ts';
import { LruCache } from '../../support/cache.ts';
import { reasonOf } from '../../support/errors.ts';
import { gravestFirst } from '../../support/findings.ts';
import { groundMOf, stretchesUnder } from '../../terrain/profile.ts';
import { answerAxisM, heightAxisM, LOW_ROWS_TOP_M, lowRowsToM, rangeAxisM } from './axes.ts';
import type { PathSolver } from './path-solver.ts';
import type { Path, HeightCutPath } from './paths.ts';

/** A few questions' worth, with and without wind. */
const OPEN_SEAS_KEPT = 8;
/** Of those solved alongside one path, which are asked for next. */
const HEIGHT_CUTS_KEPT = 3;

const columnsOf = ({ kind, rangeM }: Path): Float64Array =>
  (kind === 'curtain' ? rangeAxisM : answerAxisM)(rangeM);

export interface PathOptions extends LossOptions {
  /** With each height cut that was solved alongside the path. One that it is not called with must be asked for. */
  readonly onAlongside?: (key: string, heightCut: LossGrid) => void;
}

const atOwnHeight = ({ heightM }: HeightCutPath, heightCut: LossGrid): LossGrid => ({
  ...heightCut,
  heightsM: Float64Array.of(heightM),
});

async function solveColumns(
  path: Path,
  inputs: LossInputs,
  rangesM: Float64Array,
  options: PathOptions,
): Promise<LossGrid> {
  const { greatestLossDb, alongside = [] } = path;
  const lastLossDb = Math.max(...[path, ...alongside].map((each) => each.lastLossDb ?? Infinity));
  if (path.kind === 'lowRows') {
    const heightCuts = alongside.map((each): LevelCut => ({
      heightM: each.heightM,
      onSolved: (heightCut) => options.onAlongside?.(each.key, atOwnHeight(each, heightCut)),
    }));
    return solveInSlices(
      { inputs, rangesM, heightsM: lowRowsToM(path.topM) },
      {
        sampling: 'points',
        isAtSea: true,
        greatestLossDb,
        lastLossDb,
        leastHighestM: LOW_ROWS_TOP_M,
        heightCuts,
      },
      options,
    );
  }
  if (path.kind === 'curtain') {
    const heightsM = heightAxisM(path.ceilingM).slice(...(path.rows ?? []));
    return computeCellLoss({ inputs: { ...inputs, scatter: path.scatter }, rangesM, heightsM }, options);
  }
  const heightsM = rangesM.map(
    (rangeM) => path.heightM + (path.aboveGround ? groundMOf(inputs.terrain, rangeM) : 0),
  );
  // So that a low height cut is the same, whether it is solved alone or alongside the low rows.
  const leastHighestM = inputs.terrain ? 0 : LOW_ROWS_TOP_M;
  const heightCut = await solveInSlices(
    { inputs, rangesM, heightsM },
    { sampling: 'heightCut', greatestLossDb, lastLossDb, leastHighestM },
    options,
  );
  return atOwnHeight(path, heightCut);
}

/** One grid's columns up to `first`, and another's from there on. That one starts a column sooner. */
function joined(rangesM: Float64Array, near: LossGrid, first: number, far: LossGrid): LossGrid {
  const join = (part: 'lossDb' | 'floorDb' | 'groundM', perColumn: number): Float32Array => {
    const values = new Float32Array(rangesM.length * perColumn);
    values.set(far[part], (first - 1) * perColumn);
    values.set(near[part].subarray(0, first * perColumn));
    return values;
  };
  return {
    rangesM,
    heightsM: far.heightsM,
    lossDb: join('lossDb', far.heightsM.length),
    floorDb: join('floorDb', 1),
    groundM: join('groundM', 1),
    ...remarked(gravestFirst([...near.findings, ...far.findings])),
  };
}

/**
 * Returns the function that solves paths on one thread. Nothing ahead changes the field, so up to their
 * first land, paths in the same air all take their columns from one solve over the open sea.
 */
export function pathSolving(): (path: Path, options: PathOptions) => Promise<LossGrid> {
  const openSeas = new LruCache<LossGrid>(OPEN_SEAS_KEPT);
  const openSeaOf = async (path: Path, options: PathOptions): Promise<LossGrid> => {
    const inputs = { ...path.inputs, terrain: undefined };
    const key = JSON.stringify({
      ...path,
      key: undefined,
      alongside: undefined,
      greatestLossDb: undefined,
      inputs,
    });
    return openSeas.get(key) ?? openSeas.set(key, await solveColumns(path, inputs, columnsOf(path), options));
  };

  return async (path, options) => {
    const { terrain, profiles } = path.inputs;
    const rangesM = columnsOf(path);
    // Air that changes along one bearing is not that of any other.
    const isShared = profiles.length === 1;
    const [water] = stretchesUnder(terrain, 0, Infinity);
    const first = water?.fromM === 0 ? rangesM.findLastIndex((rangeM) => rangeM <= water.toM) + 1 : 0;
    if (first === 0 || !isShared) return solveColumns(path, path.inputs, rangesM, options);
    // A copy, since a worker gives away what it has solved.
    if (first === rangesM.length) return structuredClone(await openSeaOf(path, options));
    const sea = await openSeaOf(path, { signal: options.signal });
    // A column's cell reaches back to the one before it, so that is solved too.
    return joined(
      rangesM,
      sea,
      first,
      await solveColumns(path, path.inputs, rangesM.subarray(first - 1), options),
    );
  };
}

/** Solves on this thread, one path at a time, in the order asked. */
export function inPlaceSolver(): PathSolver {
  const solvePath = pathSolving();
  const heightCuts = new LruCache<LossGrid>(HEIGHT_CUTS_KEPT);
  const gridOf = async (path: Path, options: LossOptions): Promise<LossGrid> =>
    heightCuts.get(path.key) ??
    solvePath(path, { ...options, onAlongside: (key, heightCut) => heightCuts.set(key, heightCut) });
  let queue = Promise.resolve();
  return {
    cached: () => undefined,
    request(path, { onProgress, onSolved, onFailed }) {
      const withdrawal = new AbortController();
      const { signal } = withdrawal;
      queue = queue.then(() =>
        gridOf(path, { signal, onProgress }).then(
          (grid) => (signal.aborted ? undefined : onSolved(grid)),
          (cause: unknown) => (signal.aborted ? undefined : onFailed(reasonOf(cause))),
        ),
      );
      return () => withdrawal.abort();
    },
  };
}
