// The rules of advice on many made-up shop items. `count` items get the rules that need no further schedule, and a tenth of them all.
import { CHEAP, RULES } from "../advice/rules";
import { adviceFor, shopItem } from "../advice/shops";
import { line } from "./measure";

export function run(count = 2000, first = 1) {
  const names = Object.keys(RULES);
  const [tried, broken] = [names.map(() => 0), names.map(() => [])];
  for (let seed = Number(first); seed < Number(first) + Number(count); seed++) {
    const item = shopItem(seed);
    const advice = adviceFor(item);
    if (advice.failed && !/cannot be met/.test(advice.notes))
      console.log(`Item ${seed} has no plan: ${advice.notes}`);
    names.forEach((name, index) => {
      if (advice.failed || (seed % 10 !== 0 && !CHEAP.test(name))) return;
      tried[index]++;
      const fault = RULES[name](item, advice);
      if (fault) broken[index].push(`item ${seed} ${fault}`);
    });
  }
  names.forEach((name, index) =>
    line(name, `${broken[index].length} of ${tried[index]}`, broken[index].join("; ")),
  );
}
