// <live-report src="…"> shows a page of the reports in place, and swaps it without a flicker when src changes.
// The page's styles stay inside a shadow root, and its script is not run.

const layout = new CSSStyleSheet();
const layoutIsLoaded = fetch("assets/live-report.css")
  .then((response) => response.text())
  .then((text) => layout.replaceSync(text));

class LiveReport extends HTMLElement {
  static observedAttributes = ["src"];
  #isFetching = false;

  constructor() {
    super();
    this.attachShadow({ mode: "open" }).adoptedStyleSheets = [layout];
  }

  /** One request at a time, and always for the newest. */
  async attributeChangedCallback() {
    if (this.#isFetching) {
      return;
    }

    this.#isFetching = true;
    try {
      while (this.dataset.shown !== this.getAttribute("src")) {
        const address = this.getAttribute("src");
        const [response] = await Promise.all([fetch(address), layoutIsLoaded]);
        if (response.ok) {
          this.#show(await response.text());
        }

        this.dataset.shown = address;
      }
    } finally {
      this.#isFetching = false;
    }
  }

  #show(html) {
    const page = new DOMParser().parseFromString(html, "text/html");
    page.querySelectorAll(".printed").forEach((sheet) => sheet.remove());
    for (const viewport of page.querySelectorAll(".viewport")) {
      viewport.removeAttribute("tabindex");
      viewport.role = "img";
      viewport.ariaLabel = viewport.closest("figure").querySelector("figcaption").textContent;
    }

    const body = Object.assign(document.createElement("div"), { className: "page" });
    body.append(...page.querySelector("main").children);
    this.shadowRoot.replaceChildren(...page.querySelectorAll("style"), body);
  }
}

customElements.define("live-report", LiveReport);
