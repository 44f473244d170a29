/** What the page and the engine say to each other. `Playground.java` is the other side. */

export interface Settings {
  style: string;
  lineLength: number;
  extendSelect: string[];
  ignore: string[];
}

export const DEFAULT_SETTINGS: Settings = {
  style: "default", lineLength: 92, extendSelect: [], ignore: [],
};

export interface Rule {
  id: string;
  family: string;
  isEnabled: boolean;
  summary: string;
  explanation: string;
  bad: string;
  good: string;
}

export interface Finding {
  rule: string;
  severity: "error" | "warning" | "info";
  from: number;
  to: number;
  message: string;
  help: string | null;
  fix?: { title: string; grade: string };
}

export interface Failure {
  line: number;
  message: string;
  cause: string;
}

/** The answer to each task. */
export interface Answers {
  rules: { styles: string[]; rules: Rule[] };
  lint: { findings: Finding[]; failures: Failure[] };
  fix: { text: string; failures: Failure[] };
  format: { text: string; diff: string; failures: Failure[] };
  tree: { text: string };
  scopes: { text: string };
}

export type Task = keyof Answers;

export interface Request<T extends Task = Task> extends Partial<Settings> {
  task: T;
  code?: string;
  finding?: number;
}

/** From the worker: an answer in JSON, or what was thrown. */
export type Reply = { answer: string } | { thrown: string };

/** Loads the compiled engine. It refers to nothing outside itself, so its text can be a worker. */
export type EngineLoader = () => { answer(request: string): string };
