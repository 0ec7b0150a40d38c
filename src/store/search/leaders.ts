// Which candidates go on from one round of the search to the next.
import { isShortLived, type Candidate } from "./candidates";
import { everSimpler } from "./simplest";
import type { Problem, Evaluation } from "./local-search";

const { abs } = Math;

export type Ranked = Candidate<Evaluation>;

/** Entries whose availabilities differ by this much are on different peaks. */
const FILLS_APART = 0.03;

export function byScore(one: Ranked, other: Ranked): number {
  return other.params.score - one.params.score;
}

/**
 * At most `keep` of the leaders, less those that have come to the same peak as a better one, and the simpler ones that
 * may yet prove near enough. Many can crowd one peak, so the best on another goes on too. Where one is kept, it is the simplest that is.
 */
export function leaders<T extends Ranked>(
  problem: Problem,
  ranked: readonly T[],
  keep: number,
  margin: number,
): T[] {
  if (keep === 1) return everSimpler(problem, ranked, 1).slice(-1);
  const kept: T[] = [];
  for (const candidate of ranked) {
    if (kept.length === keep) break;
    const { safety, offsets, score, multimodal } = candidate.params;
    const same = ({ family, params, even }: Ranked): boolean =>
      family === candidate.family &&
      even === candidate.even &&
      offsets.every((offset, day) => abs(safety + offset - params.safety - params.offsets[day]) < 1);
    if (score >= ranked[0].params.score - margin * (multimodal ? 4 : 1) && !kept.some(same))
      kept.push(candidate);
  }
  const apart = ranked.filter(
    ({ params: { multimodal, score, figures } }) =>
      multimodal &&
      score >= ranked[0].params.score - 8 * margin &&
      kept.every(({ params }) => abs(params.figures.fill - figures.fill) > FILLS_APART),
  );
  return [...new Set([...kept, ...apart.slice(0, 1), ...everSimpler(problem, ranked, 1 + 200 * margin)])];
}

/** The two that certain demand favours most over the best, and that may have failed only for want of a level of each day's own. */
export function hopefuls<T extends Ranked>(ranked: readonly T[]): T[] {
  return ranked
    .filter(
      ({ upperBound, params, family }) =>
        upperBound > ranked[0].upperBound && (params.multimodal || isShortLived(family)),
    )
    .sort((one, other) => other.upperBound - one.upperBound)
    .slice(0, 2);
}
