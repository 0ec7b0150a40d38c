// Which entries go on from one round of the search to the next.
import type { Entry } from "./entries";
import { everSimpler } from "./simplest";
import type { Contest, Measured } from "./tuner";

const { abs } = Math;

export type Ranked = Entry<Measured>;

export function byScore(one: Ranked, other: Ranked): number {
  return other.setting.score - one.setting.score;
}

/**
 * At most `keep` of the leaders, less those that have come to the same peak as a better one, and the simpler ones that
 * may yet prove near enough. Where one is kept, it is the simplest that is.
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
  return [...new Set([...kept, ...everSimpler(contest, ranked, 1 + 200 * margin)])];
}
