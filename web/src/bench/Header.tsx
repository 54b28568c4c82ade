import { Copy, Download, FileCode, Images, Link, Redo2, Undo2 } from "lucide-preact";
import { useRef, useState } from "preact/hooks";
import { Brand, LanguageChoice } from "../parts/Brand";
import { Button } from "../parts/Button";
import { Dialog } from "../parts/Dialog";
import { linkTo } from "../state/address";
import { saveFigures, savePdf, saveTask } from "../state/files";
import { t } from "../state/language";
import { canRedo, canUndo, redo, undo, work } from "../state/work";

function LinkDialog({ onClose }: { onClose: () => void }) {
  const box = useRef<HTMLTextAreaElement>(null);
  const [isCopied, setCopied] = useState(false);
  const { text, files } = work.value;
  const link = linkTo(text);
  const copy = async () => {
    box.current?.select();
    // Where the browser refuses, the link is left selected for the keyboard.
    try {
      await navigator.clipboard.writeText(link);
      setCopied(true);
    } catch {
      box.current?.focus();
    }
  };
  return (
    <Dialog title={t("link")} onClose={onClose}>
      <p>{t("link-about")}</p>
      <textarea ref={box} class="address" rows={4} readOnly aria-label={t("link")} value={link} />
      {files.length > 0 && (
        <p class="aside">{t("link-lacks", { files: files.map(({ name }) => name).join(", ") })}</p>
      )}
      {location.protocol === "file:" && <p class="aside">{t("link-from-disk")}</p>}
      <Button icon={Copy} look="primary" onPress={copy}>
        {t(isCopied ? "copied" : "copy")}
      </Button>
    </Dialog>
  );
}

export function Header() {
  const [isSharing, setSharing] = useState(false);
  return (
    <header class="header">
      <Brand />
      <h1 class="work-name">{work.value.name}</h1>
      <Button icon={Undo2} label={t("undo")} isOff={!canUndo.value} onPress={undo} />
      <Button icon={Redo2} label={t("redo")} isOff={!canRedo.value} onPress={redo} />
      <div class="saving">
        <Button icon={Download} look="primary" label={t("save-pdf")} onPress={savePdf}>
          PDF
        </Button>
        <Button icon={Images} look="quiet" label={t("save-figures")} onPress={saveFigures}>
          {t("figures")}
        </Button>
        <Button icon={FileCode} look="quiet" label={t("save-task")} onPress={saveTask}>
          {t("task")}
        </Button>
        <Button icon={Link} look="quiet" label={t("link")} onPress={() => setSharing(true)}>
          {t("link")}
        </Button>
      </div>
      <LanguageChoice />
      {isSharing && <LinkDialog onClose={() => setSharing(false)} />}
    </header>
  );
}
