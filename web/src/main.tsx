// The page: three views, which share the language and the specification in the editor.

import { render } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { Lang, NamedBytes } from "./engine/protocol";
import { oneOf, useStored } from "./storage";
import { Certificates } from "./views/Certificates";
import { Documents } from "./views/Documents";
import { Specification } from "./views/Specification";
import { catalogues, WordsContext } from "./words";
import { firstFile, isWorkingFile } from "./workingFile";

const VIEWS = ["documents", "specification", "certificates"] as const;
const LANGS = ["zh", "en"] as const;
const browserLang: Lang = navigator.language.startsWith("zh") ? "zh" : "en";

function Page() {
  const [lang, setLang] = useStored<Lang>("lang", browserLang, oneOf(LANGS));
  const [view, setView] = useStored("view", "documents", oneOf(VIEWS));
  const [file, setFile, isKept] = useStored("specification", firstFile, isWorkingFile);
  const [beside, setBeside] = useState<NamedBytes[]>([]);
  const source = useMemo(
    () => ({ name: file.name, text: file.text, beside, lang }),
    [file.name, file.text, beside, lang],
  );
  const words = catalogues[lang];
  const otherLang = lang === "en" ? "zh" : "en";

  useEffect(() => {
    document.documentElement.lang = lang === "zh" ? "zh-CN" : "en";
  }, [lang]);

  /** Puts another file into the editor, unless the user would rather keep edits that are saved nowhere else. */
  function open(name: string, text: string): boolean {
    const mayReplace = file.isSaved || window.confirm(words.replaceEdits(file.name));
    if (mayReplace) {
      setFile({ name, text, isSaved: true });
    }
    return mayReplace;
  }

  return (
    <WordsContext.Provider value={words}>
      <header>
        <h1>gumcheck</h1>
        <nav>
          {VIEWS.map((name) => (
            <button type="button" key={name} aria-current={name === view && "page"} onClick={() => setView(name)}>
              {words[name]}
            </button>
          ))}
        </nav>
        <p class="quiet privacy">{words.privacy}</p>
        <button type="button" lang={otherLang} onClick={() => setLang(otherLang)}>
          {catalogues[otherLang].language}
        </button>
      </header>
      <main>
        <div hidden={view !== "documents"}>
          <Documents lang={lang} onDraft={(name, text) => open(name, text) && setView("specification")} />
        </div>
        <div hidden={view !== "specification"}>
          <Specification {...{ source, file, isKept, setFile, setBeside, open }} />
        </div>
        <div hidden={view !== "certificates"}>
          <Certificates source={source} isShown={view === "certificates"} open={open} />
        </div>
      </main>
    </WordsContext.Provider>
  );
}

// A file dropped beside a view would otherwise take the place of the page.
for (const kind of ["dragover", "drop"] as const) {
  window.addEventListener(kind, (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
}
render(<Page />, document.getElementById("page") ?? document.body);
