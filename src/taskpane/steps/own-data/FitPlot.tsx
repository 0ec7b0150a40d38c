import { useMemo, useState, type ReactNode } from "react";
import { fittedSales } from "../../../estimate/history";
import { isOffered } from "../../../estimate/series";
import { formatted } from "../../../report/kit/formats";
import { COLOUR } from "../../../report/kit/theme";
import type { History } from "../../../plan/history";
import { ChoiceField, TextField } from "../../components/Fields";
import { Figure } from "../../components/Figure";
import type { Plot } from "../../components/plot";
import { useStyles } from "../../components/styles";

const MOST_DOTS = 1000;
const MOST_LISTED = 300;
const CURVE_POINTS = 20;

function plotOf({ items, timing: { length } }: History, index: number): Plot | undefined {
  const { fit, series } = items[index];
  const { lowest = 0, highest = 0 } = fit;
  if (fit.price === undefined) return undefined;
  const { price, quantity, promotions, state } = series();
  const rows = [...price.keys()].filter(
    (row) => isOffered(state[row]) && row % Math.ceil(price.length / MOST_DOTS) === 0,
  );
  const kindOf = (row: number): number =>
    state[row] === "ranOut" ? 2 : Number(promotions.some((values) => values[row] > 0));
  const dots = (name: string, colour: string, kind: number): Plot["series"][number] => {
    const own = rows.filter((row) => kindOf(row) === kind);
    return {
      name,
      colour,
      dots: true,
      x: own.map((row) => price[row]),
      y: own.map((row) => quantity[row] / (length ?? 1)),
    };
  };
  const prices = Array.from(
    { length: fit.elasticity && !fit.ended ? CURVE_POINTS + 1 : 0 },
    (_, point) => lowest + ((highest - lowest) * point) / CURVE_POINTS,
  );
  return {
    kind: "lines",
    title: "Sales against price",
    xTitle: "Price",
    yTitle: `Units sold per ${length ? "day" : "period"}`,
    series: [
      {
        name: "Expected sales",
        colour: COLOUR.vendor,
        x: prices,
        y: prices.map((one) => fittedSales(fit, one)),
      },
      dots("Regular", COLOUR.buyer, 0),
      dots("Promoted", COLOUR.total, 1),
      dots("Out of stock", COLOUR.muted, 2),
    ].filter(({ x }) => x.length > 0),
  };
}

interface Props {
  history: History;
  index: number;
  onChange: (index: number) => void;
}

/** Any one item of a history, with its sales against price and the curve through them. */
export function FitPlot({ history, index, onChange }: Props): ReactNode {
  const styles = useStyles();
  const [search, setSearch] = useState("");
  const { items } = history;
  const { fit } = items[index];
  const plot = useMemo(() => plotOf(history, index), [history, index]);
  const found = useMemo(
    () =>
      [...items.keys()]
        .filter((place) => items[place].fit.item.toLowerCase().includes(search.toLowerCase()))
        .slice(0, MOST_LISTED),
    [items, search],
  );
  const nameOf = (place: number): readonly [number, string] => {
    const { item, quality } = items[place].fit;
    return [place, quality === "good" ? item : `${item} (${quality === "none" ? "no fit" : quality})`];
  };
  return (
    <>
      {items.length > MOST_LISTED && <TextField label="Find an item" value={search} onChange={setSearch} />}
      {items.length > 1 && (
        <ChoiceField
          label="Item of the history"
          value={index}
          choices={[...new Set([...found, index])].map(nameOf)}
          onChange={onChange}
        />
      )}
      {plot && <Figure plot={plot} />}
      <p className={styles.quiet}>
        {fit.elasticity !== undefined &&
          `A price rise of 1% loses ${fit.elasticity.toFixed(2)}% of its sales, give or take ${fit.error?.toFixed(2)}. That is its elasticity. `}
        {fit.sales !== undefined &&
          `It sells ${formatted("units", fit.sales)} ${fit.perDay ? "a day" : "in each period of the history"}${fit.price ? ` at ${formatted("price", fit.price)}` : ""}. `}
        {fit.notes}
      </p>
    </>
  );
}
