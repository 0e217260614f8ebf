import type { Theme } from "vitepress";
import DefaultTheme from "vitepress/theme";
import { TryIt } from "./try_it.ts";
import "./style.css";

const theme: Theme = {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    app.component("TryIt", TryIt);
  },
};

export default theme;
