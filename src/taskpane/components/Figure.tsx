import { use, useEffect, useRef, useState, type ReactNode } from "react";
import { DarkContext } from "../state/theme";
import { describe, type Plot } from "./plot";

/** With `fill` it takes the height of what holds it. */
export function Figure({ plot, fill }: { plot: Plot; fill?: boolean }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const dark = use(DarkContext);
  const [failed, setFailed] = useState(false);
  useEffect(() => {
    let wanted = true;
    let remove: (() => void) | undefined;
    import("./draw").then(
      ({ draw }) => {
        if (wanted && canvas.current) remove = draw(canvas.current, plot, dark);
      },
      () => setFailed(true),
    );
    return () => {
      wanted = false;
      remove?.();
    };
  }, [plot, dark]);

  const size = fill ? { flexGrow: 1, minHeight: 0 } : { height: plot.kind === "bars" ? 240 : 200 };
  return (
    <figure
      style={{ display: "flex", flexDirection: "column", height: fill ? "100%" : undefined, margin: 0 }}
    >
      <figcaption style={{ fontWeight: 600, marginBottom: 4 }}>{plot.title}</figcaption>
      {failed ? (
        "The chart could not be loaded. The report will still have it."
      ) : (
        <div style={{ position: "relative", ...size }}>
          <canvas ref={canvas} role="img" aria-label={describe(plot)} />
        </div>
      )}
    </figure>
  );
}
