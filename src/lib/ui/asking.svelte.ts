export interface Question {
  title: string;
  lines?: string[];
  /** The label of a text field, when words are wanted. */
  field?: string;
  value?: string;
  required?: boolean;
  confirm: string;
}

export const asking = $state<{ open?: Question & { answer: (text?: string) => void } }>({});

/** Shows a dialog. The answer is undefined when the person backs out. */
export function ask(question: Question): Promise<string | undefined> {
  return new Promise((resolve) => {
    const answer = (text?: string): void => {
      asking.open = undefined;
      resolve(text);
    };
    asking.open = { ...question, answer };
  });
}
