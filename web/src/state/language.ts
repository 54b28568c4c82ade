// The language of the page. Its sentences are in locales/*/page.ftl, beside the engine's.

import { FluentBundle, FluentResource } from "@fluent/bundle";
import type { FluentVariable } from "@fluent/bundle";
import { computed, signal } from "@preact/signals";
import { messages } from "bundled";
import type { Language } from "../engine/protocol";
import { recall, remember } from "./storage";

export const LANGUAGES: Record<Language, string> = { uk: "Укр", ru: "Рус", en: "Eng" };

export function isLanguage(code: string | null | undefined): code is Language {
  return typeof code === "string" && Object.hasOwn(LANGUAGES, code);
}

const preferred = [recall("language"), ...navigator.languages.map((tag) => tag.slice(0, 2))];

export const language = signal<Language>(preferred.find(isLanguage) ?? "en");

export function chooseLanguage(chosen: Language): void {
  language.value = chosen;
  remember("language", chosen);
}

const bundle = computed(() => {
  const made = new FluentBundle(language.value, { useIsolating: false });
  made.addResource(new FluentResource(messages[language.value]));
  return made;
});

export function hasMessage(key: string): boolean {
  return bundle.value.hasMessage(`page-${key}`);
}

/** The message `page-KEY`. */
export function t(key: string, values?: Record<string, FluentVariable>): string {
  const pattern = bundle.value.getMessage(`page-${key}`)?.value;
  return pattern ? bundle.value.formatPattern(pattern, values, []) : key;
}

export function capitalised(text: string): string {
  // A field's key keeps its case.
  if (/^\w+: /.test(text)) return text;
  return text.replace(/^[a-zа-яіїєґ](?=\p{L}|\s\p{L})/u, (letter) => letter.toUpperCase());
}
