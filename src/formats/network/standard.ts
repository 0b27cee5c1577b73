// A file with its problem's numbers under their usual names, which is how `convert` and the library hand it on.
import { findAttribute, type Quantity } from "./attributes.js";
import type { NetworkFile } from "./network-file.js";
import type { NetworkOptions } from "./options.js";
import {
  amountsOf,
  CAPACITIES,
  COSTS,
  capacitiesOf,
  closeZones,
  DEMANDS,
  LOWER_BOUNDS,
  NODE_CAPACITIES,
  SUPPLIES,
  suppliesOf,
} from "./problems.js";
import { terminalsOf } from "./terminals.js";
import type { Column } from "./values.js";

/**
 * Renames the attributes that the options name, and with `found` also those that go by a usual name, and marks the
 * terminals. A weight is a cost only if the options say so.
 */
export function standardised(file: NetworkFile, options: NetworkOptions, found: boolean): NetworkFile {
  const [nodeAttributes, arcAttributes] = [new Map(file.nodeAttributes), new Map(file.arcAttributes)];
  const quiet = { ...file, notes: [] };
  const [sources, sinks] = [terminalsOf(file, "source", options), terminalsOf(file, "sink", options)];
  const isWanted = (quantity: Quantity, named: string | undefined): boolean =>
    named !== undefined || (found && findAttribute(quiet, quantity, undefined) !== undefined);
  const settled: [attributes: Map<string, Column>, name: string, amounts: Column][] = [];
  const settle = (quantity: Quantity, named: string | undefined, amounts: Column, name = quantity.usual[0]): void => {
    const attributes = quantity.of === "node" ? nodeAttributes : arcAttributes;
    const used = findAttribute(quiet, quantity, named);
    if (used !== undefined && used !== name) attributes.delete(used);
    settled.push([attributes, name, amounts]);
  };

  const { capacity, defaultCapacity, nodeCapacity, cost, lowerBound, supply, demand } = options;
  const closes = file.zones !== undefined && sources.length > 0 && sinks.length > 0;
  if (closes || defaultCapacity !== undefined || isWanted(CAPACITIES, capacity)) {
    const capacities = capacitiesOf(file, options, { ...CAPACITIES, signed: arcAttributes.has("lowerBound") });
    settle(CAPACITIES, capacity, closes ? closeZones(file, capacities, { sources, sinks }) : capacities);
  }
  if (file.zones && !closes) {
    file.notes.push(
      "zones, the nodes below <FIRST THRU NODE>, became ordinary nodes; a source and a sink keep flow out of them",
    );
  }
  const costs = { ...COSTS, usual: COSTS.usual.filter((name) => name !== "weight") };
  if (isWanted(costs, cost)) settle(costs, cost, amountsOf(file, costs, cost));
  if (isWanted(LOWER_BOUNDS, lowerBound)) settle(LOWER_BOUNDS, lowerBound, amountsOf(file, LOWER_BOUNDS, lowerBound));
  if (nodeCapacity !== undefined)
    settle(NODE_CAPACITIES, nodeCapacity, amountsOf(file, NODE_CAPACITIES, nodeCapacity), NODE_CAPACITY);
  if (isWanted(SUPPLIES, supply) || isWanted(DEMANDS, demand)) {
    const supplies = suppliesOf(file, options);
    settle(SUPPLIES, supply, supplies);
    settle(DEMANDS, demand, supplies, SUPPLIES.usual[0]);
  }
  for (const [attributes, name, amounts] of settled) attributes.set(name, amounts);
  return { ...file, nodeAttributes, arcAttributes, sources, sinks, zones: undefined };
}

/** Unlike the others, it counts only where the options name it. */
export const NODE_CAPACITY = "capacity";
