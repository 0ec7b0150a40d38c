const WORDS =
  "(?:grand |sub[- ]?)?totals?|sum|average|summe|zwischensumme|gesamt(?:summe|ergebnis)?|ergebnis|" +
  "(?:sous-)?total(?: g[eé]n[eé]ral| geral| generale)?|totale(?: complessivo)?|(?:eind|sub)?totaal|totalt|summa|suma|soma|" +
  "razem|ogółem|celkem|yhteensä|toplam|итого|всего|合計|小計|総計|合计|小计|总计|합계";
const ALONE = new RegExp(`^[*(\\s]*(?:${WORDS})[*):\\s]*$`, "i");
const AMONG = new RegExp(`^(?:${WORDS})[:\\s]|[\\s(-](?:${WORDS})[):]?$|(?:合計|小計|集計|汇总)$`, "i");

/** "Total" is surely one. "Chilled Total" may be, but so is "Total Greek yoghurt" named. */
export function totalLabel(text: string): "sure" | "likely" | undefined {
  if (text.length > 120) return undefined;
  return ALONE.test(text) ? "sure" : AMONG.test(text) ? "likely" : undefined;
}

/** Running figures of some rows, by column. */
class Block {
  rows = 0;
  readonly sums: Float64Array;
  readonly largest: Float64Array;

  constructor(width: number) {
    this.sums = new Float64Array(width);
    this.largest = new Float64Array(width).fill(-Infinity);
  }

  add(numbers: Float64Array): void {
    this.rows++;
    for (let column = 0; column < numbers.length; column++) {
      const number = numbers[column];
      if (Number.isNaN(number)) continue;
      this.sums[column] += number;
      if (number > this.largest[column]) this.largest[column] = number;
    }
  }

  /** How many of a row's numbers are there, are this block's sum or mean, and lie beyond its rows without being the sum. */
  compare(numbers: Float64Array): { filled: number; sums: number; means: number; beyond: number } {
    const found = { filled: 0, sums: 0, means: 0, beyond: 0 };
    for (let column = 0; column < numbers.length; column++) {
      const number = numbers[column];
      if (!number) continue;
      // An export rounds each figure, the total too.
      const slack = 2e-3 * Math.abs(number);
      found.filled++;
      if (Math.abs(number - this.sums[column]) <= slack) found.sums++;
      else if (Math.abs(number - this.sums[column] / this.rows) <= slack) found.means++;
      else if (number > this.largest[column]) found.beyond++;
    }
    return found;
  }
}

/** Tells rows of totals from items, as the rows go by. */
export class Totals {
  private readonly all: Block;
  private group: Block;
  private named = 0;

  constructor(private readonly width: number) {
    this.all = new Block(width);
    this.group = new Block(width);
  }

  /** `numbers` has NaN for a cell without one. A row that is no total counts towards the next. */
  isTotal(label: ReturnType<typeof totalLabel>, hasName: boolean, numbers: Float64Array): boolean {
    const blocks = this.group.rows === this.all.rows ? [this.all] : [this.group, this.all];
    if (label === "sure" || blocks.some((block) => this.addsUp(block, Boolean(label), hasName, numbers))) {
      this.group = new Block(this.width);
      return true;
    }
    this.all.add(numbers);
    this.group.add(numbers);
    if (hasName) this.named++;
    return false;
  }

  /** Whether a row holds the sums of other rows, as one does that stands above its group in a pivot table. */
  heads(numbers: Float64Array, labelled: boolean, below: Iterable<Float64Array>): boolean {
    const block = new Block(this.width);
    for (const row of below) {
      block.add(row);
      // Most rows head nothing, which shows as soon as the sums have passed them.
      if (numbers.every((number, column) => !(number >= 0.99 * block.sums[column]))) return false;
    }
    return block.rows > 0 && this.addsUp(block, labelled, true, numbers);
  }

  private addsUp(block: Block, labelled: boolean, hasName: boolean, numbers: Float64Array): boolean {
    const { filled, sums, means, beyond } = block.compare(numbers);
    if (labelled)
      return (
        2 * filled < this.width || (block.rows > 1 ? sums > beyond || means === filled : sums === filled)
      );
    if (sums === 0) return false;
    // Among named rows, one without a name is suspect: its other figures may be averages.
    if (!hasName && this.named === this.all.rows)
      return block.rows > 1 ? beyond === 0 : sums === filled && block !== this.all;
    return (
      block.rows > 1 &&
      (sums === filled
        ? sums > 3 || 2 * filled < this.width
        : sums > 3 && sums + means === filled && sums > means)
    );
  }
}
