declare module "saxen" {
  export class Parser {
    on(event: "openTag", listener: (name: string, attributes: () => Record<string, string>) => void): this;
    on(event: "closeTag" | "text" | "cdata", listener: (value: string) => void): this;
    on(event: "error" | "warn", listener: (error: Error) => void): this;
    write(text: string): this;
    end(): Error | null;
  }
}
