// Excel's half of the protocol that office.js speaks: batches of actions on paths to objects.
import { HostError, invalid, memberOf } from "./api";
import { Functions } from "./functions";
import { Workbook } from "./workbook";

const ACTION = { instantiate: 1, load: 2, method: 3, set: 4 };
const PATH = { root: 1, created: 2, method: 3, property: 4, indexer: 5, reference: 6, null: 7 };
const DELAY_FOR_CELL_EDIT = 64;
const PAYLOAD_LIMIT = 5_000_000;

/** Microsoft lists these as failing while another workbook has the focus. */
const NEEDS_FOCUS = ["Gridlines", "ShowGridlines", "FreezeAt", "FreezeRows", "Activate"];

const pascal = (name) => name[0].toUpperCase() + name.slice(1);

export class Host {
  functions = new Functions();
  workbook = new Workbook(this.functions);
  /** Called before each action on the workbook, with its name. It may throw a `HostError`. */
  beforeAction = () => {};
  /** Faults in how the add-in used the API, as opposed to failures that a test arranged. */
  faults = [];
  /** How many responses were withheld for their size. */
  oversized = 0;
  references = new Map();
  editing = undefined;
  /** Whether ours is the workbook in front. */
  focused = true;
  functionsReady = new Promise((resolve) => (this.markReady = resolve));

  services = {
    "Microsoft.InternalService.AddinInternalService": { NotifyActionHandlerReady() {} },
    "Microsoft.ExcelServices.CustomFunctions": {
      _SetOsfControlContainerReadyForCustomFunctions: () => this.markReady(),
      SetInvocationResults: (results) =>
        results.forEach((result) => this.functions.calls.get(result.id)(result)),
    },
  };

  /** Puts a cell in edit mode, and returns the function that ends it. */
  startEditing() {
    let end;
    this.editing = new Promise((resolve) => (end = resolve));
    return () => {
      this.editing = undefined;
      end();
    };
  }

  async execute(body, flags) {
    if (flags & DELAY_FOR_CELL_EDIT) await this.editing;
    const request = JSON.parse(body);
    const Results = [];
    const objects = new Map();
    try {
      if (Buffer.byteLength(body) > PAYLOAD_LIMIT) throw invalid("The request is over 5 MB.");
      // A batch that fails is not rolled back.
      for (const action of request.Actions)
        Results.push({
          ActionId: action.Id,
          Value: this.perform(action, (id) => this.resolve(request.ObjectPaths, id, objects)),
        });
      const response = JSON.stringify({ Results, TraceIds: [] });
      if (Buffer.byteLength(response) <= PAYLOAD_LIMIT) return response;
      this.oversized++;
      Results.length = 0;
      throw new HostError("ResponsePayloadSizeLimitExceeded", "The response is over 5 MB.");
    } catch (error) {
      if (!error.code || error.fault) this.faults.push(error.code ? error.message : error.stack);
      return JSON.stringify({
        Error: { Code: error.code ?? "GeneralException", Message: error.message },
        ProcessedResults: { Results },
      });
    }
  }

  perform({ ActionType, Name, ObjectPathId, ArgumentInfo, QueryInfo }, resolve) {
    const target = resolve(ObjectPathId);
    if (target?.type && Name !== "_RemoveReference") {
      if (this.editing)
        throw new HostError("InvalidOperationInCellEditMode", "Excel is in cell-editing mode.");
      this.beforeAction(Name);
      if (!this.focused && NEEDS_FOCUS.includes(Name))
        throw new HostError("GeneralException", "Another workbook has the focus.");
    }
    if (target === null) return null;
    const given = argumentsOf(ArgumentInfo, resolve);
    if (ActionType === ACTION.instantiate) return this.identify(target);
    if (ActionType === ACTION.load) return this.load(target, QueryInfo.Select);
    if (ActionType === ACTION.method) return this.call(target, Name, given);
    const { readOnly, choices } = memberOf(target.type, Name);
    if (ActionType !== ACTION.set || readOnly || (choices && !choices.includes(given[0])))
      throw invalid(`Cannot set ${Name} to ${given[0]}.`);
    target[Name] = given[0];
    return undefined;
  }

  resolve(paths, id, objects) {
    if (objects.has(id)) return objects.get(id);
    const { ObjectPathType, Name, ParentObjectPathId, ArgumentInfo } = paths[id];
    const follow = (other) => this.resolve(paths, other, objects);
    const given = argumentsOf(ArgumentInfo, follow);
    const steps = {
      [PATH.root]: () => this.workbook,
      [PATH.created]: () => this.services[Name],
      [PATH.method]: () => this.call(follow(ParentObjectPathId), Name, given),
      [PATH.property]: () => child(follow(ParentObjectPathId), Name),
      [PATH.indexer]: () => this.call(follow(ParentObjectPathId), "GetItem", given),
      [PATH.reference]: () => this.references.get(Name),
      [PATH.null]: () => null,
    };
    return objects.set(id, steps[ObjectPathType]()).get(id);
  }

  call(target, name, given) {
    if (name === "_RemoveReference") return undefined;
    if (name === "_GetObjectByReferenceId") return this.references.get(given[0]);
    if (name === "_KeepReference") {
      target.reference = `reference-${this.references.size}`;
      this.references.set(target.reference, target);
      return this.identify(target);
    }
    const member = target.type && !name.startsWith("_") && memberOf(target.type, name);
    if (target[name]) return target[name](...given);
    // A method that only changes the look is recorded.
    const result = member.type && { type: member.type };
    (target.called ??= []).push({ name, given, result });
    return result;
  }

  identify({ Id, reference }) {
    return { Id, _ReferenceId: reference };
  }

  load(target, select) {
    if (!select) throw invalid("A bare load() fetches every property.");
    if (target.items)
      return {
        _Items: target.items.map((item) =>
          this.load(
            item,
            select.map((name) => name.replace("items/", "")),
          ),
        ),
      };
    const values = select.map(pascal).map((name) => [name, memberOf(target.type, name) && target[name]]);
    return { ...this.identify(target), ...Object.fromEntries(values) };
  }
}

/** An object that holds nothing but formatting comes into being when it is first asked for. */
function child(parent, name) {
  const { type } = memberOf(parent.type, name);
  return (parent[name] ??= { type });
}

function argumentsOf({ Arguments = [], ReferencedObjectPathIds = [] } = {}, resolve) {
  return Arguments.map((argument, index) =>
    ReferencedObjectPathIds[index] ? resolve(ReferencedObjectPathIds[index]) : argument,
  );
}
