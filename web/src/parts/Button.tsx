import type { LucideIcon } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";

interface Props {
  icon?: LucideIcon;
  /** For a button that shows only its icon, or whose words need more to be told apart. */
  label?: string;
  look?: "primary" | "plain" | "quiet" | "chip";
  /** It stays in the order of tabbing, so that the keyboard's place is not lost when it goes off. */
  isOff?: boolean;
  isExpanded?: boolean;
  /** Names it for code that moves the focus. */
  name?: string;
  /** While a promise is pending the button is busy. */
  onPress: () => unknown;
  children?: ComponentChildren;
}

export function Button({ icon: Icon, label, look, isOff, isExpanded, name, onPress, children }: Props) {
  const [isBusy, setBusy] = useState(false);
  const press = () => {
    const result = isOff || isBusy ? undefined : onPress();
    if (!(result instanceof Promise)) return;
    setBusy(true);
    void result.finally(() => setBusy(false));
  };
  return (
    <button
      type="button"
      class={`button ${look ?? (children ? "plain" : "quiet")}`}
      aria-label={label}
      title={label}
      aria-disabled={isOff}
      aria-busy={isBusy}
      aria-expanded={isExpanded}
      name={name}
      onClick={press}
    >
      {Icon && <Icon aria-hidden="true" />}
      {children && <span>{children}</span>}
    </button>
  );
}
