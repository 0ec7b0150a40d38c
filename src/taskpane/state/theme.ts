import { createContext } from "react";

/** Whether the pane is dark, for charts, which cannot read the theme's CSS variables. */
export const DarkContext = createContext(false);
