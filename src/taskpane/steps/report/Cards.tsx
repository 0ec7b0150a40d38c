import { Button, mergeClasses } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { useStyles } from "../../components/styles";

interface Props<Entry> {
  /** What an entry is called, as in "Add a grid". */
  noun: string;
  entries: readonly Entry[];
  /** The entry that the button adds. Without one there is no button. */
  fresh?: Entry | false;
  onChange: (entries: Entry[]) => void;
  children: (entry: Entry, change: (part: Partial<Entry>) => void) => ReactNode;
}

/** A list that can be added to, with a card of boxes for each entry. */
export function Cards<Entry>({ noun, entries, fresh, onChange, children }: Props<Entry>): ReactNode {
  const styles = useStyles();
  const change = (index: number) => (part: Partial<Entry>) =>
    onChange(entries.map((entry, place) => (place === index ? { ...entry, ...part } : entry)));
  return (
    <>
      {entries.map((entry, index) => (
        // Boxes keep their own text, so the count is in the key: they start afresh when a card above them goes.
        <div
          key={`${index} of ${entries.length}`}
          role="group"
          aria-label={`${noun[0].toUpperCase()}${noun.slice(1)} ${index + 1}`}
          className={mergeClasses(styles.stack, styles.box)}
        >
          {children(entry, change(index))}
          <Button size="small" onClick={() => onChange(entries.filter((_, place) => place !== index))}>
            Remove this {noun}
          </Button>
        </div>
      ))}
      {fresh && (
        <Button onClick={() => onChange([...entries, fresh])}>
          Add {/^[aeiou]/.test(noun) ? "an" : "a"} {noun}
        </Button>
      )}
    </>
  );
}
