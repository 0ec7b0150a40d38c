import { HostError } from "./api";

/** The validation of one range. Like a defined name on the desktop, it takes a formula only in the user's own form. */
export class Validation {
  type = "DataValidation";

  constructor(range) {
    this.range = range;
  }

  get Rule() {
    return this.rule;
  }

  set Rule(rule) {
    const code = rule.custom?.formula.replace(/"[^"]*"/g, "") ?? "";
    if (this.range.sheet.workbook.language.separator !== "," && /\b(AND|OR|ISNUMBER)\(/.test(code))
      throw new HostError(
        "InvalidArgument",
        "The argument is invalid or missing or has an incorrect format.",
      );
    this.rule = rule;
  }

  /** It knows one kind of rule: a number above a limit. */
  get Valid() {
    if (!this.rule) return true;
    const [[value]] = this.range.Values;
    return typeof value === "number" && value > Number(/>(\d+)\)$/.exec(this.rule.custom.formula)[1]);
  }

  Clear() {
    this.rule = undefined;
  }
}
