import { chooseLanguage, isLanguage, language, LANGUAGES, t } from "../state/language";

export function Brand() {
  return (
    <a class="brand" href="#" aria-label={t("home")} title={t("home")}>
      <svg viewBox="0 0 32 32" aria-hidden="true">
        <path class="hatching" d="M8 9v8.4M12 9v13M16 9v14.5M20 9v13M24 9v8.4" />
        <path d="M2 9h28M4 9q12 29 24 0" />
      </svg>
      <span>epure</span>
    </a>
  );
}

export function LanguageChoice() {
  return (
    <select
      class="language"
      aria-label={t("language")}
      title={t("language")}
      value={language.value}
      onChange={({ currentTarget }) => {
        if (isLanguage(currentTarget.value)) chooseLanguage(currentTarget.value);
      }}
    >
      {Object.entries(LANGUAGES).map(([code, name]) => (
        <option value={code} lang={code}>
          {name}
        </option>
      ))}
    </select>
  );
}
