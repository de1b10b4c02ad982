/** Lets the page handle input and draw between two long stages of work. */
export const nextTask = () => new Promise<void>((resolve) => setTimeout(resolve));
