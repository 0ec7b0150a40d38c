import { type Context } from "../context";
import { numberColumns } from "../../kit/sheet-builder";
import { cellAt, ifNoAnswer, minus, plus, seriesOf, slice, times, type Range } from "../../kit/expression";
import { LABEL } from "../settings";

import { COLOUR, STYLE } from "../../kit/theme";
import { say } from "../../kit/wording";

/** `terms` is the result of `PT.CONTRACT`. */
export function dealSheet(context: Context, terms: Range): void {
  const { voice, setting } = context;
  const share = setting(LABEL.vendorShare);
  const [unitPrice, orderFee, fixedFee, vendor, buyer, gain, notes] = [0, 1, 2, 3, 4, 5, 6].map((row) =>
    cellAt(terms, row, 1),
  );
  const [vendorGain, buyerGain] = [times(share, gain), times(minus(1, share), gain)];
  const [lowestFee, highestFee] = [minus(fixedFee, vendorGain), plus(fixedFee, buyerGain)];

  const page = context.open(
    "Deal",
    [230, ...numberColumns(5)],
    "Terms that make the best joint policy the buyer's own best choice. Without a deal, the buyer leads.",
  );
  const sentence = say`If the buyer pays ${voice.cost(unitPrice)} a unit, ${voice.money(orderFee)} an order and a fixed ${voice.money(fixedFee)} a ${voice.period}, the two gain ${voice.cost(gain)} a ${voice.period}. Both would accept any fixed fee from ${voice.money(lowestFee)} to ${voice.money(highestFee)}.`;
  context.findings.push(
    page.paragraph(
      ifNoAnswer(sentence, context.working, "There is no deal for these inputs: it needs a feasible policy."),
      STYLE.lead,
    ),
  );
  context.findings.push(page.paragraph(notes, STYLE.remark, 250));

  page.heading("What the buyer pays");
  const payments = page.list(
    [
      ["Term", "Amount"],
      ["Unit price", unitPrice],
      ["Fee per order", orderFee],
      [`Fixed fee per ${voice.period}`, fixedFee],
      ["Lowest fee the vendor accepts", lowestFee],
      ["Highest fee the buyer accepts", highestFee],
    ],
    ["text", "money"],
  );
  page.format(slice(payments, 1, 1, 1, 1), "price");

  page.heading(`What each earns per ${voice.period}`);
  const profits = page.list(
    [
      ["Party", "Without a deal", "With the deal", "Gain"],
      ["Vendor", minus(vendor, vendorGain), vendor, vendorGain],
      ["Buyer", minus(buyer, buyerGain), buyer, buyerGain],
    ],
    ["text", "money", "money", "money"],
    36,
  );
  page.chartBelow(
    {
      kind: "columns",
      title: "Profit with and without the deal",
      yTitle: `Profit per ${voice.period}`,
      series: seriesOf(profits, 0, [
        ["Without a deal", 1, COLOUR.total],
        ["With the deal", 2, COLOUR.buyer],
      ]),
    },
    4,
  );
}
