// Says why the page cannot start. It is plain ES5, since the browsers that it speaks to are old.
(function () {
  var SLOW_MS = 15000;
  // The smallest module with a SIMD type: one function type, () → v128.
  var SIMD = [0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123];
  var root = document.documentElement;

  /** @type {(text: string, role: string) => void} */
  function show(text, role) {
    var status = document.getElementById("loading-status");
    if (status) {
      status.textContent = text;
      status.setAttribute("role", role);
    } else if (document.readyState === "loading") {
      document.addEventListener("DOMContentLoaded", show.bind(null, text, role));
    }
  }

  /** The first reason stays, and boot.js does not start a page that has one.
   * @type {(reason: string) => void} */
  function refuse(reason) {
    if (root.hasAttribute("data-refused")) return;
    root.setAttribute("data-refused", "");
    show(reason, "alert");
  }

  /** @type {() => string[]} */
  function lacking() {
    var hasWasm = typeof WebAssembly === "object";
    var lacks = [];
    if (!hasWasm) lacks.push("WebAssembly");
    if (hasWasm && !WebAssembly.validate(new Uint8Array(SIMD))) lacks.push("WebAssembly SIMD");
    if (typeof Worker !== "function") lacks.push("web workers");
    if (typeof CSS !== "object" || !CSS.supports("(color: light-dark(red, red)) and selector(:has(a))")) lacks.push("the CSS of 2024");
    return lacks;
  }

  if (location.protocol === "file:") {
    refuse("Tribase cannot run from a file: browsers start it only from a web server. Run scripts/serve, or copy the folder dist to a server.");
  }
  var lacks = lacking();
  if (lacks.length > 0) {
    refuse("This browser lacks " + lacks.join(" and ") + ", which Tribase needs. Use Chrome or Edge 123, Firefox 121 or Safari 17.5, or a later version.");
  }

  // A file's failure does not bubble, so it is caught on its way down.
  addEventListener("error", function (event) {
    var target = event.target;
    var address = target instanceof HTMLScriptElement ? target.src : target instanceof HTMLLinkElement && target.rel === "stylesheet" && target.href;
    var cause = typeof event.error === "string" ? event.error : event.message;
    if (address) refuse("Tribase could not load " + address.split("/").pop() + " or a file that it needs. Check the connection, and reload the page.");
    else if (cause) refuse("Tribase could not start (" + cause + "). Reload the page to try again.");
  }, true);

  setTimeout(function () {
    if (!root.hasAttribute("data-refused")) show("Still loading. The connection is slow or has stalled; you can wait, or reload the page.", "status");
  }, SLOW_MS);
})();
