import type { Opened } from "../../source.js";
import { type Columns, Listing } from "../listing.js";
import type { NetworkFile } from "../network-file.js";
import type { NetworkOptions } from "../options.js";
import type { Value } from "../values.js";
import {
  checkOneGraph,
  type Element,
  fault,
  meaningOf,
  readXml,
  required,
  TRUTHS,
  valueReaderFor,
  type XmlReader,
} from "./xml.js";

type Domain = "node" | "edge";

interface Key {
  readonly id: string;
  readonly domain: string;
  readonly name: string;
  readonly read: (text: string) => Value;
  fallback?: string;
}

/** An open graph, node or edge. */
interface Scope {
  readonly element: Element;
  /** The node's or edge's number. */
  readonly index: number;
  /** Whether the edges inside it are undirected unless they say otherwise. */
  readonly undirected: boolean;
}

const IS_UNDIRECTED: ReadonlyMap<string, boolean> = new Map([
  ["directed", false],
  ["undirected", true],
]);

/** Where yEd, and yEd Live, put the text that they show. */
const DRAWN_LABEL = /^\w+:(NodeLabel|EdgeLabel|Label|Label\.Text)$/;

class GraphmlReader implements XmlReader {
  readonly root = "graphml";
  readonly listing = new Listing();
  readonly #keys: Key[] = [];
  /** The texts under each key's id, since a key may be declared after its use. */
  readonly #data = new Listing();
  readonly #scopes: Scope[] = [];
  #graphs = 0;
  /** The open `<data>`, and whether it holds a drawing. */
  #inData: Element | undefined;
  #isDrawing = false;
  #hasOtherArrows = false;

  open(element: Element, parent: Element): boolean {
    if (this.#inData) return this.#openInData(element);
    const scope = this.#scopes.at(-1);
    const { name, attributes } = element;
    if (name === "data") {
      [this.#inData, this.#isDrawing] = [element, false];
      return parent === scope?.element && parent.name !== "graph";
    }
    if (name === "graph") this.#openGraph(element, scope);
    else if (name === "hyperedge") throw fault("a hyperedge cannot carry a flow");
    else if (scope && name === "node") {
      this.#scopes.push({
        element,
        index: this.listing.addNode(required(element, "id")),
        undirected: scope.undirected,
      });
    } else if (scope && name === "edge") {
      const undirected = !(meaningOf(element, "directed", TRUTHS) ?? !scope.undirected);
      const index = this.listing.addArc(
        required(element, "source"),
        required(element, "target"),
        undirected,
        attributes.id,
      );
      this.#scopes.push({ element, index, undirected: scope.undirected });
    } else if (name === "key") {
      const id = attributes.id ?? "";
      const read = valueReaderFor(attributes["attr.type"]);
      this.#keys.push({ id, domain: attributes.for ?? "all", name: attributes["attr.name"] ?? id, read });
    }
    return name === "default" && parent.name === "key";
  }

  #openGraph(element: Element, outer: Scope | undefined): void {
    if (!outer) this.#graphs++;
    if (this.#graphs > 1) throw fault("the file holds several graphs, not one");
    const undirected = meaningOf(element, "edgedefault", IS_UNDIRECTED) ?? outer?.undirected ?? false;
    this.#scopes.push({ element, index: -1, undirected });
  }

  #openInData({ name, attributes }: Element): boolean {
    this.#isDrawing ||= /^(y|yjs|x):/.test(name);
    if (name.endsWith(":Arrows")) this.#hasOtherArrows ||= attributes.source !== "none" || attributes.target === "none";
    if (!DRAWN_LABEL.test(name)) return false;
    this.#setLabel(attributes.Text);
    return true;
  }

  #setLabel(text: string | undefined): void {
    const scope = this.#scopes.at(-1);
    if (!scope || scope.index < 0 || !text?.trim()) return;
    const columns = columnsOf(this.listing, scope.element.name);
    if (columns.get(scope.index, "label") === undefined) columns.set(scope.index, "label", text.trim());
  }

  close(element: Element, text: string | undefined): void {
    const scope = this.#scopes.at(-1);
    if (element === this.#inData) {
      this.#inData = undefined;
      if (text === undefined || !scope || this.#isDrawing) return;
      columnsOf(this.#data, scope.element.name).set(scope.index, element.attributes.key ?? "", text);
    } else if (this.#inData) this.#setLabel(text);
    else if (element === scope?.element) this.#scopes.pop();
    else if (text !== undefined) this.#keys[this.#keys.length - 1].fallback = text;
  }

  /** NetworkX declares a key for each type that an attribute takes, and Cytoscape may declare one for the wrong domain. */
  #nameAttributes(domain: Domain, count: number): void {
    const columns = columnsOf(this.listing, domain);
    const own = this.#keys.filter((key) => key.domain === domain || key.domain === "all");
    const keyOf = new Map(this.#keys.concat(own).map((key) => [key.id, key]));
    for (const [id, texts] of columnsOf(this.#data, domain).byName) {
      const { name, read } = keyOf.get(id) ?? { name: id, read: valueReaderFor() };
      for (const [index, text] of texts.entries())
        if (text !== undefined) columns.set(index, name, read(text as string));
    }
    for (const { name, read, fallback } of own) if (fallback?.trim()) columns.fill(count, name, read(fallback));
  }

  finish(notes: string[]): NetworkFile {
    checkOneGraph(this.#graphs);
    this.#nameAttributes("node", this.listing.names.length);
    this.#nameAttributes("edge", this.listing.arcCount);
    if (this.#hasOtherArrows) {
      notes.push(
        "each edge runs from its source to its target, however its arrows are drawn; --undirected opens both ways",
      );
    }
    return this.listing.finish("GraphML", notes);
  }
}

const columnsOf = (listing: Listing, domain: string): Columns => (domain === "node" ? listing.nodes : listing.arcs);

export async function readGraphml(opened: Opened, { encoding }: NetworkOptions): Promise<NetworkFile> {
  const reader = new GraphmlReader();
  return reader.finish(await readXml(opened, reader, encoding));
}
