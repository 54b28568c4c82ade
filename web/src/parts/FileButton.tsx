import { FolderOpen } from "lucide-preact";
import type { ComponentChildren } from "preact";

interface Props {
  accept: string;
  onFile: (file: File) => unknown;
  children: ComponentChildren;
}

export function FileButton({ accept, onFile, children }: Props) {
  return (
    <label class="button plain">
      <FolderOpen aria-hidden="true" />
      <span>{children}</span>
      <input
        type="file"
        class="unseen"
        accept={accept}
        onChange={({ currentTarget }) => {
          const file = currentTarget.files?.[0];
          if (file) onFile(file);
          // The same file may be chosen again once it is corrected.
          currentTarget.value = "";
        }}
      />
    </label>
  );
}

/** What makes an element take a dropped file. */
export function dropping(onFile: (file: File) => unknown) {
  return {
    onDragOver(event: DragEvent) {
      if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
    },
    onDrop(event: DragEvent) {
      const file = event.dataTransfer?.files[0];
      if (!file) return;
      event.preventDefault();
      event.stopPropagation();
      onFile(file);
    },
  };
}
