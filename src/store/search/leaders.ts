// Which entries go on from one round of the search to the next.
import { isShortLived, type Entry } from "./entries";
import { everSimpler } from "./simplest";
import type { Contest, Measured } from "./tuner";

const { abs } = Math;

export type Ranked = Entry<Measured>;

/** Entries whose availabilities differ by this much are on different peaks. */
const FILLS_APART = 0.03;

export function byScore(one: Ranked, other: Ranked): number {
  return other.setting.score - one.setting.score;
}

/**
 * At most `keep` of the leaders, less those that have come to the same peak as a better one, and the simpler ones that
 * may yet prove near enough. Many can crowd one peak, so the best on another goes on too. Where one is kept, it is the simplest that is.
 */
export function leaders<T extends Ranked>(
  contest: Contest,
  ranked: readonly T[],
  keep: number,
  margin: number,
): T[] {
  if (keep === 1) return everSimpler(contest, ranked, 1).slice(-1);
  const kept: T[] = [];
  for (const entry of ranked) {
    if (kept.length === keep) break;
    const { safety, offsets, score, rugged } = entry.setting;
    const same = ({ candidate, setting, even }: Ranked): boolean =>
      candidate === entry.candidate &&
      even === entry.even &&
      offsets.every((offset, day) => abs(safety + offset - setting.safety - setting.offsets[day]) < 1);
    if (score >= ranked[0].setting.score - margin * (rugged ? 4 : 1) && !kept.some(same)) kept.push(entry);
  }
  const apart = ranked.filter(
    ({ setting: { rugged, score, figures } }) =>
      rugged &&
      score >= ranked[0].setting.score - 8 * margin &&
      kept.every(({ setting }) => abs(setting.figures.fill - figures.fill) > FILLS_APART),
  );
  return [...new Set([...kept, ...apart.slice(0, 1), ...everSimpler(contest, ranked, 1 + 200 * margin)])];
}

/** The two that certain demand favours most over the best, and that may have failed only for want of a level of each day's own. */
export function hopefuls<T extends Ranked>(ranked: readonly T[]): T[] {
  return ranked
    .filter(
      ({ hope, setting, candidate }) => hope > ranked[0].hope && (setting.rugged || isShortLived(candidate)),
    )
    .sort((one, other) => other.hope - one.hope)
    .slice(0, 2);
}
