// Reads that fit the 5 MB that Excel on the web gives in one response.
import { ErrorValue, type Cell } from "../../tables/cells/cell";
import type { Place } from "../../report/kit/description";
import { rangeAt } from "./format";

/** Asks for something of each cell of a range. Returns how to take it, once it has come. */
export type Request<T> = (range: Excel.Range) => () => T[][];

/** Before the limit had a code of its own, it was reported as an internal error. */
const TOO_LARGE = ["ResponsePayloadSizeLimitExceeded", "GeneralException"];

export function rangeOn(context: Excel.RequestContext, place: Place): Excel.Range {
  return rangeAt(context.workbook.worksheets.getItem(place.sheet), place);
}

/** An error comes as a text, perhaps in the user's language, so only its type tells it from one. */
export function cellsOf({ values, valueTypes }: Excel.Range): Cell[][] {
  return (values as (string | number | boolean)[][]).map((line, y) =>
    line.map((value, x) =>
      String(valueTypes[y][x]) === "Error" ? new ErrorValue(String(value)) : value === "" ? null : value,
    ),
  );
}

/**
 * The cells of some places, in one response if they fit and otherwise in halves. No number of cells is safe,
 * since 153 of the longest texts are too many. Nothing else may wait for a sync, as it could be lost.
 */
export async function readPlaces<T>(
  context: Excel.RequestContext,
  places: readonly Place[],
  request: Request<T>,
): Promise<T[][][]> {
  const [place] = places;
  try {
    const answers = places.map((each) => request(rangeOn(context, each)));
    await context.sync();
    return answers.map((take) => take());
  } catch (error) {
    const mayBeTooLarge = error instanceof OfficeExtension.Error && TOO_LARGE.includes(error.code);
    if (!mayBeTooLarge || places.length * place.rows * place.columns === 1) throw error;
  }
  const inTurn = async (first: readonly Place[], second: readonly Place[]): Promise<T[][][]> => [
    ...(await readPlaces(context, first, request)),
    ...(await readPlaces(context, second, request)),
  ];
  if (places.length > 1) return inTurn(places.slice(0, places.length >> 1), places.slice(places.length >> 1));
  const [start, size] = place.rows > 1 ? (["row", "rows"] as const) : (["column", "columns"] as const);
  const half = place[size] >> 1;
  const [first, second] = await inTurn(
    [{ ...place, [size]: half }],
    [{ ...place, [start]: place[start] + half, [size]: place[size] - half }],
  );
  return [place.rows > 1 ? first.concat(second) : [first[0].concat(second[0])]];
}
