import { UserError } from "../problems";
import { fold } from "../text/fold";

export interface Option {
  /** What to answer. */
  value: string;
  label: string;
  detail?: string;
}

export type Question =
  | { kind: "one" | "many"; title: string; options: Option[] }
  /** Answered with a matter number or `NO_MATTER`. */
  | { kind: "matter"; title: string; optional: boolean }
  /** Answered with anything. Declining is cancelling. */
  | { kind: "confirm"; title: string; action: string };

export const NO_MATTER = "ohne";

/** Ends a run that needs an answer. The host asks, and runs the call again with one more answer. */
export class Unanswered extends Error {
  constructor(readonly question: Question) {
    super(question.title);
  }
}

/** Hands out the answers given so far, in the order in which the questions come. */
export class Answers {
  private readonly left: string[];

  constructor(given: string[]) {
    this.left = [...given];
  }

  to(question: Question): string {
    const answer = this.left.shift();
    if (answer === undefined) throw new Unanswered(question);
    return answer;
  }

  one<T>(title: string, items: T[], describe: (item: T) => Option): T {
    return choose(items, describe, this.to({ kind: "one", title, options: items.map(describe) }));
  }

  /** Takes all remaining answers, each of which may list several values with commas. */
  many<T>(title: string, items: T[], describe: (item: T) => Option): T[] {
    const first = this.to({ kind: "many", title, options: items.map(describe) });
    const values = [first, ...this.left.splice(0)].flatMap((answer) => answer.split(","));
    return [...new Set(values.map((value) => choose(items, describe, value)))];
  }
}

function choose<T>(items: T[], describe: (item: T) => Option, answer: string): T {
  const chosen = items.find((item) => fold(describe(item).value) === fold(answer));
  if (chosen !== undefined) return chosen;
  const possible = items.map((item) => describe(item).value).join(", ");
  throw new UserError(`Die Antwort „${answer}“ steht nicht zur Wahl. Möglich sind: ${possible}.`);
}
