import type { Box, GraphNode, Group, Layout } from "../../graph/graph.ts";
import { asNumber, asString, type Json } from "../../json/json.ts";
import { getOwn } from "../../json/records.ts";
import type { WorkBudget } from "../../work-budget.ts";
import { settingsOf } from "./settings.ts";

/** An unwired input, by the names that the artist sees. */
export interface Receiver {
  id: string;
  title: string;
  label: string;
  type: string;
}

/** One value that a node broadcasts. It is `repeated` if the node sends another of its type. */
export interface Signal {
  label: string;
  type: string;
  repeated: boolean;
}

/** Where one of a node's signals may go, and how strongly. */
export interface Rule {
  priority: number;
  accepts(receiver: Receiver): boolean;
}

type Test = (receiver: Receiver) => boolean;

interface Surroundings {
  layout: Layout;
  budget: WorkBudget;
}

/** The rule for each of a broadcasting node's signals. */
export function readRules(id: string, node: GraphNode, on: Surroundings & { signals: Signal[] }): Rule[] {
  const { layout, signals, budget } = on;
  const settings = settingsOf(node);
  const sources = ["title", "input", "group"].map((kind) => {
    const source = asString(settings[`${kind}_regex`]);
    return { source: source === ".*" ? "" : source, invert: Boolean(settings[`${kind}_regex_invert`]) };
  });
  const [title, input, group] = sources.map(({ source, invert }) => {
    const test = source ? budget.pattern(source) : undefined;
    return test && ((name: string) => test(name) !== invert);
  });
  const color = getOwn(layout.nodes, id)?.color;
  const limits = [
    title && ((to: Receiver) => title(to.title)),
    input && ((to: Receiver) => input(to.label)),
    group && inGroups(on, (each) => group(each.title)),
    restrict(settings.group_restricted, () => inGroups(on, (each) => holds(each, layout, id))),
    restrict(settings.color_restricted, () => (to) => getOwn(layout.nodes, to.id)?.color === color),
  ].filter((test) => test !== undefined);

  const isSpecific = sources.some(({ source }) => source) || signals.some(({ repeated }) => repeated);
  const usual =
    (node.class === "Prompts Everywhere" ? 20 : 10) +
    (isSpecific ? 20 : 0) +
    (settings.group_restricted ? 3 : 0) +
    (settings.color_restricted ? 6 : 0);
  return signals.map(({ label, type, repeated }): Rule => {
    const fits: Test = (to) =>
      to.type === type ||
      (to.type === "*" && Boolean(settings.send_to_any)) ||
      (to.type === "COMBO" && type === "STRING" && Boolean(settings.string_to_combo));
    const byName =
      repeated || settings.apply_to_unrepeated ? [nameTest(label, settings.repeated_type_rule, budget)] : [];
    const tests = [fits, ...byName, ...limits];
    return { priority: asNumber(settings.priority) || usual, accepts: (to) => tests.every((test) => test(to)) };
  });
}

/** The pack's five ways to tell apart signals of one type, by the numbers that it saves. */
function nameTest(label: string, way: Json | undefined, budget: WorkBudget): Test {
  switch (Number(way)) {
    case 1:
      return (to) => to.label.startsWith(label) || label.startsWith(to.label);
    case 2:
      return (to) => to.label.endsWith(label) || label.endsWith(to.label);
    case 3:
      return (to) => to.title === label;
    case 4: {
      const test = budget.pattern(label);
      return (to) => test?.(to.label) ?? false;
    }
    default:
      return (to) => to.label === label;
  }
}

/** 1, or true in old files, sends only to those that pass the test, and 2 only to the others. */
function restrict(setting: Json | undefined, makeTest: () => Test): Test | undefined {
  const way = Number(setting);
  if (way !== 1 && way !== 2) return undefined;
  const test = makeTest();
  return (to) => test(to) === (way === 1);
}

/** What it takes to place one node in one group, against a step of a pattern. */
const PLACING = 25;

function inGroups({ layout, budget }: Surroundings, wanted: (group: Group) => boolean): Test {
  const groups = budget.spend(layout.groups.length * PLACING) ? layout.groups.filter(wanted) : [];
  return (to) => budget.spend(groups.length * PLACING) && groups.some((group) => holds(group, layout, to.id));
}

const TITLE_HEIGHT = 30;
const COLLAPSED_WIDTH = 80;

/** A node is in a group if its centre is, title bar included. */
function holds(group: Box, layout: Layout, id: string): boolean {
  const box = getOwn(layout.nodes, id);
  if (!box) return false;
  const x = box.x + (box.collapsed ? COLLAPSED_WIDTH : box.width) / 2;
  const y = box.y + ((box.collapsed ? 0 : box.height) - TITLE_HEIGHT) / 2;
  return x >= group.x && x < group.x + group.width && y >= group.y && y < group.y + group.height;
}
