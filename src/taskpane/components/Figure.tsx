import { use, useEffect, useRef, useState, type ReactNode } from "react";
import { DarkContext } from "../state/theme";
import type { Plot } from "./plot";

export function Figure({ plot }: { plot: Plot }): ReactNode {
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

  return (
    <figure style={{ margin: 0 }}>
      <figcaption style={{ fontWeight: 600, marginBottom: 4 }}>{plot.title}</figcaption>
      {failed ? (
        "The chart could not be loaded. The report will still have it."
      ) : (
        <div style={{ position: "relative", height: plot.kind === "bars" ? 240 : 200 }}>
          <canvas ref={canvas} role="img" aria-label={`Chart: ${plot.title}`} />
        </div>
      )}
    </figure>
  );
}
