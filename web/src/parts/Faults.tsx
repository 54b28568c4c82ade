import { CircleAlert, TriangleAlert } from "lucide-preact";
import type { Fault } from "../engine/protocol";
import { capitalised, t } from "../state/language";
import { tree } from "../state/task";
import { inputPane, revealField, revealLine } from "../state/view";

function reveal({ path, span }: Fault): void {
  const prefersText = inputPane.peek() === "text" || !path?.length || !tree.peek();
  if (span && prefersText) revealLine(span.line);
  else if (path) revealField(path);
}

interface Props {
  faults: Fault[];
  /** Beside its field a fault need not say where it is. */
  isBeside?: boolean;
  id?: string;
}

export function Faults({ faults, isBeside, id }: Props) {
  if (faults.length === 0) return null;
  const errorsFirst = faults.toSorted((one, other) => Number(one.isWarning) - Number(other.isWarning));
  return (
    <ul class="faults" id={id}>
      {errorsFirst.map((fault) => (
        <li class={fault.isWarning ? "warning" : "error"}>
          {fault.isWarning ? <TriangleAlert aria-hidden="true" /> : <CircleAlert aria-hidden="true" />}
          <p>
            {capitalised(fault.message)}
            {fault.hint && <span class="hint">{capitalised(fault.hint)}</span>}
            {!isBeside && fault.address && <span class="hint">{fault.address}</span>}
          </p>
          {!isBeside && Boolean(fault.span ?? fault.path?.length) && (
            <button type="button" class="link" onClick={() => reveal(fault)}>
              {t("show-place")}
            </button>
          )}
        </li>
      ))}
    </ul>
  );
}
