// kapsule imports the default of `lodash-es/debounce.js`, in Node itself.
import Kapsule from "kapsule";

const Chart = Kapsule({
  props: { width: { default: 1 }, title: { default: "none" } },
  update({ width, title }, changed) {
    console.log(JSON.stringify({ width, title, changed }));
  },
});
new Chart({}).width(2).width(3).title("three changes, and one update");
