// Lets a reader edit an example and run it. The code runs in a worker, so that
// it cannot touch the page and an endless loop can be stopped.
import { defineComponent, h, onUnmounted, ref, shallowRef } from "vue";
import type { Report } from "./worker.ts";

function button(label: string, onClick: () => void, disabled = false) {
  return h("button", { type: "button", onClick, disabled }, label);
}

/** Runs one program at a time, and holds what it has printed. */
function useRunner() {
  const worker = shallowRef<Worker>();
  const output = ref("");
  const status = ref("");

  function stop(): void {
    worker.value?.terminate();
    worker.value = undefined;
    status.value = "Stopped";
  }

  function run(code: string): void {
    stop();
    output.value = "";
    status.value = "Running";
    const started = new Worker(new URL("./worker.ts", import.meta.url), {
      type: "module",
    });
    started.onmessage = ({ data }: MessageEvent<Report>) => {
      if ("line" in data) output.value += `${data.line}\n`;
      else status.value = data.status;
    };
    started.onerror = (event) => {
      output.value += `${event.message ?? "The example could not load."}\n`;
      status.value = "Failed";
    };
    started.postMessage(code);
    // It is kept when the code ends, as the code's timers may have yet to fire.
    worker.value = started;
  }

  onUnmounted(stop);
  return { worker, output, status, run, stop };
}

export const TryIt = defineComponent({
  props: { encoded: { type: String, required: true } },
  setup(props, { slots }) {
    const { worker, output, status, run, stop } = useRunner();
    const code = ref<string>();

    function open(): void {
      code.value = decodeURIComponent(props.encoded).trimEnd();
      run(code.value);
    }

    function close(): void {
      stop();
      code.value = undefined;
    }

    const editor = (text: string) => [
      h("textarea", {
        "aria-label": "The example's code",
        autocapitalize: "off",
        spellcheck: false,
        wrap: "off",
        rows: text.split("\n").length + 1,
        value: text,
        onInput({ target }: { target: { value: string } }) {
          code.value = target.value;
        },
      }),
      h("div", { class: "controls" }, [
        button("Run", () => run(code.value!)),
        button("Stop", stop, !worker.value),
        button("Close", close),
        h("span", { role: "status" }, status.value),
      ]),
      // Given as a child, the output becomes a text node and never markup.
      h("pre", { class: "output", "aria-label": "Output" }, output.value),
    ];
    const listing = () => [
      slots.default!(),
      h("div", { class: "controls" }, button("Try it", open)),
    ];

    return () => {
      const content = code.value === undefined ? listing() : editor(code.value);
      return h("div", { class: "try-it" }, content);
    };
  },
});
