export interface Question {
  title: string;
  lines?: string[];
  /** The label of a text field, when words are wanted. */
  field?: string;
  value?: string;
  required?: boolean;
  /** A list to choose the answer from. Words in the field beside it come first. */
  menu?: { label: string; options: [value: string, text: string][]; value?: string };
  confirm: string;
  /** What cannot be undone is not confirmed by a stray Enter. */
  grave?: boolean;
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
