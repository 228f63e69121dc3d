// The page's own words. The engine gives its findings in the same language.

import { createContext } from "preact";
import { useContext } from "preact/hooks";
import { en } from "./en";
import { zh } from "./zh";

export type Words = typeof en;

export const catalogues = { en, zh };
export const WordsContext = createContext(en);

export function useWords(): Words {
  return useContext(WordsContext);
}
