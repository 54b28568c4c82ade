import { X } from "lucide-preact";
import { t } from "../state/language";
import { notice } from "../state/notice";
import { Button } from "./Button";
import { Faults } from "./Faults";

function close(): void {
  notice.value = null;
}

export function Notice() {
  const told = notice.value;
  const act = () => {
    told?.action?.run();
    close();
  };
  return (
    <div role="status">
      {told && (
        <div class="notice">
          <div class="heading-row">
            <strong>{told.text}</strong>
            {told.action && <Button onPress={act}>{told.action.label}</Button>}
            <Button icon={X} label={t("close")} onPress={close} />
          </div>
          <Faults faults={told.faults ?? []} />
        </div>
      )}
    </div>
  );
}
