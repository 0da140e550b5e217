// The types of the page's data, and of what the checked scripts use of the others, which have none of their own.

type Child = Node | string | number | false | undefined | Child[];
type Attributes = Record<string, string | number | boolean | ((event: MouseEvent) => void)>;

type Card = {
  name: string; class: string; anonymous?: boolean; count: number;
  attributes?: [string, string][]; references?: { to: number; label: string }[];
};
type World = { term: string; elements?: Card[]; shown?: { term: string; value: string }[] };
type Transition = { to: number; rule: string };
type WorldNode = World & { id: number; frontier?: boolean; hidden?: number; transitions?: Transition[] };
type Graph = { caption: string; deadlocks: number; nodes: WorldNode[] };
type Step = World & { node: number; rule: string; time?: string; map?: number[]; actors?: number[]; changes?: string[] };
type Result = { verdict: string; decisive: number; steps?: Step[]; timeline?: Timeline };

declare const page: { ticks?: string[] };
declare const view: {
  at: number; steps: Step[]; result?: Result; graph?: Graph; nodes: Map<number, WorldNode>;
  paintWorld?: unknown; paintGraph?: unknown;
};

declare function byId(id: string): HTMLElement;
declare function put(node: Element, ...children: Child[]): Element;
declare function html(tag: string, attributes: Attributes, ...children: Child[]): HTMLElement;
declare function svg(tag: string, attributes: Attributes, ...children: Child[]): SVGElement;
declare function classes(flags: Record<string, boolean>): string;
declare function plural(n: number, noun: string): string;
declare function largest(numbers: number[]): number;
declare function clip(text: string, length: number): string;
declare function textWidth(text: string): number;
declare function reveal(box: Element, node: Element | null): void;
declare function elementsOf(world: World): Card[];
declare function sourcesOf(step: Step): number[][];
declare function renamings(before: Card[], step: Step): Map<string, string>;
declare function alterations(before: Card, after: Card, renamed: Map<string, string>): Map<string, string>;
declare function ruleOf(step: Step, k: number): string;
declare function onTrace(): boolean;
declare function loopStart(): number;
declare function go(step: number): void;
declare function visit(id: number): void;
declare function show(): void;
