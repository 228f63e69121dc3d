// Ways to give the page files: a button, and an area that they can be dropped on.

import type { ComponentChildren } from "preact";
import { useRef, useState } from "preact/hooks";

interface ButtonProps {
  onFiles: (files: File[]) => void;
  primary?: boolean;
  children: ComponentChildren;
}

export function FileButton({ onFiles, primary, children }: ButtonProps) {
  const chooser = useRef<HTMLInputElement>(null);
  const chosen = (input: HTMLInputElement) => {
    onFiles(Array.from(input.files ?? []));
    // So that the same file, once corrected, can be chosen again.
    input.value = "";
  };
  return (
    <>
      <button type="button" class={primary ? "primary" : ""} onClick={() => chooser.current?.click()}>
        {children}
      </button>
      <input ref={chooser} type="file" multiple hidden onChange={(event) => chosen(event.currentTarget)} />
    </>
  );
}

interface AreaProps {
  label: string;
  class: string;
  onFiles: (files: File[]) => void;
  children: ComponentChildren;
}

/** A whole view takes dropped files, so that a near miss does not make the browser leave the page. */
export function DropArea({ label, onFiles, children, ...props }: AreaProps) {
  const [isOver, setOver] = useState(false);
  const over = (event: DragEvent) => setOver(event.dataTransfer?.types.includes("Files") ?? false);
  const drop = (event: DragEvent) => {
    const files = Array.from(event.dataTransfer?.files ?? []);
    setOver(false);
    if (files.length > 0) {
      // Otherwise the editor would paste the file's text at the cursor.
      event.stopPropagation();
      event.preventDefault();
      onFiles(files);
    }
  };
  return (
    <section
      aria-label={label}
      class={`${props.class} ${isOver ? "dragged-over" : ""}`}
      onDragOver={over}
      onDragLeave={() => setOver(false)}
      onDropCapture={drop}
    >
      {children}
    </section>
  );
}
